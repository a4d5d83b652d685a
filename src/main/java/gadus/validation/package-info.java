/** Each model run and set beside the published figures. */
@NullMarked
package gadus.validation;

import org.jspecify.annotations.NullMarked;
