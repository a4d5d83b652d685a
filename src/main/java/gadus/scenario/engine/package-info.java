/** Puts a question to the models: the baseline, the measures and the cod's projection. */
@NullMarked
package gadus.scenario.engine;

import org.jspecify.annotations.NullMarked;
