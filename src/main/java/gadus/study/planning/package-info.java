/** Questions that take many model runs: how sure, what is each rectangle worth, where to close. */
@NullMarked
package gadus.study.planning;

import org.jspecify.annotations.NullMarked;
