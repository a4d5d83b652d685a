/** Long computations, cut into parts that any number of workers share. */
@NullMarked
package gadus.store.jobs;

import org.jspecify.annotations.NullMarked;
