/** What towed gear does to the seabed, by the method of ICES WGFBIT, on 0.05° c-squares. */
@NullMarked
package gadus.model.seabed;

import org.jspecify.annotations.NullMarked;
