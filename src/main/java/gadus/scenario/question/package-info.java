/** The question that a user asks: a value, its JSON form and its checks. */
@NullMarked
package gadus.scenario.question;

import org.jspecify.annotations.NullMarked;
