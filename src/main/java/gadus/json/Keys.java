package gadus.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import java.util.function.Supplier;

/** For the API's schemas: the values that a string may take, or the keys that a map may have. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_USE)
public @interface Keys {
  /** A record with no components, which reads them from their table. */
  Class<? extends Supplier<List<String>>> value();
}
