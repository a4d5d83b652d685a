package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Stock summaries (ICES Stock Assessment Graphs), long tables by age, and year-by-age matrices. */
final class AssessmentImporter implements TableImporter {
  static final String NORTH_SEA_COD = "cod.27.47d20";

  /** Since 2023 ICES assesses the North Sea and the west of Scotland as one stock. */
  private static final String NORTHERN_SHELF_COD = "cod.27.46a7d20";

  private static final Column STOCK = new Column("stock", "FishStock, StockKeyLabel, stock code");
  private static final Column PURPOSE = new Column("purpose", "Purpose");
  private static final Column ASSESSED = new Column("assessment_year", "AssessmentYear");
  private static final Column ASSESSMENT_KEY = new Column("assessment_key", "AssessmentKey");
  private static final Column SSB = new Column("ssb", "SSB, StockSize, ssb t");
  private static final Column SSB_KIND = new Column("ssb_kind", "StockSizeDescription");
  private static final Column SSB_UNIT = new Column("ssb_unit", "StockSizeUnits");
  private static final Column MEAN_F =
      new Column("mean_f", "FishingPressure, Fbar, F, F2_4, F2_5, F3_5, F2_6, F3_6, F4_7");
  private static final Column F_KIND = new Column("f_kind", "FishingPressureDescription");
  private static final Column RECRUITS = new Column("recruits", "Recruitment, rec");
  private static final Column RECRUITS_UNIT = new Column("recruits_unit", "UnitOfRecruitment");
  private static final Column RECRUITS_AGE = new Column("recruitment_age", "RecruitmentAge");
  private static final Column CATCH = new Column("catch", "Catches, catch t");
  private static final Column LANDINGS = new Column("landings", "Landings, landings t");
  private static final Column DISCARDS = new Column("discards", "Discards, discards t");
  private static final Column CATCH_UNIT =
      new Column("catch_unit", "CatchesLandingsUnits, CatchesLadingsUnits");
  private static final Column AGE = new Column("age", "Age");
  private static final Column HARVEST_UNIT = new Column("harvest_unit", "harvest.units");

  /** In the order of {@link Assessment.AtAge}. A matrix's file name is matched against them too. */
  private static final List<Column> AT_AGE =
      List.of(
          new Column("f", "harvest, F, fatage, faa"),
          new Column("m", "M, natmort, natural mortality, nm"),
          new Column("numbers", "stock.n, N, natage, naa"),
          new Column("weight", "stock.wt, wstock, sw, west"));

  private static final Pattern AGE_HEADER = Pattern.compile("(?i)(?:age|a|x)?[ _]?(\\d{1,2})[+.]?");

