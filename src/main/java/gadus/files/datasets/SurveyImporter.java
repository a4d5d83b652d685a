package gadus.files.datasets;

import gadus.builtin.BuiltInSpecies;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.tables.Table;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.Species;
import gadus.model.data.SpeciesCatalogue;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** DATRAS hauls (HH), catches (HL), age readings (CA) and catch-rate products; and FISHGLOB. */
final class SurveyImporter implements TableImporter {
  static final String CATCH_ALREADY_READ = "catch of a haul already read";

  static final String UNKNOWN_SPECIES = "species with no AphiaID and no code that is known";

  /** Half of the species that the swept-area model reports on. */
  private static final int FEW_TAXA = 24;

  private enum Layout {
    HAULS,
    CATCHES,
    HAULS_WITH_CATCHES,
    RECTANGLE_MEANS,
    AGES
  }

  /** A haul's otoliths of one species, under the codes that survive DATRAS's recodings. */
  private record Sample(int aphiaId, int year, int quarter, String gear, String haul) {}

  private record Aged(
      Header table,
      Sample sample,
      String station,
      RectangleCell area,
      double lengthCm,
      int age,
      int fish) {}

  private final Tally tally;
  private final HaulJoin hauls;
  private final SpeciesCatalogue catalogue = BuiltInSpecies.catalogue();
  private final Map<Table, Integer> files = new HashMap<>();
  private final Map<String, Integer> aphiaByCell = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final Map<Sample, Sample> samples = new HashMap<>();
  private final Map<String, String> stations = new HashMap<>();
  private final List<Aged> aged = new ArrayList<>();
  private final FishglobHauls unmeasured;
  private Layout layout = Layout.HAULS;
  private int file;

  SurveyImporter(Tally tally) {
    this.tally = tally;
    hauls = new HaulJoin(tally);
    unmeasured = new FishglobHauls(tally, names);
  }

  @Override
  public List<Column> columns() {
    return Stream.concat(Datras.COLUMNS.stream(), FishglobHauls.COLUMNS.stream()).toList();
  }

  @Override
  public Consumer<Row> start(Header header) {
    if (FishglobHauls.isIn(header)) {
      unmeasured.start(header);
      return unmeasured::add;
    }
    files.putIfAbsent(header.table(), files.size());
    file = files.getOrDefault(header.table(), 0);
    layout = layoutOf(header);
    header.require(Column.YEAR, Column.QUARTER);
    if (layout != Layout.HAULS) {
      header.require(Datras.LENGTH, speciesColumn(header));
    }
    if (layout != Layout.RECTANGLE_MEANS && layout != Layout.AGES) {
      header.require(Datras.HAUL);
    }
    if (layout == Layout.HAULS || layout == Layout.HAULS_WITH_CATCHES) {
      if (!header.has(Datras.SUBAREA)) {
        RectangleCell.requireIn(header, tally);
      }
      header.require(Datras.MINUTES);
    }
    if (!header.has(Datras.PER_HOUR)) {
      header.require(header.has(Datras.MINUTES) ? Datras.DATA_TYPE : Datras.LENGTH_CODE);
    }
    header.readAs(Datras.MINUTES, "minutes");
    header.readAs(Datras.PER_HOUR, "fish an hour");
    header.readAs(Datras.DISTANCE_M, "m");
    header.readAs(Datras.WIDTH_M, "m");
    header.readAs(Datras.KNOTS, "knots");
    header.readAs(Datras.LENGTH, header.has(Datras.LENGTH_CODE) ? "mm or cm, by its code" : "mm");
    return this::add;
  }

  private static Layout layoutOf(Header header) {
    if (header.has(Datras.PER_HOUR) && !header.has(Datras.HAUL)) {
      if (!header.has(Datras.SUBAREA)) {
        throw header.problem(
            "not-by-rectangle",
            "these catch rates are by roundfish area, and cannot be placed in rectangles. Use DATRAS's"
                + " CPUE per length per subarea, or its exchange data");
      }
      return Layout.RECTANGLE_MEANS;
    }
    if (header.has(Datras.AGE)) {
      return Layout.AGES;
    }
    if (header.has(Datras.NUMBER) || header.has(Datras.PER_HOUR)) {
      return header.has(Datras.MINUTES) ? Layout.HAULS_WITH_CATCHES : Layout.CATCHES;
    }
    if (!header.has(Datras.MINUTES)) {
      throw header.problem(
          "missing-column",
          "this is no DATRAS table: it has none of HaulDur (HH), HLNoAtLngt (HL), Age (CA) and"
              + " CPUE_number_per_hour. "
              + header.list());
    }
    return Layout.HAULS;
  }

