/** The spatial cod model of Andrews et al. (2006). Equation numbers are that paper's. */
@NullMarked
package gadus.model.cod;

import org.jspecify.annotations.NullMarked;
