/** What every command shares. */
@NullMarked
package gadus.app.cli.command;

import org.jspecify.annotations.NullMarked;
