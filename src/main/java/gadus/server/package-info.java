/** The HTTP server: its guards, and the routes to the workspace. */
@NullMarked
package gadus.server;

import org.jspecify.annotations.NullMarked;
