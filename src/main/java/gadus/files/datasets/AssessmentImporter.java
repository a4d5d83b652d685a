package gadus.files.datasets;

import static gadus.files.datasets.StockColumns.AGE;
import static gadus.files.datasets.StockColumns.AREA;
import static gadus.files.datasets.StockColumns.AT_AGE;
import static gadus.files.datasets.StockColumns.B_POINTS;
import static gadus.files.datasets.StockColumns.CATCH;
import static gadus.files.datasets.StockColumns.CATCH_NUMBERS;
import static gadus.files.datasets.StockColumns.CATCH_WEIGHT;
import static gadus.files.datasets.StockColumns.COMPONENT;
import static gadus.files.datasets.StockColumns.F_POINTS;
import static gadus.files.datasets.StockColumns.LANDINGS;
import static gadus.files.datasets.StockColumns.MATURITY;
import static gadus.files.datasets.StockColumns.MEAN_F;
import static gadus.files.datasets.StockColumns.RECRUITS;
import static gadus.files.datasets.StockColumns.SSB;
import static gadus.files.datasets.StockColumns.STOCK;

import gadus.files.datasets.StockColumns.Held;
import gadus.files.datasets.StockRecords.Part;
import gadus.files.datasets.StockRecords.Run;
import gadus.files.datasets.StockRecords.Stock;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Periods;
import gadus.files.tables.Row;
import gadus.files.tables.Unit;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Numbers;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Assessment.Quantity;
import gadus.model.data.Dataset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Stock summaries and reference points (ICES Stock Assessment Graphs), long tables by age,
 * year-by-age matrices, and landings by substock area.
 */
final class AssessmentImporter implements TableImporter {
  private static final Pattern AGE_HEADER = Pattern.compile("(?i)(?:age|a|x)?[ _]?(\\d{1,2})[+.]?");
  private static final Pattern QUARTER_IN_NAME = Pattern.compile("(?i)(?:.*[^a-z])?q([1-4])");
  private static final Map<Column, Quantity> INPUTS =
      Map.of(
          MATURITY, Quantity.MATURITY,
          CATCH_NUMBERS, Quantity.CATCH_THOUSANDS,
          CATCH_WEIGHT, Quantity.CATCH_WEIGHT_KG);

  private final ImportOptions options;
  private final Tally tally;
  private final StockRecords records;
  private final StockNames names;
  private final LowestoftImporter lowestoft;

  AssessmentImporter(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
    records = new StockRecords(tally);
    names = new StockNames(options, tally);
    lowestoft = new LowestoftImporter(options, names, records, tally);
  }