  private record Key(String stock, int year, int age) {}

  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::stock).thenComparingInt(Key::year).thenComparingInt(Key::age);

  /** The summary rows of one stock from one year's assessment. */
  private static final class Edition {
    final Map<Key, double[]> values = new TreeMap<>(ORDER);
    long rows;
  }

  private final ImportOptions options;
  private final Tally tally;
  private final Map<String, TreeMap<Long, Edition>> editions = new TreeMap<>();
  private final Map<Key, double[]> atAge = new TreeMap<>(ORDER);
  private final Map<Integer, Integer> ageByColumn = new HashMap<>();
  private int matrixVariable;

  AssessmentImporter(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(STOCK, Column.YEAR, SSB, MEAN_F, RECRUITS, CATCH, LANDINGS, DISCARDS, AGE));
    columns.addAll(AT_AGE);
    return columns;
  }

  @Override
  public void start(Header header) {
    header.require(Column.YEAR);
    ageByColumn.clear();
    for (int i = 0; i < header.names().size(); i++) {
      var age = AGE_HEADER.matcher(header.names().get(i));
      if (age.matches()) {
        ageByColumn.put(i, Integer.parseInt(age.group(1)));
      }
    }
    if (!ageByColumn.isEmpty()) {
      matrixVariable = matrixVariable(header);
    } else if (header.has(AGE) && AT_AGE.stream().noneMatch(header::has)) {
      header.require(AT_AGE.get(0));
    } else if (!header.has(AGE) && !header.has(MEAN_F) && !header.has(CATCH)) {
      header.require(SSB);
    }
    if (!header.has(STOCK) && options.text("stock").isEmpty()) {
      throw header.problem(
          "missing-stock",
          "the table does not name its stock. Give the option stock, such as " + NORTH_SEA_COD);
    }
  }

  /** Negative for a matrix that no model uses. */
  private int matrixVariable(Header header) {
    String name = Words.fold(options.text("variable").orElse(header.table().file().stem()));
    if (List.of("catage", "maturity", "wcatch").contains(name)) {
      return -1;
    }
    return IntStream.range(0, AT_AGE.size())
        .filter(i -> AT_AGE.get(i).foldedHeaders(ImportOptions.NONE).contains(name))
        .findFirst()
        .orElseThrow(
            () ->
                header.problem(
                    "missing-variable",
                    "the table is by year and age, but does not say of what. Give the option variable as f, m, numbers or weight"));
  }

  @Override
  public void add(Row row) {
    String stock = row.header().has(STOCK) ? row.peek(STOCK) : options.text("stock").orElse("");
    stock = stock.toLowerCase(Locale.ROOT);
    if (stock.startsWith(NORTHERN_SHELF_COD)) {
      tally.skip(
          NORTHERN_SHELF_COD
              + " joins North Sea and west of Scotland cod and cannot be assigned to either: use"
              + " cod.27.47d20 and cod.27.6a, assessed up to 2022");
    } else if (row.ragged() && row.header().has(SSB_KIND) && !stock.startsWith("cod")) {
      tally.skip("the row does not fit the header, and its stock is not needed");
    } else if (stock.isEmpty()) {
      tally.skip("stock not given");
    } else if (!ageByColumn.isEmpty()) {
      addMatrixRow(row, stock);
    } else if (row.header().has(AGE)) {
      addAge(row, stock);
    } else if (!List.of("", "advice").contains(Words.fold(row.text(PURPOSE)))) {
      tally.skip("the assessment's Purpose is " + Words.quote(row.text(PURPOSE)) + ", not Advice");
    } else {
      addSummary(row, stock);
    }
  }

  private void addMatrixRow(Row row, String stock) {
    if (matrixVariable < 0) {
      tally.skip("catch at age and maturity are not used");
      return;
    }
    ageByColumn.forEach(
        (column, age) -> {
          double[] values = new double[AT_AGE.size()];
          Arrays.fill(values, Double.NaN);
          values[matrixVariable] = row.number(column, matrixVariable != 2);
          merge(atAge, new Key(stock, row.year(), age), values, row);
        });
  }

  private void addAge(Row row, String stock) {
    var age = AGE_HEADER.matcher(row.text(AGE));
    double[] values = {
      isOneOf(row, HARVEST_UNIT, "f") ? row.smallNumber(AT_AGE.get(0)) : Double.NaN,
      row.smallNumber(AT_AGE.get(1)),
      row.number(AT_AGE.get(2)),
      row.smallNumber(AT_AGE.get(3))
    };
    int years = age.matches() ? Integer.parseInt(age.group(1)) : row.whole(AGE, 0, 99);
    merge(atAge, new Key(stock, row.year(), years), values, row);
  }

  private void addSummary(Row row, String stock) {
    boolean ssbInTonnes =
        isOneOf(row, SSB_KIND, "ssb", "spawningstockbiomass", "combinedsexssb")
            && isOneOf(row, SSB_UNIT, "tonnes", "t");
    double perTonne = isOneOf(row, CATCH_UNIT, "tonnes", "t") ? 1 : Double.NaN;
    double landingsT = row.number(LANDINGS) * perTonne;
    double catchT = row.number(CATCH) * perTonne;
    double[] values = {
      ssbInTonnes ? row.number(SSB) : Double.NaN,
      isOneOf(row, F_KIND, "f") ? row.smallNumber(MEAN_F) : Double.NaN,
      isOneOf(row, RECRUITS_UNIT, "thousands") ? row.number(RECRUITS) : Double.NaN,
      Double.isNaN(catchT) ? landingsT + row.number(DISCARDS) * perTonne : catchT,
      landingsT,
      Numbers.plain(row.text(RECRUITS_AGE))
    };
    if (Arrays.stream(values, 0, 5).allMatch(Double::isNaN)) {
      tally.skip("no SSB, F, recruits or catch in absolute units");
      return;
    }
    if (catchT < 0.95 * landingsT && stock.startsWith("cod")) {
      tally.warnOfRow("The catch of " + stock + " is below its landings", row::where);
    }
    // Within a year, ICES gives a later assessment a higher key.
    long assessed = (long) row.number(ASSESSED) << 32 | (int) row.number(ASSESSMENT_KEY);
    Edition edition =
        editions
            .computeIfAbsent(stock, s -> new TreeMap<>())
            .computeIfAbsent(assessed, year -> new Edition());
    edition.rows++;
    merge(edition.values, new Key(stock, row.year(), 0), values, row);
  }

  /** Whether a describing cell is empty, or says one of these. */
  private static boolean isOneOf(Row row, Column column, String... folded) {
    String text = Words.fold(row.text(column));
    return text.isEmpty() || List.of(folded).contains(text);
  }

  /** Tables may fill each other's gaps, but may not disagree. */
  private static void merge(Map<Key, double[]> table, Key key, double[] values, Row row) {
    double[] known = table.computeIfAbsent(key, k -> values);
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0) {
        values[i] = Double.NaN;
      }
      if (Double.isNaN(known[i])) {
        known[i] = values[i];
      } else if (Math.abs(known[i] - values[i]) > 1e-9 * known[i]) {
        throw row.problem(
            "duplicate-row",
            "%s has other figures for %d further up. Keep one assessment of each stock, with seasons and sexes combined"
                .formatted(key.stock, key.year));
      }
    }
  }

  @Override
  public Optional<Dataset> finish() {
    List<Assessment.Summary> summaries = new ArrayList<>();
    for (TreeMap<Long, Edition> byYear : editions.values()) {
      byYear
          .headMap(byYear.lastKey())
          .values()
          .forEach(old -> tally.skip("a later assessment of the stock is in the import", old.rows));
      byYear.lastEntry().getValue().values.forEach((key, v) -> summaries.add(summary(key, v)));
    }
    List<Assessment.AtAge> ages = new ArrayList<>();
    atAge.forEach(
        (key, v) ->
            ages.add(new Assessment.AtAge(key.stock, key.year, key.age, v[0], v[1], v[2], v[3])));
    return summaries.isEmpty() && ages.isEmpty()
        ? Optional.empty()
        : Optional.of(new Assessment(summaries, ages));
  }

  /** Recruits are taken to be one year old where the table does not say. */
  private static Assessment.Summary summary(Key key, double[] v) {
    int age = Double.isNaN(v[5]) ? 1 : (int) v[5];
    return new Assessment.Summary(key.stock, key.year, v[0], v[1], v[2], age, v[3], v[4]);
  }
}
