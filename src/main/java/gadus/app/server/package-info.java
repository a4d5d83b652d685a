/** The HTTP server: its guards, and the routes to the workspace. */
@NullMarked
package gadus.app.server;

import org.jspecify.annotations.NullMarked;