  private static Column speciesColumn(Header header) {
    return header.has(Datras.CODE)
        ? Datras.CODE
        : header.has(Datras.NAME) ? Datras.NAME : Datras.APHIA;
  }

  private void add(Row row) {
    switch (layout) {
      case HAULS -> hauls.addTow(file, Tow.of(whole(row), tally), true);
      case AGES -> addAge(row);
      case CATCHES, HAULS_WITH_CATCHES, RECTANGLE_MEANS -> addCatch(row);
    }
  }

  private Row whole(Row row) {
    if (!row.ragged() || !Datras.isOnlyCutShort(row)) {
      return row;
    }
    tally.warnOfRow(
        "HH rows are shorter than their header, and were read since only unused last columns are short",
        row::where);
    return row.trusted();
  }

  private void addCatch(Row row) {
    boolean mean = layout == Layout.RECTANGLE_MEANS;
    var source = new HaulJoin.Source(file, mean ? Tow.meanStation(row) : Datras.station(row));
    if (layout != Layout.CATCHES && !hauls.knows(source)) {
      hauls.addTow(file, mean ? Tow.meanOf(row, tally) : Tow.of(row, tally), false);
    }
    Optional<Counts> counts = hauls.counts(source, row);
    boolean rate = Datras.givesRates(row.header());
    double number = Datras.amount(row, rate ? Datras.PER_HOUR : Datras.NUMBER);
    double lengthCm = Datras.lengthCm(row);
    int aphiaId = aphiaId(row);
    if (counts.isEmpty()) {
      tally.skip(CATCH_ALREADY_READ);
    } else if (Datras.code(row, Datras.SPECIES_VALIDITY).equals("0")) {
      tally.skip("catch marked invalid (SpecVal 0)");
      markMissing(counts.get(), aphiaId);
    } else if (rate && (number == 0 || (Double.isNaN(number) && listsAnEmptyHaul(row)))) {
      // Such a row is how a product lists a haul that caught none of the species.
      counts.get().add(aphiaId, 0, 0);
    } else if (Double.isNaN(number + lengthCm)) {
      tally.skip("catch with no count at length");
      if (mean || !listsAnEmptyHaul(row)) {
        markMissing(counts.get(), aphiaId);
      }
    } else if (aphiaId == 0) {
      tally.skip(UNKNOWN_SPECIES);
    } else {
      counts.get().add(aphiaId, (int) lengthCm, rate ? number : number * raising(row));
    }
  }

  private static void markMissing(Counts counts, int aphiaId) {
    if (aphiaId > 0) {
      counts.markMissing(aphiaId);
    }
  }

  /** A valid record with no length and no total above zero says that none were caught. */
  private boolean listsAnEmptyHaul(Row row) {
    return layout != Layout.RECTANGLE_MEANS
        && !(Datras.amount(row, Datras.LENGTH) > 0)
        && !(Datras.amount(row, Datras.TOTAL) > 0)
        && List.of("", "1").contains(Datras.code(row, Datras.SPECIES_VALIDITY));
  }

  private double raising(Row row) {
    double factor = Datras.amount(row, Datras.RAISING);
    if (factor > 0) {
      return factor;
    }
    tally.warnOfRow("Counts with no SubFactor were taken as the whole catch", row::where);
    return 1;
  }

  /** Zero when the species cannot be told. A superseded id gives way to the catalogue's. */
  private int aphiaId(Row row) {
    String valid = Datras.code(row, Datras.APHIA);
    String code = Datras.code(row, Datras.CODE);
    String type = valid.isEmpty() ? Datras.code(row, Datras.CODE_TYPE) : "W";
    String name = row.text(Datras.NAME);
    return aphiaByCell.computeIfAbsent(
        type + (valid.isEmpty() ? code : valid) + name,
        cell -> {
          int id = Datras.id(row, valid.isEmpty() ? Datras.CODE : Datras.APHIA);
          Optional<Species> known =
              switch (type) {
                case "W" -> catalogue.byAphiaId(id);
                case "T" -> catalogue.byTsn(id);
                default -> catalogue.find(name);
              };
          int aphiaId = known.map(Species::aphiaId).orElse(type.equals("W") ? id : 0);
          if (aphiaId > 0 && !name.isEmpty()) {
            names.putIfAbsent(aphiaId, Words.shorten(name, 100));
          }
          return aphiaId;
        });
  }

