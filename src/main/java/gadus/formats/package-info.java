/** Users' files, in the forms in which they arrive, turned into datasets and areas. */
@NullMarked
package gadus.formats;

import org.jspecify.annotations.NullMarked;
