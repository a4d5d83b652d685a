/** What every reader shares: unpacking, decoding, the options and the report. */
@NullMarked
package gadus.files.upload;

import org.jspecify.annotations.NullMarked;
