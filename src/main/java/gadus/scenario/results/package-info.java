/** What a scenario answers, in the shapes that routes and exports share. */
@NullMarked
package gadus.scenario.results;

import org.jspecify.annotations.NullMarked;
