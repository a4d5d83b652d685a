package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Effort by rectangle, as Cefas and STECF publish it and as people keep it in spreadsheets. */
final class EffortImporter implements TableImporter {
  static final Column GEAR =
      new Column(
          "gear",
          "Gear, gear type, gear code, gear group, fsh__FO, fishing category, regulated gear,"
              + " metier, métier, metier level 6, fleet, LE_GEAR");
  static final Column MESH = new Column("mesh", "mesh_size_range, mesh size, mesh mm, LE_MSZ");
  static final Column AMOUNT =
      new Column(
          "effort",
          "Hours, Hourstrawling, fishing hours, hours fished, trawling hours, effort hours,"
              + " effort h, hrs, Effective Effort, effort, fishing effort, kW days, effort kW days,"
              + " kW fishing days, totkwfishdays, kW hours, kW fishing hours, MW hours,"
              + " MW fishing hours, mw_fshn, fishing days, totfishdays, total fishing days,"
              + " days at sea, days, effort days, GT days, nominal effort");
  private static final Column DATATYPE = new Column("datatype", "Datatype");

  /** In the Couce file, Reconstructed is Compiled plus Estimated. */
  private static final Set<String> PARTS = Set.of("compiled", "estimated", "estimationerror");

  private static final Pattern OTHER_UNIT =
      Pattern.compile("kw|mw|day|^gt|nominal|minute|min$|000|thousand|km");
  private static final Pattern HOURS = Pattern.compile("hour|hrs|^hr?$|efforth$");

  private record Key(
      int year, int quarter, IcesRectangle rectangle, String fleet, String country) {}

  private final ImportOptions options;
  private final Tally tally;
  private final GearCodes gears;
  private final CSquareImporter squares;
  private final Map<Key, Double> amounts = new HashMap<>();
  private final Map<Key, String> tableOfYear = new HashMap<>();
  private final Map<String, String> units = new HashMap<>();
  private String unit = "";
  private boolean meshKnown = true;
  private boolean byRectangle;
  private boolean bySquare;
  private double unplaced;

