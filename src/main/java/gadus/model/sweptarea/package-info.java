/** Trawl mortality by species, length, gear and rectangle (Piet et al. 2009). */
@NullMarked
package gadus.model.sweptarea;

import org.jspecify.annotations.NullMarked;
