/** Ocean grids: NetCDF, GeoTIFF and ESRI ASCII. */
@NullMarked
package gadus.files.grids;

import org.jspecify.annotations.NullMarked;
