package gadus.files.datasets;

import static gadus.model.data.EffortPattern.SIDE_DEGREES;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The ICES VMS layers. A c-square's code gives its place, so their attributes alone are read. */
final class CSquareImporter {
  private static final Column CODE = new Column("c_square", "c_square, c_squar, csquares, csq");
  private static final Column RATIO =
      new Column("sar", "sar, SurfSAR, surface SAR, swept area ratio");
  private static final Column LAYER = new Column("layer", "layer");
  static final List<Column> COLUMNS = List.of(CODE, RATIO, LAYER);

  /** Quadrant, tens of degrees, then units, tenths, and a quadrant of the tenth (Rees 2003). */
  private static final Pattern TWENTIETH =
      Pattern.compile("[1357]\\d{3}:[1-4]\\d\\d:[1-4]\\d\\d:[1-4]");

  /** The indexes count twentieths of a degree to the square's south-west corner. */
  private record Key(int row, int column, String gear) {}

  private final GearCodes gears;
  private final Tally tally;
  private final Map<Key, Double> intensities = new HashMap<>();
  private String measure = "";

  CSquareImporter(GearCodes gears, Tally tally) {
    this.gears = gears;
    this.tally = tally;
  }

  static boolean reads(Header header) {
    return header.has(CODE);
  }

  void start(Header header) {
    if (!header.has(RATIO)) {
      header.require(EffortImporter.AMOUNT);
    }
    String name = header.name(intensity(header));
    if (!measure.isEmpty() && !measure.equalsIgnoreCase(name)) {
      throw header.problem(
          "mixed-units",
          Words.quote(name)
              + " cannot be added to "
              + Words.quote(measure)
              + ". Import the layers apart");
    }
    measure = name;
    if (!header.has(EffortImporter.GEAR)) {
      tally.warn("The layer is not split by gear, so beam and otter trawls get the same pattern");
    }
  }

  private static Column intensity(Header header) {
    return header.has(EffortImporter.AMOUNT) ? EffortImporter.AMOUNT : RATIO;
  }

  void add(Row row) {
    if (row.text(LAYER).equalsIgnoreCase("subsurface")) {
      tally.skip("subsurface layer, which repeats the surface layer's squares");
      return;
    }
    List<String> rowGears = gearsOf(row);
    if (rowGears.isEmpty()) {
      tally.skip(EffortImporter.notModelled(row.text(EffortImporter.GEAR)));
      return;
    }
    double intensity = row.number(intensity(row.header()));
    if (!(intensity >= 0)) {
      tally.skip("effort not given");
      return;
    }
    String code = row.text(CODE);
    if (!TWENTIETH.matcher(code).matches()) {
      throw row.badCell(
          row.header().index(CODE), "is not a 0.05° c-square code such as 1500:247:370:2");
    }
    int quadrant = digit(code, 13) - 1;
    int north = digit(code, 1) * 200 + digit(code, 6) * 20 + digit(code, 10) * 2 + quadrant / 2;
    int east =
        Integer.parseInt(code.substring(2, 4)) * 200
            + digit(code, 7) * 20
            + digit(code, 11) * 2
            + quadrant % 2;
    int latitude = digit(code, 0) == 1 || digit(code, 0) == 7 ? north : -north - 1;
    int longitude = digit(code, 0) <= 3 ? east : -east - 1;
    if (IcesRectangle.at(centre(longitude), centre(latitude)).isEmpty()) {
      tally.skip("c-square outside the domain");
      return;
    }
    rowGears.forEach(
        g -> intensities.merge(new Key(latitude, longitude, g), intensity, Double::sum));
  }

  private List<String> gearsOf(Row row) {
    if (!row.header().has(EffortImporter.GEAR)) {
      return List.of(Gear.BEAM.key(), Gear.OTTER.key());
    }
    String gear = row.text(EffortImporter.GEAR);
    return gears
        .fleet(gear, row.text(EffortImporter.MESH))
        .filter(fleet -> !fleet.equals(Effort.SHRIMP_BEAM))
        .map(List::of)
        .orElse(gears.isOther(gear) ? List.of(Gear.OTHER.key()) : List.of());
  }

  private static int digit(String code, int index) {
    return code.charAt(index) - '0';
  }

  private static double centre(int index) {
    return (index + 0.5) / Math.rint(1 / SIDE_DEGREES);
  }

  Optional<Dataset> finish() {
    List<EffortPattern.Square> squares =
        intensities.entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparator.comparingInt(Key::row)
                        .thenComparingInt(Key::column)
                        .thenComparing(Key::gear)))
            .map(
                entry ->
                    new EffortPattern.Square(
                        centre(entry.getKey().column),
                        centre(entry.getKey().row),
                        entry.getKey().gear,
                        entry.getValue()))
            .toList();
    tally.warn(
        "A c-square layer places effort inside each rectangle. The hours still come from the effort dataset");
    return squares.isEmpty() ? Optional.empty() : Optional.of(new EffortPattern(squares));
  }
}
