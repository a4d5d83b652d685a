package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Gear;
import gadus.model.grid.CSquare;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds up a layer of 0.05° c-squares. A square's code gives its place, so no shape is read. */
final class CSquareLayer {
  private record Key(CSquare square, String fleet, int year) {}

  private final Tally tally;
  private final Map<Key, Double> intensities = new HashMap<>();
  private boolean byGear = true;

  CSquareLayer(Tally tally) {
    this.tally = tally;
  }

  /** FDI's c-squares are of half a degree, or blank, and count as effort by rectangle. */
  static boolean isIn(Header header) {
    if (!header.has(Column.C_SQUARE)) {
      return false;
    }
    String[] first = {""};
    header
        .table()
        .peekUnder(
            header,
            row -> {
              first[0] = row.peek(Column.C_SQUARE);
              return first[0].isEmpty();
            });
    boolean placedOtherwise = header.has(Column.RECTANGLE) || header.has(Column.LAT);
    return CSquare.isCode(first[0])
        || !(placedOtherwise || CSquare.isCode(RectangleCell.finestIn(first[0])));
  }

  /** Empty when the row has no square in the domain. No fleet stands for both groups of trawls. */
  Optional<CSquare> add(Row row, String fleet, int year, double intensity) {
    String code = row.text(Column.C_SQUARE);
    if (!code.isEmpty() && !CSquare.isCode(code)) {
      throw row.badCell(
          row.header().index(Column.C_SQUARE),
          "is not a 0.05° c-square code such as 1500:247:370:2");
    }
    Optional<CSquare> square = CSquare.find(code);
    square.ifPresent(at -> add(at, fleet, year, intensity));
    return square;
  }

  private void add(CSquare square, String fleet, int year, double intensity) {
    byGear &= !fleet.isEmpty();
    for (String key :
        fleet.isEmpty() ? List.of(Gear.BEAM.key(), Gear.OTTER.key()) : List.of(fleet)) {
      intensities.merge(new Key(square, key, year), intensity, Double::sum);
    }
  }

  /** A raster names no gear, year or unit. */
  static EffortPattern of(Map<CSquare, Double> raster) {
    var layer = new CSquareLayer(new Tally());
    raster.forEach((square, intensity) -> layer.add(square, "", 0, intensity));
    return layer.finish("", 1);
  }

  boolean isEmpty() {
    return intensities.isEmpty();
  }

  EffortPattern finish(String unit, double factor) {
    List<EffortPattern.Square> squares =
        intensities.entrySet().stream()
            .sorted(
                Map.Entry.comparingByKey(
                    Comparator.comparingDouble((Key key) -> key.square.centreLat())
                        .thenComparingDouble(key -> key.square.centreLon())
                        .thenComparing(Key::fleet)
                        .thenComparingInt(Key::year)))
            .map(entry -> square(entry.getKey(), entry.getValue() * factor))
            .toList();
    if (!byGear) {
      tally.warn("The layer is not split by gear, so beam and otter trawls get the same pattern");
    }
    boolean measured = unit.equals(Effort.HOURS) || unit.equals(EffortPattern.MW_HOURS);
    if (!measured || !byGear) {
      tally.warn(
          "This layer only places effort inside each rectangle. The hours still come from the effort dataset");
    }
    return new EffortPattern(
        squares, measured || unit.equals(EffortPattern.SWEPT_AREA_RATIO) ? unit : "", byGear);
  }

  private static EffortPattern.Square square(Key key, double intensity) {
    return new EffortPattern.Square(
        key.square.centreLon(), key.square.centreLat(), key.fleet, key.year, intensity);
  }
}
