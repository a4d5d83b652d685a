/** Declares routes once, for both the server and its OpenAPI description. */
@NullMarked
package gadus.app.server.http;

import org.jspecify.annotations.NullMarked;
