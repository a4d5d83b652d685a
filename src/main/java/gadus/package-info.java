/** The entry point, and the error that every package throws for bad input. */
@NullMarked
package gadus;

import org.jspecify.annotations.NullMarked;
