/** The command line: one class for each command. */
@NullMarked
package gadus.app.cli;

import org.jspecify.annotations.NullMarked;
