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
import gadus.model.data.Landings;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Landings by year, rectangle and species, and by quarter, fleet and country where they are given.
 */
final class LandingsImporter implements TableImporter {
  /** Live weight comes before landed weight, which is that of gutted fish. */
  private static final Column WEIGHT =
      new Column(
          "landings",
          "Landings, tonnes, landings t, landings tonnes, totwghtlandg, total live weight landed,"
              + " live weight, CLscientificWeight, CLofficialWeight, OfficialLandingsWeight, TotWeight,"
              + " LE_KG_TOT, landed weight, weight, landings kg, weight kg, kg",
          heading -> !heading.unit().contains("%") && heading.kind() != Unit.Kind.MONEY);

  private static final Column OFFICIAL_WEIGHT = new Column("official_landings", "CLofficialWeight");
  private static final Column VALUE =
      new Column(
          "value",
          "Value, totvallandg, total value of landings, CLtotalOfficialLandingsValue,"
              + " OfficialLandingsValue, TotValue, landings value, landed value, revenue, Landings",
          heading ->
              heading.kind() == Unit.Kind.MONEY
                  || (!heading.core().equals("landings")
                      && !Set.of(Unit.Kind.MASS, Unit.Kind.RELATIVE).contains(heading.kind())));
  private static final Column VALUE_EUR =
      new Column(
          "value",
          "Value, landings value, landed value, revenue, Landings",
          heading -> Unit.parse(heading.unit()).currency().equals("EUR"));
  private static final Column CATEGORY =
      new Column("catch_category", "CLcatchCategory, catch category, catch fraction");
  private static final Pattern NOT_LANDED =
      Pattern.compile("(?i)[dr]|(reg)?dis|.*(discard|slipp|releas).*");
  private static final List<Column> KEYS =
      Stream.concat(
              Stream.of(
                  Column.YEAR,
                  Column.RECTANGLE,
                  LandedSpecies.CODE,
                  LandedSpecies.NAME,
                  Column.COUNTRY,
                  Column.QUARTER,
                  Column.MONTH,
                  Column.DATE,
                  Column.LON,
                  Column.LAT,
                  Column.C_SQUARE,
                  CATEGORY),
              GearCodes.COLUMNS.stream())
          .toList();

  private record Key(
      int year,
      int quarter,
      IcesRectangle rectangle,
      String fleet,
      String country,
      String species) {}

  /**
   * The weight that has a value is kept apart, so that a row with no value does not lower the
   * price.
   */
  private static final class Sum {
    double tonnes;
    double valuedTonnes;
    double euros = Double.NaN;
  }

  private final Tally tally;
  private final GearCodes gears;
  private final LandingsUnits units;
  private final LandedSpecies species = new LandedSpecies();
  private final Overlaps overlaps;
  private final Map<Key, Sum> sums = new HashMap<>();
  private double unplacedT;

  LandingsImporter(ImportOptions options, Tally tally) {
    this.tally = tally;
    gears = new GearCodes(options);
    units = new LandingsUnits(options, tally);
    overlaps = new Overlaps(tally, "landings for the same years, species and rectangles");
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(KEYS);
    columns.addAll(3, List.of(WEIGHT, VALUE, Column.UNIT));
    return columns;
  }

  @Override
  public boolean addsUp() {
    return true;
  }

  @Override
  public Consumer<Row> start(Header header) {
    RectangleCell.requireIn(header, tally);
    return new Rows(header)::add;
  }

  /** Reads the rows under one header. */
  private final class Rows {
    private final Header header;
    private final Periods periods;
    private final List<GearColumns.Gear> weights;
    private final List<GearColumns.Gear> values;
    private final Column valueColumn;
    private final Subtotals subtotals;

    Rows(Header header) {
      this.header = header;
      periods = new Periods(header, tally);
      header.leaveOutIfUnclear(GearCodes.COLUMNS, tally);
      header.leaveOutIfUnclear(
          List.of(VALUE_EUR, Column.QUARTER, Column.MONTH, Column.DATE, LandedSpecies.NAME), tally);
      valueColumn = header.has(VALUE_EUR) ? VALUE_EUR : VALUE;
      header.leaveOutIfUnclear(List.of(valueColumn), tally);
      weights =
          header.has(WEIGHT)
              ? List.of()
              : GearColumns.in(header, gears, m -> m.folded().equals("qty"));
      values = GearColumns.in(header, gears, measure -> measure.folded().equals("val"));
      // The logbook data call and the MMO's layers are known to add up all species.
      boolean allSpecies =
          !weights.isEmpty()
              || (header.has(WEIGHT)
                  && header.heading(WEIGHT).folded().matches("totweight|lekgtot"));
      if (!LandedSpecies.namedIn(header)) {
        if (!allSpecies) {
          header.require(LandedSpecies.CODE);
        }
        tally.warn("The landings are of all species together, so they give no species' catch");
      }
      if (weights.isEmpty()) {
        header.require(WEIGHT);
      }
      subtotals =
          new Subtotals(
              header, KEYS, weights.isEmpty() ? header.index(WEIGHT) : weights.get(0).index());
    }

    void add(Row row) {
      if (!subtotals.skips(row, tally)) {
        read(row).ifPresent(tally::skip);
      }
    }

