/** Joins the store to the engine, for both the server and the commands. */
@NullMarked
package gadus.app.service;

import org.jspecify.annotations.NullMarked;
