/** Long work in numbered parts, which studies define and workers run. */
@NullMarked
package gadus.scenario.work;

import org.jspecify.annotations.NullMarked;
