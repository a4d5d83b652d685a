/** Long computations, cut into parts that any number of workers share. */
@NullMarked
package gadus.jobs;

import org.jspecify.annotations.NullMarked;
