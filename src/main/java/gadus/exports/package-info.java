/** Layers and closures in the formats of GIS programs and spreadsheets. */
@NullMarked
package gadus.exports;

import org.jspecify.annotations.NullMarked;
