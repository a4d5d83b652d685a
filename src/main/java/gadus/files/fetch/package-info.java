/** Downloads from ICES's public web services, as files that the importers read. */
@NullMarked
package gadus.files.fetch;

import org.jspecify.annotations.NullMarked;
