package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.Seabed;
import gadus.model.grid.CSquare;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** ICES WGFBIT's tables by c-square: the longevity of the seabed's animals, and its habitats. */
final class SeabedImporter implements TableImporter {
  private static final Column CODE =
      new Column("c_square", "csquares, c_square, c_squar, csquare, csq");
  private static final Column MEDIAN =
      new Column("median_longevity", "medlong, median longevity, longevity");
  private static final Column INTERCEPT = new Column("intercept", "intercept");
  private static final Column SLOPE = new Column("slope", "slope");
  private static final Column DEPTH = new Column("depth", "Depth, depth m");
  private static final Column HABITAT =
      new Column("habitat", "MSFD, MSFD habitat, MSFD_BBHT, MSFDhab, habitat type, EUNIS");
  private static final Column AREA = new Column("area", "area_km2, area_sqkm");

  private static final int MOST_HABITATS = 200;

  private final Tally tally;
  private final Map<CSquare, Seabed.Square> squares = new TreeMap<>();
  private final Map<CSquare, Map<String, Double>> habitats = new TreeMap<>();
  private final Set<String> names = new HashSet<>();

  /** The table that gave each square its habitats, since neighbouring regions share squares. */
  private final Map<CSquare, Header> sources = new HashMap<>();

  SeabedImporter(Tally tally) {
    this.tally = tally;
  }

  @Override
  public List<Column> columns() {
    return List.of(CODE, MEDIAN, INTERCEPT, SLOPE, DEPTH, HABITAT, AREA, Column.LON, Column.LAT);
  }

  @Override
  public Consumer<Row> start(Header header) {
    if (!header.has(Column.LON) || !header.has(Column.LAT)) {
      header.require(CODE);
    }
    boolean longevity = header.has(MEDIAN) || (header.has(INTERCEPT) && header.has(SLOPE));
    if (!longevity && !header.has(HABITAT)) {
      header.require(MEDIAN);
    }
    if (longevity && !header.has(SLOPE)) {
      tally.warn(header.table().name() + " has no slope, so every square gets the built-in one");
    }
    return row ->
        square(row)
            .ifPresent(
                square -> {
                  boolean used = longevity && addLongevity(row, square);
                  used |= header.has(HABITAT) && addHabitat(row, square);
                  if (!used) {
                    tally.skip("c-square with no values, or with those of an earlier row");
                  }
                });
  }

  private Optional<CSquare> square(Row row) {
    String code = row.text(CODE);
    if (row.header().has(CODE) && !CSquare.isCode(code)) {
      throw row.badCell(
          row.header().index(CODE), "is not a 0.05° c-square code such as 1500:247:370:2");
    }
    Optional<CSquare> square =
        row.header().has(CODE)
            ? CSquare.find(code)
            : CSquare.at(row.smallNumber(Column.LON), row.smallNumber(Column.LAT));
    if (square.isEmpty()) {
      tally.skip("c-square outside the domain");
    }
    return square;
  }

  private boolean addLongevity(Row row, CSquare square) {
    double slope = row.smallNumber(SLOPE);
    double fromCurve = Math.exp(-row.smallNumber(INTERCEPT) / slope);
    double stated = row.smallNumber(MEDIAN);
    double medianYears = Double.isNaN(stated) ? fromCurve : stated;
    if (slope < 0.5 || slope > 20) {
      throw row.badCell(
          row.header().index(SLOPE),
          "is not the slope of a longevity curve against the natural logarithm, from 0.5 to 20");
    }
    if (medianYears < 0.1 || medianYears > 200) {
      throw row.badCell(
          row.header().index(Double.isNaN(stated) ? INTERCEPT : MEDIAN),
          "gives no median longevity from 0.1 to 200 years");
    }
    if (Math.abs(Math.log(fromCurve / stated)) > 0.05) {
      tally.warnOfRow(
          "The median longevity disagrees with the intercept, and was used", row::where);
    }
    // Files give depths with either sign, and a square on land has no seabed to misplace.
    var given = new Seabed.Square(square, medianYears, slope, Math.abs(row.number(DEPTH)));
    Seabed.Square earlier = squares.get(square);
    boolean adds =
        earlier == null
            ? !Double.isNaN(medianYears) || !Double.isNaN(given.depthM())
            : Double.isNaN(earlier.medianYears()) && !Double.isNaN(medianYears);
    if (adds) {
      squares.put(square, given);
    }
    return adds;
  }

  private boolean addHabitat(Row row, CSquare square) {
    String name = Words.shorten(row.text(HABITAT), 100);
    double km2 = row.header().has(AREA) ? row.smallNumber(AREA) : 1;
    if (km2 < 0) {
      throw row.badCell(row.header().index(AREA), "is a negative area");
    }
    if (!(km2 > 0) || !sources.computeIfAbsent(square, s -> row.header()).equals(row.header())) {
      return false;
    }
    // Unmapped seabed must keep its share of the square.
    String habitat = name.isEmpty() ? "Not mapped" : name.intern();
    names.add(habitat);
    Limits.check(names.size(), MOST_HABITATS, row.where(), "habitats", "Use broader types");
    habitats.computeIfAbsent(square, s -> new TreeMap<>()).merge(habitat, km2, Double::sum);
    return true;
  }

  @Override
  public Optional<Dataset> finish() {
    List<Seabed.Habitat> parts = new ArrayList<>();
    habitats.forEach(
        (square, areas) ->
            areas.forEach((name, km2) -> parts.add(new Seabed.Habitat(square, name, km2))));
    long without = squares.values().stream().filter(s -> Double.isNaN(s.medianYears())).count();
    if (without > 0) {
      tally.warn(
          Words.count(without) + " c-squares have no longevity, and keep the built-in curve");
    }
    return squares.isEmpty() && parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Seabed(List.copyOf(squares.values()), parts));
  }
}
