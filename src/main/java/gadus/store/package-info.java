/** Keeps datasets, closures, scenarios, results and jobs, on H2GIS or on PostGIS. */
@NullMarked
package gadus.store;

import org.jspecify.annotations.NullMarked;
