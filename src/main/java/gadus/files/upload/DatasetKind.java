package gadus.files.upload;

import gadus.files.areas.AreaReader;
import gadus.model.BadInputException;
import gadus.model.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What an import holds. Closures are not datasets: see {@link AreaReader}. */
public enum DatasetKind {
  EFFORT,
  SURVEY,
  LANDINGS,
  ASSESSMENT,
  BATHYMETRY,
  TEMPERATURE,
  CURRENTS,
  SEABED;

  /** The name in commands, routes and SQL. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static DatasetKind parse(String key) {
    List<String> keys = Arrays.stream(values()).map(DatasetKind::key).toList();
    int index = keys.indexOf(key.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          "unknown-kind",
          Words.quote(key) + " is not a kind of dataset: use one of " + String.join(", ", keys));
    }
    return values()[index];
  }
}
