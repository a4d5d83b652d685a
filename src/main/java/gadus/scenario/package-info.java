/** The question that a user asks, and the engine that puts it to the models. */
@NullMarked
package gadus.scenario;

import org.jspecify.annotations.NullMarked;