  @Override
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                STOCK,
                COMPONENT,
                Column.YEAR,
                SSB,
                MEAN_F,
                RECRUITS,
                CATCH,
                LANDINGS,
                StockColumns.DISCARDS,
                AGE,
                AREA));
    Stream.of(AT_AGE, F_POINTS, B_POINTS).forEach(columns::addAll);
    return columns;
  }

  @Override
  public boolean readsWhole(InputFile file) {
    return lowestoft.take(file);
  }

  @Override
  public Consumer<Row> start(Header header) {
    Rows rows = new Rows(header);
    return rows::add;
  }

  @Override
  public Optional<Dataset> finish() {
    lowestoft.finish();
    return records.finish().map(found -> found);
  }

  /** Reads the rows under one header. */
  private final class Rows {
    private final Header header;
    private final StockColumns figures;
    private final Map<Integer, Integer> ageByColumn = new HashMap<>();
    private final Column matrixOf;
    private final boolean hasPoints;
    private final boolean onlyPoints;

    Rows(Header header) {
      this.header = header;
      figures = new StockColumns(header, tally);
      header.leaveOutIfUnclear(F_POINTS, tally);
      header.leaveOutIfUnclear(B_POINTS, tally);
      hasPoints = Stream.concat(F_POINTS.stream(), B_POINTS.stream()).anyMatch(header::has);
      onlyPoints = hasPoints && !header.has(Column.YEAR);
      if (!onlyPoints) {
        header.require(Column.YEAR);
      }
      for (int i = 0; i < header.names().size(); i++) {
        var age = AGE_HEADER.matcher(header.names().get(i));
        if (age.matches()) {
          ageByColumn.put(i, Integer.parseInt(age.group(1)));
        }
      }
      matrixOf = ageByColumn.isEmpty() ? AGE : matrixVariable();
      if (ageByColumn.isEmpty() && header.has(AGE)) {
        if (Stream.concat(AT_AGE.stream(), INPUTS.keySet().stream()).noneMatch(header::has)) {
          header.require(StockColumns.F);
        }
      } else if (header.has(AREA)) {
        header.require(LANDINGS);
      } else if (ageByColumn.isEmpty()
          && !onlyPoints
          && !header.has(MEAN_F)
          && !header.has(CATCH)) {
        header.require(SSB);
      }
      if (Stream.of(STOCK, COMPONENT, AREA).noneMatch(header::has)
          && options.text("stock").isEmpty()) {
        throw header.problem("missing-stock", StockNames.ASK);
      }
    }

    private Column matrixVariable() {
      String name = Words.fold(options.text("variable").orElse(header.table().file().stem()));
      return Stream.concat(AT_AGE.stream(), INPUTS.keySet().stream())
          .filter(column -> column.foldedHeaders(ImportOptions.NONE).contains(name))
          .findFirst()
          .orElseThrow(
              () ->
                  header.problem(
                      "missing-variable",
                      "the table is by year and age, but does not say of what. Give the option variable as f, m, numbers or weight"));
    }

    void add(Row row) {
      String key = row.peek(STOCK).toLowerCase(Locale.ROOT);
      if (row.ragged()
          && header.has(StockColumns.SSB_KIND)
          && header.has(STOCK)
          && !key.startsWith("cod")) {
        tally.skip("the row does not fit the header, and its stock is not needed");
        return;
      }
      if (header.has(STOCK) && key.isEmpty()) {
        tally.skip("stock not given");
        return;
      }
      String purpose = row.text(StockColumns.PURPOSE);
      if (!List.of("", "advice").contains(Words.fold(purpose))) {
        tally.skip("the assessment's Purpose is " + Words.quote(purpose) + ", not Advice");
        return;
      }
      Stock stock =
          names
              .of(key, row.text(header.has(AREA) ? AREA : COMPONENT))
              .orElseThrow(() -> row.problem("missing-stock", StockNames.ASK));
      int assessed = (int) row.number(StockColumns.ASSESSED);
      var run =
          new Run(
              assessed > 0 ? assessed : options.assessmentYear().orElse(0),
              (int) row.number(StockColumns.RUN));
      if (!ageByColumn.isEmpty()) {
        addMatrixRow(row, stock, run);
      } else if (header.has(AGE)) {
        addAge(row, stock, run);
      } else if (header.has(AREA)) {
        addAreaLandings(row, stock);
      } else if (onlyPoints) {
        records.countRow(stock, Part.REFERENCE_POINTS, run);
        addReferencePoints(row, stock, run);
      } else {
        addSummary(row, stock, run);
      }
    }

    private void addMatrixRow(Row row, Stock stock, Run run) {
      boolean counts = matrixOf == StockColumns.NUMBERS || matrixOf == CATCH_NUMBERS;
      boolean weights = matrixOf == StockColumns.WEIGHT || matrixOf == CATCH_WEIGHT;
      Quantity input = INPUTS.get(matrixOf);
      ageByColumn.forEach(
          (column, age) -> {
            header.readAs(column, matrixOf.role(), counts ? "thousands" : weights ? "kg" : "");
            double value = row.number(column, !counts);
            if (input != null) {
              records.addInput(stock, input, row.year(), age, value, row::where);
            } else {
              double[] values =
                  AT_AGE.stream().mapToDouble(c -> c == matrixOf ? value : Double.NaN).toArray();
              records.add(stock, Part.AT_AGE, run, row.year(), age, values, row::where);
            }
          });
      if (input == null) {
        records.countRow(stock, Part.AT_AGE, run);
      }
    }

    private void addAge(Row row, Stock stock, Run run) {
      var written = AGE_HEADER.matcher(row.text(AGE));
      int age = written.matches() ? Integer.parseInt(written.group(1)) : row.whole(AGE, 0, 99);
      if (AT_AGE.stream().anyMatch(header::has)) {
        double[] values = {
          isOneOf(row, StockColumns.HARVEST_UNIT, "f")
              ? figures.rate(row, StockColumns.F)
              : Double.NaN,
          figures.rate(row, StockColumns.M),
          figures.figure(row, StockColumns.NUMBERS, Held.THOUSANDS, ""),
          figures.figure(row, StockColumns.WEIGHT, Held.KG, "")
        };
        records.countRow(stock, Part.AT_AGE, run);
        records.add(stock, Part.AT_AGE, run, row.year(), age, values, row::where);
      }
      Map.of(
              Quantity.MATURITY, row.smallNumber(MATURITY),
              Quantity.CATCH_THOUSANDS, figures.figure(row, CATCH_NUMBERS, Held.THOUSANDS, ""),
              Quantity.CATCH_WEIGHT_KG, figures.figure(row, CATCH_WEIGHT, Held.KG, ""))
          .forEach(
              (what, value) -> records.addInput(stock, what, row.year(), age, value, row::where));
    }

    private void addAreaLandings(Row row, Stock stock) {
      int quarter = new Periods(header, tally).quarter(row);
      var named = QUARTER_IN_NAME.matcher(header.table().file().stem());
      if (!header.has(Column.QUARTER) && named.matches()) {
        quarter = Integer.parseInt(named.group(1));
        tally.warn(header.table().name() + " was read as quarter " + quarter + ", from its name");
      }
      double tonnes = figures.figure(row, LANDINGS, Held.TONNES, "");
      if (tonnes >= 0) {
        records.addLandings(stock, row.year(), quarter, tonnes, row::where);
      } else {
        tally.skip("landings not given");
      }
    }

    private void addSummary(Row row, Stock stock, Run run) {
      String catchUnit = massUnit(row, StockColumns.CATCH_UNIT);
      double landingsT = figures.figure(row, LANDINGS, Held.TONNES, catchUnit);
      double catchT = figures.figure(row, CATCH, Held.TONNES, catchUnit);
      double recruits =
          figures.figure(row, RECRUITS, Held.THOUSANDS, row.text(StockColumns.RECRUITS_UNIT));
      String recruitsAge = row.text(StockColumns.RECRUITS_AGE);
      double[] values = {
        biomassT(row, SSB),
        rate(row, MEAN_F),
        recruits,
        Double.isNaN(catchT)
            ? landingsT + figures.figure(row, StockColumns.DISCARDS, Held.TONNES, catchUnit)
            : catchT,
        landingsT,
        Numbers.plain(recruitsAge.isEmpty() ? agesIn(RECRUITS) : recruitsAge)
      };
      if (Arrays.stream(values, 0, 5).allMatch(Double::isNaN)) {
        tally.skip("no SSB, F, recruits or catch in absolute units");
        return;
      }
      if (catchT < 0.95 * landingsT && stock.key().startsWith("cod")) {
        tally.warnOfRow("The catch of " + stock + " is below its landings", row::where);
      }
      if (recruits >= 0 && Double.isNaN(values[5]) && stock.key().startsWith("cod")) {
        tally.warn("The age of the recruits of " + stock + " is not given, and was taken as 1");
      }
      records.countRow(stock, Part.SUMMARY, run);
      records.add(stock, Part.SUMMARY, run, row.year(), 0, values, row::where);
      addReferencePoints(row, stock, run);
    }

    private void addReferencePoints(Row row, Stock stock, Run run) {
      String ages = row.text(StockColumns.F_AGES);
      records.addAgesOfF(stock, run, ages.isEmpty() ? agesIn(MEAN_F) : Words.shorten(ages, 20));
      double[] values =
          Stream.concat(
                  F_POINTS.stream().map(column -> rate(row, column)),
                  B_POINTS.stream().map(column -> biomassT(row, column)))
              .mapToDouble(value -> value)
              .toArray();
      if (hasPoints && !records.addReferencePoints(stock, run, values)) {
        tally.warn(
            "The reference points of " + stock + " differ between rows, and the last were used");
      }
    }

    private double biomassT(Row row, Column column) {
      return isOneOf(row, StockColumns.SSB_KIND, "ssb", "spawningstockbiomass", "combinedsexssb")
          ? figures.figure(row, column, Held.TONNES, massUnit(row, StockColumns.SSB_UNIT))
          : Double.NaN;
    }

    /** A plain "units" column counts only where it holds a mass, since FLR puts the sex there. */
    private String massUnit(Row row, Column own) {
      if (header.has(own)) {
        return row.text(own);
      }
      String plain = row.text(Column.UNIT);
      return !plain.isEmpty() && Unit.parse(plain).kind() == Unit.Kind.MASS ? plain : "";
    }

    private double rate(Row row, Column column) {
      return isOneOf(row, StockColumns.F_KIND, "f") ? figures.rate(row, column) : Double.NaN;
    }

    private String agesIn(Column column) {
      return header.has(column) ? header.heading(column).ages() : "";
    }
  }

  /** Whether a describing cell is empty, or says one of these. */
  private static boolean isOneOf(Row row, Column column, String... folded) {
    String text = Words.fold(row.text(column));
    return text.isEmpty() || List.of(folded).contains(text);
  }
}
