package gadus.scenario.results;

import org.jspecify.annotations.Nullable;

/**
 * A field of a layer: all that routes, exports, styles and the map need to know of it.
 *
 * @param name the JSON name, ending in its unit
 * @param shortName the shapefile name: at most 10 characters, and distinct over all layers
 * @param title its name in the map's menu; null when the map does not offer it
 * @param twin the same with no measures
 * @param moreIsBetter for the fish and the sea; null when neither way is
 */
public record Field(
    String name,
    String shortName,
    String unit,
    String description,
    Type type,
    @Nullable String title,
    @Nullable Field twin,
    @Nullable Boolean moreIsBetter) {

  public enum Type {
    TEXT,
    WHOLE,
    REAL,
    /** A real number that goes with another field, as its twin or its change. */
    COMPANION
  }

  /** A field as the API tells of it. The baseline is its twin's name. */
  public record About(
      String name,
      String unit,
      String description,
      @Nullable String title,
      @Nullable String baseline,
      @Nullable Boolean moreIsBetter) {}

  public Field {
    if (shortName.length() > 10) {
      throw new IllegalArgumentException(shortName + " is too long for a shapefile");
    }
  }

  public Field(String name, String shortName, String unit, String description, Type type) {
    this(name, shortName, unit, description, type, null, null, null);
  }

  public Field(String name, String shortName, String unit, String description) {
    this(name, shortName, unit, description, Type.REAL);
  }

  /** For a name that is short already. */
  public static Field text(String name, String description) {
    return new Field(name, name, "", description, Type.TEXT);
  }

  /** Offered on the map. */
  public Field titled(String menuTitle) {
    return new Field(name, shortName, unit, description, type, menuTitle, twin, moreIsBetter);
  }

  /** With a baseline twin, and a rise is good. */
  public Field benefit(String twinName, String twinShortName) {
    return paired(twinName, twinShortName, true);
  }

  /** With a baseline twin, and a rise is bad. */
  public Field pressure(String twinName, String twinShortName) {
    return paired(twinName, twinShortName, false);
  }

  public boolean isReal() {
    return type == Type.REAL || type == Type.COMPANION;
  }

  public About about() {
    return new About(name, unit, description, title, twin == null ? null : twin.name, moreIsBetter);
  }

  private Field paired(String twinName, String twinShortName, boolean good) {
    String text = description + ", with no measures";
    Field baseline = new Field(twinName, twinShortName, unit, text, Type.COMPANION);
    return new Field(name, shortName, unit, description, type, title, baseline, good);
  }
}
