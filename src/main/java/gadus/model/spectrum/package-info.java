/** The steady-state size spectrum of Pope et al. (2006). */
@NullMarked
package gadus.model.spectrum;

import org.jspecify.annotations.NullMarked;
