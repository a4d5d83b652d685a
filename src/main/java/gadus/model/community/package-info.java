/** The length-structured North Sea fish community of Speirs, Greenstreet and Heath (2016). */
@NullMarked
package gadus.model.community;

import org.jspecify.annotations.NullMarked;