  EffortImporter(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
    gears = new GearCodes(options);
    squares = new CSquareImporter(gears, tally);
  }

  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.YEAR,
                Column.RECTANGLE,
                GEAR,
                AMOUNT,
                Column.QUARTER,
                Column.MONTH,
                Column.COUNTRY,
                MESH,
                Column.UNIT,
                DATATYPE,
                Column.LON,
                Column.LAT));
    columns.addAll(CSquareImporter.COLUMNS);
    return columns;
  }

  @Override
  public boolean addsUp() {
    return true;
  }

  @Override
  public void start(Header header) {
    if (CSquareImporter.reads(header)) {
      bySquare = true;
      squares.start(header);
    } else {
      byRectangle = true;
      RectangleCell.requireIn(header);
      header.require(GEAR, AMOUNT);
    }
    if (bySquare && byRectangle) {
      throw header.problem(
          "mixed-files", "c-squares and effort by rectangle are two datasets. Import them apart");
    }
  }

  @Override
  public void add(Row row) {
    if (bySquare) {
      squares.add(row);
      return;
    }
    if (PARTS.contains(Words.fold(row.peek(DATATYPE)))) {
      tally.skip("Datatype is not Reconstructed, which already holds the other types");
      return;
    }
    if (!List.of("", "reconstructed").contains(Words.fold(row.text(DATATYPE)))) {
      throw row.badCell(
          row.header().index(DATATYPE),
          "is not known, and rows of several types may count the same effort twice. Keep one type and remove the column");
    }
    String gear = row.text(GEAR);
    Optional<String> fleet = gears.fleet(gear, row.text(MESH));
    if (fleet.isEmpty()) {
      tally.skip(gear.isEmpty() ? "gear not given" : notModelled(gear));
      return;
    }
    double amount = row.number(AMOUNT);
    if (Double.isNaN(amount) || amount == -9) {
      tally.skip("effort not given");
      return;
    }
    if (amount < 0 || amount > 1e12) {
      throw row.badCell(row.header().index(AMOUNT), "cannot be an amount of effort");
    }
    checkUnit(row);
    Optional<IcesRectangle> rectangle = RectangleCell.of(row).orSkip(tally, row);
    if (rectangle.isEmpty()) {
      unplaced += amount;
      return;
    }
    meshKnown &=
        !fleet.get().equals(Gear.BEAM.key())
            || row.header().has(MESH)
            || GearCodes.impliesMesh(gear);
    String country = row.text(Column.COUNTRY).toUpperCase(Locale.ROOT);
    var key = new Key(row.year(), quarter(row), rectangle.get(), fleet.get(), country);
    amounts.merge(key, amount, Double::sum);
    checkOverlap(key, row);
  }

  static String notModelled(String gear) {
    return "gear " + Words.quote(gear.toUpperCase(Locale.ROOT)) + " is not modelled";
  }

  private static int quarter(Row row) {
    String quarter = row.text(Column.QUARTER);
    if (quarter.matches("[Qq][1-4]")) {
      return quarter.charAt(1) - '0';
    }
    if (!List.of("", "-1", "-9").contains(quarter)) {
      return row.whole(Column.QUARTER, 0, 4);
    }
    return row.text(Column.MONTH).isEmpty() ? 0 : (row.whole(Column.MONTH, 1, 12) + 2) / 3;
  }

  private void checkOverlap(Key key, Row row) {
    String table = row.header().table().name();
    String earlier =
        tableOfYear.putIfAbsent(new Key(key.year, 0, key.rectangle, key.fleet, ""), table);
    if (earlier != null && !earlier.equals(table)) {
      tally.warn(
          "%s and %s give effort for the same years, gears and rectangles, and it was added up. If they describe the same vessels, it is counted twice"
              .formatted(earlier, table));
    }
  }

  private void checkUnit(Row row) {
    String stated = row.text(Column.UNIT);
    String label =
        options.text("unit").orElse(stated.isEmpty() ? row.header().name(AMOUNT) : stated);
    boolean explicit = options.text("unit").isPresent() || !stated.isEmpty();
    String found = units.computeIfAbsent(label, text -> unitOf(text, explicit));
    if (!unit.isEmpty() && !Words.fold(unit).equals(Words.fold(found))) {
      throw row.problem(
          "mixed-units",
          "effort is in "
              + Words.quote(found)
              + " here and in "
              + Words.quote(unit)
              + " before. Import them apart");
    }
    unit = found;
  }

  private String unitOf(String label, boolean explicit) {
    String folded = Words.fold(label);
    String bracketed = folded.substring(Header.bareName(label).length());
    if (OTHER_UNIT.matcher(folded).find()) {
      return label;
    }
    if (HOURS.matcher(folded).find() || HOURS.matcher(bracketed).find()) {
      return Effort.HOURS;
    }
    if (explicit || !bracketed.isEmpty() || options.hoursPerUnit().isPresent()) {
      return label;
    }
    tally.warn(
        "The column "
            + Words.quote(label)
            + " does not state its unit, and was read as hours. If it is not, give the option unit");
    return Effort.HOURS;
  }

  @Override
  public Optional<Dataset> finish() {
    if (bySquare) {
      return squares.finish();
    }
    if (amounts.isEmpty()) {
      return Optional.empty();
    }
    double factor = convertUnit();
    if (unplaced > 0) {
      tally.warn(
          Words.count(unplaced * factor)
              + " "
              + unit
              + " of trawling could not be placed in a rectangle of the domain");
    }
    List<Effort.Row> rows =
        amounts.entrySet().stream()
            .map(entry -> row(entry.getKey(), entry.getValue() * factor))
            .sorted(
                Comparator.comparingInt(Effort.Row::year)
                    .thenComparingInt(Effort.Row::quarter)
                    .thenComparing(Effort.Row::rectangle)
                    .thenComparing(Effort.Row::fleet)
                    .thenComparing(Effort.Row::country))
            .toList();
    if (!meshKnown) {
      tally.warn("No mesh sizes are given, so the beam hours include any shrimp trawlers");
    }
    return Optional.of(new Effort(rows, unit, meshKnown));
  }

  /** Settles the dataset's unit, and returns the factor that takes the file's amounts to it. */
  private double convertUnit() {
    Optional<Double> factor = options.hoursPerUnit();
    if (unit.equals(Effort.HOURS)) {
      if (factor.isPresent()) {
        throw ImportOptions.bad("hours_per_unit", "does not apply: the effort is already in hours");
      }
    } else if (factor.isPresent()) {
      tally.warn(
          "Effort in "
              + Words.quote(unit)
              + " was multiplied by "
              + factor.get()
              + " to give hours");
      unit = Effort.HOURS;
    } else {
      tally.warn(
          "Effort is in "
              + Words.quote(unit)
              + ", not in hours, so it serves as a pattern only. To convert it, give the option hours_per_unit");
    }
    return factor.orElse(1.0);
  }

  private static Effort.Row row(Key key, double amount) {
    return new Effort.Row(key.year, key.quarter, key.rectangle, key.fleet, key.country, amount);
  }
}
