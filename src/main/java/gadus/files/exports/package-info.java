/** Layers and closures in the formats of GIS programs and spreadsheets. */
@NullMarked
package gadus.files.exports;

import org.jspecify.annotations.NullMarked;
