package gadus.model;

/** The most that one import may hold. Each is far above the largest public file of its kind. */
public final class Limits {
  /** The code of every error about a limit. */
  public static final String TOO_LARGE = "too-large";

  public static final long UPLOAD_BYTES = 512L << 20;

  public static final long UNPACKED_BYTES = 2L << 30;

  /** Deflate reaches 1,000 to 1 on a run of one byte, and about 100 on a padded dBASE table. */
  public static final long PACKING_RATIO = 400;

  public static final int ARCHIVE_DEPTH = 3;
  public static final int FILES = 2_000;
  public static final int LINE_CHARS = 32 << 20;
  public static final int COLUMNS = 2_000;
  public static final long ROWS = 10_000_000;

  /** For the formats that are held in memory whole: GeoJSON, KML, WKT and corner lists. */
  public static final long AREA_TEXT_BYTES = 64L << 20;

  public static final int FIRST_YEAR = 1800;
  public static final int LAST_YEAR = 2300;

  public static final int NESTING = 64;
  public static final int FEATURES = 100_000;
  public static final int AREAS = 10_000;
  public static final int VERTICES_PER_AREA = 1_000_000;
  public static final int VERTICES = 3_000_000;
  public static final int SELF_CROSSINGS = 2_000;
  public static final long GRID_VALUES = 40_000_000;

  private Limits() {}

  public static void check(long count, long limit, String where, String things, String advice) {
    if (count > limit) {
      throw new BadInputException(
          TOO_LARGE,
          where + " has more than " + Words.count(limit) + " " + things + ", the limit. " + advice);
    }
  }
}