    /** Each of these gives the reason when nothing was added. */
    private Optional<String> read(Row row) {
      String category = row.text(CATEGORY);
      if (NOT_LANDED.matcher(category).matches()) {
        return Optional.of("catch category " + Words.quote(category) + " is not landed");
      }
      if (!category.isEmpty()) {
        tally.warnOfName("Catch categories that were counted as landed", category);
      }
      String fleet = gears.fleet(row);
      if (fleet.equals(GearCodes.LEFT_OUT)) {
        return Optional.of(GearCodes.whySkipped(GearCodes.name(row), fleet));
      }
      if (weights.isEmpty()) {
        if (fleet.equals(GearCodes.UNKNOWN) && !GearCodes.name(row).isEmpty()) {
          tally.warnOfName(
              "Landings of gears that are not known were kept with no fleet", GearCodes.name(row));
        }
        Column weight =
            row.text(WEIGHT).isEmpty() && header.has(OFFICIAL_WEIGHT) ? OFFICIAL_WEIGHT : WEIGHT;
        Optional<GearColumns.Gear> value =
            Optional.of(valueColumn).filter(header::has).map(c -> whole(c, fleet));
        return addCell(row, whole(weight, fleet), value);
      }
      List<Optional<String>> faults =
          weights.stream()
              .filter(gear -> !gear.fleet().equals(GearCodes.LEFT_OUT))
              .map(
                  gear ->
                      addCell(
                          row,
                          gear,
                          values.stream().filter(v -> v.name().equals(gear.name())).findAny()))
              .toList();
      return faults.contains(Optional.<String>empty())
          ? Optional.empty()
          : faults.stream().flatMap(Optional::stream).findFirst();
    }

    private GearColumns.Gear whole(Column column, String fleet) {
      Heading heading = header.heading(column);
      return new GearColumns.Gear(header.index(column), "", fleet, heading);
    }

    private Optional<String> addCell(
        Row row, GearColumns.Gear weight, Optional<GearColumns.Gear> value) {
      double given = weight.amount(row);
      if (!(given >= 0)) {
        return Optional.of(
            "weight " + (given < 0 ? "not given, or negative" : row.whyMissing(weight.index())));
      }
      Optional<String> code =
          LandedSpecies.namedIn(header) ? species.faoCode(row) : Optional.of("");
      if (code.isEmpty()) {
        tally.unused("Species", LandedSpecies.name(row));
        return Optional.of("species not known by that name: give its FAO code, such as COD");
      }
      double tonnes = given * units.tonnesPerUnit(row, weight.index(), weight.measure());
      double euros = value.map(column -> euros(row, column)).orElse(Double.NaN);
      RectangleCell cell = RectangleCell.of(row);
      Optional<IcesRectangle> rectangle = cell.find(tally, row);
      if (rectangle.isEmpty()) {
        unplacedT += tonnes;
        return Optional.of(cell.reason());
      }
      String country = Words.plain(row.text(Column.COUNTRY)).toUpperCase(Locale.ROOT).intern();
      var key =
          new Key(
              periods.year(row),
              periods.quarterIfClear(row),
              rectangle.get(),
              weight.fleet(),
              country,
              code.get());
      Sum sum = sums.computeIfAbsent(key, k -> new Sum());
      sum.tonnes += tonnes;
      if (euros >= 0) {
        sum.valuedTonnes += tonnes;
        sum.euros = euros + (sum.euros >= 0 ? sum.euros : 0);
      }
      overlaps.check(row, key.year, key.rectangle, key.species);
      return Optional.empty();
    }

    /** The weight stands without its value, so a value that cannot be read refuses nothing. */
    private double euros(Row row, GearColumns.Gear column) {
      double value = column.less().isEmpty() ? row.money(column.index()) : column.amount(row);
      if (Double.isNaN(value) && column.less().isEmpty() && !row.text(column.index()).isEmpty()) {
        tally.warnOfRow(
            "Values that are withheld or are not plain numbers were left out", row::where);
      }
      return value >= 0 ? units.euros(row, column.index(), column.measure(), value) : Double.NaN;
    }
  }

  @Override
  public Optional<Dataset> finish() {
    gears.unmetCodes().forEach(code -> tally.unused("Options", "gear " + code));
    units.report();
    if (unplacedT > 0) {
      tally.warn(Words.count(unplacedT) + " t could not be placed in a rectangle of the domain");
    }
    List<Landings.Row> rows =
        sums.entrySet().stream()
            .flatMap(entry -> rows(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparingInt(Landings.Row::year)
                    .thenComparing(Landings.Row::rectangle)
                    .thenComparing(Landings.Row::country)
                    .thenComparing(Landings.Row::faoCode)
                    .thenComparingInt(Landings.Row::quarter)
                    .thenComparing(Landings.Row::fleet))
            .toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Landings(rows));
  }

  private static Stream<Landings.Row> rows(Key key, Sum sum) {
    return Double.isNaN(sum.euros) || sum.valuedTonnes == sum.tonnes
        ? Stream.of(row(key, sum.tonnes, sum.euros))
        : Stream.of(
            row(key, sum.valuedTonnes, sum.euros),
            row(key, sum.tonnes - sum.valuedTonnes, Double.NaN));
  }

  private static Landings.Row row(Key key, double tonnes, double euros) {
    return new Landings.Row(
        key.year, key.quarter, key.rectangle, key.fleet, key.country, key.species, tonnes, euros);
  }
}
