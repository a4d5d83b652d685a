package gadus.json;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.type.TypeReference;

/** JSON that is passed on as text, such as a stored result. It is written as it is. */
public record RawJson(@JsonValue @JsonRawValue String text) {
  public static RawJson of(Object value) {
    return new RawJson(Json.text(value));
  }

  public <T> T as(Class<T> type) {
    return Json.read(text, type);
  }

  public <T> T as(TypeReference<T> type) {
    return Json.MAPPER.convertValue(Json.read(text), type);
  }
}