  private void addAge(Row row) {
    double age = Datras.amount(row, Datras.AGE);
    double lengthCm = Datras.lengthCm(row);
    double fish = row.header().has(Datras.AGED) ? Datras.amount(row, Datras.AGED) : 1;
    int aphiaId = aphiaId(row);
    if (!(age < 100 && lengthCm > 0 && fish >= 1 && fish < 100_000)) {
      tally.skip("fish with no age, length or count");
    } else if (row.text(Datras.PLUS_GROUP).equals("+")) {
      tally.skip("age given only as a plus group");
    } else if (aphiaId == 0) {
      tally.skip(UNKNOWN_SPECIES);
    } else {
      var sample =
          new Sample(
              aphiaId,
              row.year(),
              row.whole(Column.QUARTER, 1, 4),
              Datras.code(row, Datras.GEAR),
              Datras.haul(row));
      aged.add(
          new Aged(
              row.header(),
              samples.computeIfAbsent(sample, s -> s),
              stations.computeIfAbsent(Datras.station(row), s -> s),
              area(row),
              lengthCm,
              (int) age,
              (int) fish));
    }
  }

  /** Even under AreaType 0, a rectangle, a bare 37 is not 37E0: real files give the row alone. */
  private RectangleCell area(Row row) {
    String type = Datras.code(row, Datras.AREA_TYPE);
    String code =
        row.text(row.header().has(Datras.AREA_CODE) ? Datras.AREA_CODE : Column.RECTANGLE);
    if (!type.isEmpty() && !type.equals("0") && !IcesRectangle.isCode(code)) {
      return new RectangleCell(
          null,
          false,
          "age reading by sampling area, not rectangle, whose haul is not in the import");
    }
    RectangleCell cell = RectangleCell.parse(code);
    cell.find(tally, row);
    return cell;
  }

  private List<Survey.AgeReading> ageReadings() {
    Map<List<Object>, Header> tableOfSample = new HashMap<>();
    var fish =
        new TreeMap<Survey.AgeReading, Integer>(
            Comparator.comparingInt(Survey.AgeReading::aphiaId)
                .thenComparingInt(Survey.AgeReading::year)
                .thenComparingInt(Survey.AgeReading::quarter)
                .thenComparing(Survey.AgeReading::rectangle)
                .thenComparingDouble(Survey.AgeReading::lengthCm)
                .thenComparingInt(Survey.AgeReading::age));
    for (Aged row : aged) {
      Optional<IcesRectangle> rectangle =
          Optional.ofNullable(row.area.rectangle())
              .or(() -> hauls.haulAt(row.station).map(Survey.Haul::rectangle));
      Sample s = row.sample;
      if (rectangle.isEmpty()) {
        tally.skip(row.area.reason());
      } else if (!tableOfSample
          .computeIfAbsent(List.of(s, rectangle.get()), key -> row.table)
          .equals(row.table)) {
        tally.skip("age reading of a haul already read");
      } else {
        fish.merge(
            new Survey.AgeReading(
                s.aphiaId, s.year, s.quarter, rectangle.get(), row.lengthCm, row.age, 0),
            row.fish,
            Integer::sum);
      }
    }
    List<Survey.AgeReading> readings = new ArrayList<>();
    fish.forEach(
        (r, count) ->
            readings.add(
                new Survey.AgeReading(
                    r.aphiaId(),
                    r.year(),
                    r.quarter(),
                    r.rectangle(),
                    r.lengthCm(),
                    r.age(),
                    count)));
    return readings;
  }

  @Override
  public Optional<Dataset> finish() {
    List<Survey.Haul> joined = hauls.finish();
    List<Survey.Haul> kept = new ArrayList<>(Survey.countedOnce(joined));
    kept.sort(Comparator.comparing(Survey.Haul::key));
    if (kept.size() < joined.size()) {
      tally.warn("Rectangle means were left out where the hauls behind them are in the import too");
    }
    List<Survey.Unmeasured> listed = unmeasured.finish();
    var survey = new Survey(kept, ageReadings(), names, Survey.notAmong(kept, listed));
    if (survey.unmeasured().size() < listed.size()) {
      tally.warn("Hauls with no lengths were left out where the import also has them with lengths");
    }
    long taxa = taxa(kept);
    boolean noHauls = survey.allHauls().findAny().isEmpty();
    if (noHauls) {
      tally.warn("The import has age readings and no catches, so it serves for growth alone");
    } else if (!kept.isEmpty() && taxa < FEW_TAXA) {
      tally.warn("The import has catches of only " + taxa + " species, and no data for the others");
    }
    return noHauls && survey.ages().isEmpty() ? Optional.empty() : Optional.of(survey);
  }

  static long taxa(List<Survey.Haul> hauls) {
    return hauls.stream()
        .flatMap(haul -> haul.catches().stream())
        .mapToInt(Survey.Catch::aphiaId)
        .distinct()
        .count();
  }
}
