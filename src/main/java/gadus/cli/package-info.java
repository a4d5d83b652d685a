/** The command line: one class for each command. */
@NullMarked
package gadus.cli;

import org.jspecify.annotations.NullMarked;
