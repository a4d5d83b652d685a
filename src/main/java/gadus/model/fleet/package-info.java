/** From closures and recorded effort to hours by rectangle, gear and month. */
@NullMarked
package gadus.model.fleet;

import org.jspecify.annotations.NullMarked;
