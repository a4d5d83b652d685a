package gadus.files.datasets;

import static gadus.model.data.Assessment.NORTHERN_SHELF_COD;

import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.data.Assessment;
import gadus.model.data.Assessment.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Gathers the figures of any number of assessment tables, and keeps each stock's latest assessment.
 * A benchmark can rescale a whole series, so figures of two assessments are never mixed.
 */
final class StockRecords {
  /** A stock or a substock. */
  record Stock(String key, String component) {
    @Override
    public String toString() {
      return component.isEmpty() ? key : key + " (" + component + ")";
    }
  }

  /** Either is 0 when not stated. Within a year, ICES gives a later assessment a higher key. */
  record Run(int year, int key) {
    boolean mayBe(Run other) {
      return (year == 0 || other.year == 0 || year == other.year)
          && (key == 0 || other.key == 0 || key == other.key);
    }
  }

  /** The tables of an assessment's results. Each row's values are in the order of its record. */
  enum Part {
    SUMMARY,
    AT_AGE,
    REFERENCE_POINTS
  }

  private record Key(int year, int age) {}

  private record InputKey(Stock stock, Quantity quantity, Key when) {}

  private record AreaKey(Stock stock, int year, int quarter) {}

  private static final Comparator<Stock> STOCKS =
      Comparator.comparing(Stock::key).thenComparing(Stock::component);
  private static final Comparator<Key> KEYS =
      Comparator.comparingInt(Key::year).thenComparingInt(Key::age);

  /** One part of one assessment of one stock. */
  private static final class Edition {
    final Map<Key, double[]> values = new TreeMap<>(KEYS);
    long rows;
    int assessmentYear;
    String fAges = "";
  }

  private final Tally tally;
  private final Map<Stock, Map<Part, NavigableMap<Run, Edition>>> editions = new TreeMap<>(STOCKS);
  private final Map<InputKey, double[]> inputs =
      new TreeMap<>(
          Comparator.comparing(InputKey::stock, STOCKS)
              .thenComparing(InputKey::quantity)
              .thenComparing(InputKey::when, KEYS));
  private final Map<AreaKey, double[]> areaLandings =
      new TreeMap<>(
          Comparator.comparing(AreaKey::stock, STOCKS)
              .thenComparingInt(AreaKey::year)
              .thenComparingInt(AreaKey::quarter));

  StockRecords(Tally tally) {
    this.tally = tally;
  }

  private NavigableMap<Run, Edition> runs(Stock stock, Part part) {
    return editions
        .computeIfAbsent(stock, s -> new TreeMap<>())
        .computeIfAbsent(
            part,
            p -> new TreeMap<>(Comparator.comparingInt(Run::year).thenComparingInt(Run::key)));
  }

  private Edition edition(Stock stock, Part part, Run run) {
    return runs(stock, part).computeIfAbsent(run, r -> new Edition());
  }

  /** Notes a row of the file, which is counted as skipped if its assessment is not kept. */
  void countRow(Stock stock, Part part, Run run) {
    edition(stock, part, run).rows++;
  }

  void add(
      Stock stock, Part part, Run run, int year, int age, double[] values, Supplier<String> where) {
    double[] known =
        edition(stock, part, run).values.computeIfAbsent(new Key(year, age), k -> values);
    merge(known, values, () -> where.get() + ": " + stock + " has other figures for " + year);
  }

  /** A summary repeats them on every row. False if they differ from those of an earlier row. */
  boolean addReferencePoints(Stock stock, Run run, double[] values) {
    double[] known =
        edition(stock, Part.REFERENCE_POINTS, run)
            .values
            .computeIfAbsent(new Key(0, 0), k -> values);
    boolean agree = true;
    for (int i = 0; i < values.length; i++) {
      agree &= !(Math.abs(known[i] - values[i]) > 0);
      known[i] = values[i] > 0 ? values[i] : known[i] > 0 ? known[i] : Double.NaN;
    }
    return agree;
  }

  void addAgesOfF(Stock stock, Run run, String ages) {
    if (!ages.isEmpty()) {
      edition(stock, Part.REFERENCE_POINTS, run).fAges = ages;
    }
  }

  void addInput(
      Stock stock, Quantity quantity, int year, int age, double value, Supplier<String> where) {
    if (value >= 0) {
      double[] values = {value};
      merge(
          inputs.computeIfAbsent(new InputKey(stock, quantity, new Key(year, age)), k -> values),
          values,
          () -> where.get() + ": " + stock + " has other figures for " + year);
    }
  }

  void addLandings(Stock stock, int year, int quarter, double tonnes, Supplier<String> where) {
    double[] values = {tonnes};
    merge(
        areaLandings.computeIfAbsent(new AreaKey(stock, year, quarter), k -> values),
        values,
        () -> where.get() + ": " + stock + " has other landings for " + year);
  }

