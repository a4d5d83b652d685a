/** Turns tables into datasets, with a report of every row. */
@NullMarked
package gadus.files.datasets;

import org.jspecify.annotations.NullMarked;
