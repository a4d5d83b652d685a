/** Each model run and set beside the published figures. */
@NullMarked
package gadus.study.validation;

import org.jspecify.annotations.NullMarked;
