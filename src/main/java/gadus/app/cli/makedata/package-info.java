/** The commands that make the files of gis-data/. */
@NullMarked
package gadus.app.cli.makedata;

import org.jspecify.annotations.NullMarked;
