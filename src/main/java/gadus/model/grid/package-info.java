/** ICES rectangles, assessment regions, their sea, and the overlay of areas on them. */
@NullMarked
package gadus.model.grid;

import org.jspecify.annotations.NullMarked;
