/** Joins the store to the engine, for both the server and the commands. */
@NullMarked
package gadus.service;

import org.jspecify.annotations.NullMarked;
