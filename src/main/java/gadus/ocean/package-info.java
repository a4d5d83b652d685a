/** Depth, temperature, currents and drift. */
@NullMarked
package gadus.ocean;

import org.jspecify.annotations.NullMarked;
