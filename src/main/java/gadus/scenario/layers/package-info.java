/** The maps of a scenario, each one class in one registry, and the maps of datasets. */
@NullMarked
package gadus.scenario.layers;

import org.jspecify.annotations.NullMarked;
