package gadus.model.data;

import java.util.Locale;

/** The gears that a closure can name. Only the first two have a swept area. */
public enum Gear {
  BEAM,
  OTTER,
  /** Seines, nets and lines. */
  OTHER;

  /** The name in JSON and SQL. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
