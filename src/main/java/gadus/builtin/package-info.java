/** Loads the files of gis-data/ from the jar, as the plain values that models take. */
@NullMarked
package gadus.builtin;

import org.jspecify.annotations.NullMarked;