  /** Tables may fill each other's gaps, but may not disagree. */
  private static void merge(double[] known, double[] values, Supplier<String> conflict) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < 0) {
        values[i] = Double.NaN;
      }
      if (Double.isNaN(known[i])) {
        known[i] = values[i];
      } else if (Math.abs(known[i] - values[i]) > 1e-9 * known[i]) {
        throw new BadInputException(
            "duplicate-row",
            conflict.get()
                + " further up. Keep one assessment of each stock, with seasons and sexes combined");
      }
    }
  }

  Optional<Assessment> finish() {
    List<Assessment.Summary> summaries = new ArrayList<>();
    List<Assessment.AtAge> ages = new ArrayList<>();
    List<Assessment.ReferencePoints> points = new ArrayList<>();
    for (Stock s : List.copyOf(editions.keySet())) {
      dropUnnamedSubstocks(s);
      Run run = latest(s);
      Edition summary = keep(s, Part.SUMMARY, run);
      Edition atAge = keep(s, Part.AT_AGE, run);
      summary.values.forEach(
          (key, v) ->
              summaries.add(
                  // Recruits are taken to be one year old where the table does not say.
                  new Assessment.Summary(
                      s.key,
                      s.component,
                      summary.assessmentYear,
                      key.year,
                      v[0],
                      v[1],
                      v[2],
                      Double.isNaN(v[5]) ? 1 : (int) v[5],
                      v[3],
                      v[4])));
      atAge.values.forEach(
          (key, v) ->
              ages.add(
                  new Assessment.AtAge(
                      s.key,
                      s.component,
                      atAge.assessmentYear,
                      key.year,
                      key.age,
                      v[0],
                      v[1],
                      v[2],
                      v[3])));
      referencePoints(s, run).ifPresent(points::add);
    }
    List<Assessment.Input> observed = new ArrayList<>();
    inputs.forEach(
        (k, v) ->
            observed.add(
                new Assessment.Input(
                    k.stock.key, k.stock.component, k.quantity, k.when.year, k.when.age, v[0])));
    List<Assessment.AreaLandings> landed = new ArrayList<>();
    areaLandings.forEach(
        (k, v) ->
            landed.add(
                new Assessment.AreaLandings(
                    k.stock.key, k.stock.component, k.year, k.quarter, v[0])));
    return Optional.of(new Assessment(summaries, ages, points, observed, landed))
        .filter(found -> !points.isEmpty() || found.years().findAny().isPresent());
  }

  private Optional<Assessment.ReferencePoints> referencePoints(Stock stock, Run run) {
    Edition edition = keep(stock, Part.REFERENCE_POINTS, run);
    double[] none = new double[6];
    Arrays.fill(none, Double.NaN);
    double[] v = edition.values.values().stream().findAny().orElse(none);
    if (edition.fAges.isEmpty() && Arrays.equals(v, none)) {
      tally.skip("no reference point in absolute units", edition.rows);
      return Optional.empty();
    }
    return Optional.of(
        new Assessment.ReferencePoints(
            stock.key,
            stock.component,
            edition.assessmentYear,
            edition.fAges,
            v[0],
            v[1],
            v[2],
            v[3],
            v[4],
            v[5]));
  }

  /** Without their names, the last of the substocks would pass for the whole stock. */
  private void dropUnnamedSubstocks(Stock stock) {
    if (!stock.equals(new Stock(NORTHERN_SHELF_COD, ""))) {
      return;
    }
    for (Part part : List.of(Part.SUMMARY, Part.REFERENCE_POINTS)) {
      NavigableMap<Run, Edition> runs = runs(stock, part);
      List<Run> assessed =
          runs.entrySet().stream()
              .filter(run -> run.getValue().values.values().stream().anyMatch(v -> v[0] > 0))
              .map(Map.Entry::getKey)
              .toList();
      for (Run run : assessed) {
        if (assessed.stream().filter(other -> other.year == run.year).count() > 1) {
          tally.skip(
              "a substock of " + NORTHERN_SHELF_COD + " that no AssessmentComponent column names",
              edition(stock, part, run).rows);
          runs.remove(run);
        }
      }
    }
  }

  /** That of the latest summary, since a file of reference points also lists replaced runs. */
  private Run latest(Stock stock) {
    Run latest = new Run(0, 0);
    for (Part part : Part.values()) {
      for (Run run : runs(stock, part).descendingKeySet()) {
        if (run.mayBe(latest)) {
          latest = new Run(Math.max(run.year, latest.year), Math.max(run.key, latest.key));
          break;
        }
      }
    }
    return latest;
  }

  private Edition keep(Stock stock, Part part, Run wanted) {
    var kept = new Edition();
    boolean found = false;
    for (var run : runs(stock, part).descendingMap().entrySet()) {
      Edition edition = run.getValue();
      boolean hasFigures = !edition.values.isEmpty() || edition.rows > 0;
      if (run.getKey().mayBe(wanted) && !(found && hasFigures)) {
        kept.values.putAll(edition.values);
        kept.assessmentYear = Math.max(kept.assessmentYear, run.getKey().year);
        kept.rows += edition.rows;
        kept.fAges = kept.fAges.isEmpty() ? edition.fAges : kept.fAges;
        found |= hasFigures;
      } else {
        tally.skip("a later assessment of the stock is in the import", edition.rows);
      }
    }
    return kept;
  }
}
