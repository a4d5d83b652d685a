/** The JSON that every floor above the models reads and writes. */
@NullMarked
package gadus.json;

import org.jspecify.annotations.NullMarked;
