/** Puts a question to the models. */
@NullMarked
package gadus.scenario.engine;

import org.jspecify.annotations.NullMarked;
