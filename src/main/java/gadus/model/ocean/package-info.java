/** Depth, temperature, currents and drift. */
@NullMarked
package gadus.model.ocean;

import org.jspecify.annotations.NullMarked;
