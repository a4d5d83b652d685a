package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Heading;
import gadus.files.tables.Periods;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.tables.Subtotals;
import gadus.files.tables.Unit;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.FleetIds;
import gadus.model.data.Gear;
import gadus.model.data.Landings;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Effort by rectangle, position or c-square, in the layouts of this field and in people's own. */
final class EffortImporter implements TableImporter {
  /** Time spent fishing comes before time at sea, and hours before other units. */
  private static final Column AMOUNT =
      new Column(
          "effort",
          "fishing hours, Hourstrawling, hours fished, trawling hours, FishingHour, apparent fishing hours,"
              + " CEscientificVesselFishingHour, CEofficialVesselFishingHour, Hours, effort hours,"
              + " effort h, hrs, Effective Effort, effort, fishing effort, kW days, effort kW days,"
              + " kW fishing days, totkwfishdays, kW hours, kW fishing hours, kWFishingHour, MW hours,"
              + " MW fishing hours, mw_fshn, fishing days, totfishdays, total fishing days,"
              + " CEscientificFishingDays, CEofficialFishingDays,"
              + " days at sea, days, effort days, GT days, nominal effort",
          heading -> !heading.unit().contains("%") && heading.kind() != Unit.Kind.MONEY);

  private static final Column RATIO =
      new Column("sar", "sar, SurfSAR, surface SAR, swept area ratio");
  private static final Column LAYER = new Column("layer", "layer");
  private static final Column DATATYPE = new Column("datatype", "Datatype");
  private static final List<Column> KEYS =
      Stream.concat(
              Stream.of(
                  Column.YEAR,
                  Column.QUARTER,
                  Column.MONTH,
                  Column.DATE,
                  Column.COUNTRY,
                  Column.RECTANGLE,
                  Column.LON,
                  Column.LAT,
                  Column.C_SQUARE),
              GearCodes.COLUMNS.stream())
          .toList();

  /** In the Couce file, Reconstructed is Compiled plus Estimated. */
  private static final Set<String> PARTS = Set.of("compiled", "estimated", "estimationerror");

  private record Key(
      int year, int quarter, IcesRectangle rectangle, String fleet, String country) {}

  private final ImportOptions options;
  private final Tally tally;
  private final GearCodes gears;
  private final EffortUnits units;
  private final CSquareLayer squares;
  private final Overlaps overlaps;
  private final Map<Key, Double> amounts = new HashMap<>();
  private final Map<Boolean, Double> unplacedByTrawling = new TreeMap<>(Comparator.reverseOrder());
  private boolean meshKnown = true;
  private boolean byRectangle;
  private boolean bySquare;

