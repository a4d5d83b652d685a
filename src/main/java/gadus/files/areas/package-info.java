/** Users' areas, in the forms in which they arrive. */
@NullMarked
package gadus.files.areas;

import org.jspecify.annotations.NullMarked;
