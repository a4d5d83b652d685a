/** The lowest floor: the models, which take plain values, and how bad input is refused. */
@NullMarked
package gadus.model;

import org.jspecify.annotations.NullMarked;