  EffortImporter(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
    gears = new GearCodes(options);
    units = new EffortUnits(options, tally);
    squares = new CSquareLayer(tally);
    overlaps = new Overlaps(tally, "effort for the same years, gears and places");
  }

  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(List.of(Column.YEAR, Column.RECTANGLE, GearCodes.GEAR, AMOUNT));
    KEYS.stream().filter(column -> !columns.contains(column)).toList().forEach(columns::add);
    columns.addAll(List.of(Column.UNIT, DATATYPE, RATIO, LAYER));
    return columns;
  }

  @Override
  public boolean addsUp() {
    return true;
  }

  @Override
  public Consumer<Row> start(Header header) {
    if (CSquareLayer.isIn(header)) {
      bySquare = true;
      units.expectSquares();
    } else {
      RectangleCell.requireIn(header, tally);
      byRectangle = true;
    }
    if (bySquare && byRectangle) {
      throw header.problem(
          "mixed-files", "c-squares and effort by rectangle are two datasets. Import them apart");
    }
    return new Rows(header)::add;
  }

  /** Reads the rows under one header. */
  private final class Rows {
    private final Header header;
    private final Periods periods;
    private final List<GearColumns.Gear> byGear;
    private final Column amount;
    private final Subtotals subtotals;

    Rows(Header header) {
      this.header = header;
      periods = new Periods(header, tally);
      header.leaveOutIfUnclear(List.of(GearCodes.METIER, GearCodes.TARGET, Column.DATE), tally);
      byGear = GearCodes.namedIn(header) ? List.of() : gearColumns();
      amount =
          bySquare && byGear.isEmpty() && !header.has(AMOUNT) && header.has(RATIO) ? RATIO : AMOUNT;
      if (byGear.isEmpty()) {
        if (byRectangle && !GearCodes.namedIn(header)) {
          header.require(GearCodes.GEAR);
        }
        header.require(amount);
      }
      subtotals =
          new Subtotals(
              header, KEYS, byGear.isEmpty() ? header.index(amount) : byGear.get(0).index());
    }

    /** Where each gear has several measures, such as hours and days, the most exact one counts. */
    private List<GearColumns.Gear> gearColumns() {
      List<String> measures = new ArrayList<>(AMOUNT.foldedHeaders(ImportOptions.NONE));
      measures.addAll(List.of("h", "surfsar", "sar", ""));
      if (options.pairs("column").stream()
          .anyMatch(pair -> pair.getKey().matches("(?i)effort|sar"))) {
        return List.of();
      }
      List<GearColumns.Gear> all =
          GearColumns.in(header, gears, measure -> measures.contains(measure.bare()));
      String best =
          all.stream()
              .map(gear -> gear.measure().bare())
              .min(Comparator.comparingInt(measures::indexOf))
              .orElse("");
      boolean bareNames = best.isEmpty() && (header.has(AMOUNT) || header.has(RATIO));
      return all.stream().filter(gear -> !bareNames && gear.measure().bare().equals(best)).toList();
    }

    void add(Row row) {
      if (isRepeat(row) || subtotals.skips(row, tally)) {
        return;
      }
      Optional<String> fault;
      if (byGear.isEmpty()) {
        fault = addOwnGear(row);
      } else {
        List<Optional<String>> faults = byGear.stream().map(gear -> addColumn(row, gear)).toList();
        fault = faults.contains(Optional.<String>empty()) ? Optional.empty() : faults.get(0);
      }
      fault.ifPresent(tally::skip);
    }

    private boolean isRepeat(Row row) {
      if (PARTS.contains(Words.fold(row.peek(DATATYPE)))) {
        tally.skip("Datatype is not Reconstructed, which already holds the other types");
        return true;
      }
      if (byRectangle && !List.of("", "reconstructed").contains(Words.fold(row.text(DATATYPE)))) {
        throw row.badCell(
            header.index(DATATYPE),
            "is not known, and rows of several types may count the same effort twice. Keep one type and remove the column");
      }
      if (bySquare && row.text(LAYER).equalsIgnoreCase("subsurface")) {
        tally.skip("subsurface layer, which repeats the surface layer's squares");
        return true;
      }
      return false;
    }

    /** Each of these gives the reason when nothing was added. */
    private Optional<String> addOwnGear(Row row) {
      String fleet = gears.fleet(row);
      if (GearCodes.namedIn(header) && (fleet.equals(GearCodes.UNKNOWN) || isUnmodelled(fleet))) {
        return Optional.of(GearCodes.whySkipped(GearCodes.name(row), fleet));
      }
      return addCell(
          row, new GearColumns.Gear(header.index(amount), "", fleet, header.heading(amount)));
    }

    private Optional<String> addColumn(Row row, GearColumns.Gear gear) {
      if (isUnmodelled(gear.fleet())) {
        return Optional.of(GearCodes.whySkipped(gear.name(), gear.fleet()));
      }
      if (gear.fleet().isEmpty() && gear.name().equals(GearColumns.MOBILE)) {
        tally.warn(
            "Mobile gear is not split by fleet, so scenarios leave it out. To use it, give the option gear, as in mobile=otter");
      }
      Heading measure =
          gear.measure().name().isEmpty() ? header.heading(gear.index()) : gear.measure();
      return addCell(
          row, new GearColumns.Gear(gear.index(), gear.name(), gear.fleet(), measure, gear.less()));
    }

    private Optional<String> addCell(Row row, GearColumns.Gear gear) {
      int index = gear.index();
      String fleet = gear.fleet();
      double given = gear.amount(row);
      if (Double.isNaN(given) || Row.isMissingCode(given) || (bySquare && given < 0)) {
        return Optional.of("effort " + row.whyMissing(index));
      }
      if (given < 0 || given > 1e12) {
        throw row.badCell(index, "cannot be an amount of effort");
      }
      double effort = given * units.factor(row, index, gear.measure());
      if (bySquare) {
        int year = periods.yearIfAny(row);
        Optional<CSquare> square = squares.add(row, fleet, year, effort);
        square.ifPresent(at -> overlaps.check(row, year, at, fleet));
        if (square.isEmpty()) {
          noteUnplaced(fleet, effort);
        }
        return square.isPresent()
            ? Optional.empty()
            : Optional.of("c-square missing or outside the domain");
      }
      RectangleCell cell = RectangleCell.of(row);
      Optional<IcesRectangle> rectangle = cell.find(tally, row);
      if (rectangle.isEmpty()) {
        noteUnplaced(fleet, effort);
        return Optional.of(cell.reason());
      }
      meshKnown &= !fleet.equals(Gear.BEAM.key()) || header.has(GearCodes.MESH);
      String country = Words.plain(row.text(Column.COUNTRY)).toUpperCase(Locale.ROOT);
      var key = new Key(periods.year(row), periods.quarter(row), rectangle.get(), fleet, country);
      amounts.merge(key, effort, Double::sum);
      overlaps.check(row, key.year, key.rectangle, FleetIds.listedAs(fleet));
      return Optional.empty();
    }
  }

  private void noteUnplaced(String fleet, double effort) {
    unplacedByTrawling.merge(
        !FleetIds.listedAs(fleet).equals(Gear.OTHER.key()), effort, Double::sum);
  }

  private static boolean isUnmodelled(String fleet) {
    return fleet.equals(Landings.PELAGIC) || fleet.equals(GearCodes.LEFT_OUT);
  }

  @Override
  public Optional<Dataset> finish() {
    gears.unmetCodes().forEach(code -> tally.unused("Options", "gear " + code));
    if (amounts.isEmpty() && squares.isEmpty()) {
      return Optional.empty();
    }
    double factor = units.convert();
    if (units.unit().equals(EffortPattern.SWEPT_AREA_RATIO)) {
      // A sum of ratios means nothing, and the rows are counted as skipped.
      unplacedByTrawling.clear();
    }
    unplacedByTrawling.forEach(
        (trawling, amount) ->
            tally.warn(
                "%s %s of %s could not be placed in a rectangle of the domain"
                    .formatted(
                        Words.count(amount * factor),
                        units.unit(),
                        trawling ? "trawling" : "other fishing")));
    if (bySquare) {
      return Optional.of(squares.finish(units.unit(), factor));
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
    return Optional.of(new Effort(rows, units.unit(), meshKnown));
  }

  private static Effort.Row row(Key key, double amount) {
    return new Effort.Row(key.year, key.quarter, key.rectangle, key.fleet, key.country, amount);
  }
}
