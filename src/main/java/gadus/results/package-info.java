/** What a scenario answers, in the shapes that routes and exports share. */
@NullMarked
package gadus.results;

import org.jspecify.annotations.NullMarked;
