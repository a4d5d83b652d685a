/** Downloads from ICES's public web services, as files that the importers read. */
@NullMarked
package gadus.fetch;

import org.jspecify.annotations.NullMarked;
