/** The commands that make the files of gis-data/. */
@NullMarked
package gadus.makedata;

import org.jspecify.annotations.NullMarked;
