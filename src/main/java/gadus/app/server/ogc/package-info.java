/** Rectangles, closures and scenario layers as OGC API - Features, for QGIS, ArcGIS and GDAL. */
@NullMarked
package gadus.app.server.ogc;

import org.jspecify.annotations.NullMarked;
