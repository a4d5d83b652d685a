/** What a reader must know before trusting a result. */
@NullMarked
package gadus.scenario.cautions;

import org.jspecify.annotations.NullMarked;
