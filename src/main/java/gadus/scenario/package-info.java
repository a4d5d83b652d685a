/** The way in: the engine takes a scenario, and its outcome gives results, cautions and layers. */
@NullMarked
package gadus.scenario;

import org.jspecify.annotations.NullMarked;
