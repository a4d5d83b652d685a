package gadus.model.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import com.google.errorprone.annotations.FormatMethod;
import gadus.model.BadInputException;
import gadus.model.data.Effort;
import gadus.model.data.Effort.Row;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The mean year of some effort datasets, and what had to be assumed to get it.
 *
 * <p>A row that names only a group counts for that group's first fleet, unless a {@link FleetSplit}
 * has shared it out beforehand.
 *
 * <p>Effort files list no zeros, so a missing row may mean no fishing or no data. They do tend to
 * cover a {@link ReportingArea} whole or not at all. An area with rows in half of its sea therefore
 * counts as covered, with no fishing where it has no row; elsewhere rows speak only for their own
 * rectangles. A file that covers a little over half of an area is misread as covering all of it.
 */
public final class RecordedEffort {
  private static final int DEFAULT_YEARS = 3;

  /** An area with rows in this share of its sea is covered whole. */
  private static final double COVERING_SHARE = 0.5;

  private static final double LAYER_COVERING_SHARE = 0.97;

  /** Rows in any other area are strays, if they hold less than this share of the effort. */
  private static final double STRAY_SHARE = 0.01;

  private final SeaGrid grid;
  private final Fleets fleets;
  private final List<String> warnings = new ArrayList<>();
  private final TreeSet<Integer> years;
  private final BitSet known = new BitSet();
  private final BitSet recordedFleets = new BitSet();
  private final BitSet toldApart = new BitSet();
  private final Map<String, Fleet> fleetByKey = new HashMap<>();
  private final double[][] hours;
  private final SortedMap<String, double[][]> countryHours = new TreeMap<>();
  private final boolean quarterly;

  /** The mean of the datasets' last three years. */
  public static RecordedEffort ofLastYears(List<Effort> datasets, SeaGrid grid, Fleets fleets) {
    return new RecordedEffort(
        datasets, firstOfLastYears(datasets), Integer.MAX_VALUE, grid, fleets);
  }

  public static int firstOfLastYears(List<Effort> datasets) {
    List<Integer> all = List.copyOf(yearsOf(datasets));
    return all.isEmpty() ? 0 : all.get(Math.max(0, all.size() - DEFAULT_YEARS));
  }

  /** The mean of those years from the first to the last that the datasets have. */
  public RecordedEffort(
      List<Effort> datasets, int firstYear, int lastYear, SeaGrid grid, Fleets fleets) {
    this(datasets, firstYear, lastYear, grid, fleets, COVERING_SHARE, STRAY_SHARE);
  }

  /** Of c-square layers, whose edges follow no reporting area, and which have no strays. */
  public static RecordedEffort ofLayers(
      List<Effort> layers, int firstYear, int lastYear, SeaGrid grid, Fleets fleets) {
    return new RecordedEffort(layers, firstYear, lastYear, grid, fleets, LAYER_COVERING_SHARE, 0);
  }

  private RecordedEffort(
      List<Effort> datasets,
      int firstYear,
      int lastYear,
      SeaGrid grid,
      Fleets fleets,
      double coveringShare,
      double strayShare) {
    this.grid = grid;
    this.fleets = fleets;
    hours = new double[fleets.size()][Monthly.SIZE];
    fleets.choices().forEach(set -> fleetByKey.put(set.key(), fleets.first(set)));
    if (datasets.stream().map(Effort::unit).distinct().count() > 1) {
      throw new BadInputException(
          "mixed-effort-units",
          "data.effort joins datasets in different units: convert them to hours when importing");
    }
    List<Row> rows = merged(datasets, firstYear, lastYear);
    years = rows.stream().map(Row::year).collect(toCollection(TreeSet::new));
    if (years.isEmpty()) {
      throw new BadInputException(
          "no-effort-in-years",
          "data.effort_years: the effort has none of these years; it has " + yearsOf(datasets));
    }
    if (lastYear != Integer.MAX_VALUE && years.size() < lastYear - firstYear + 1) {
      warnings.add("Of the effort years asked for, the data have only " + years + ".");
    }
    double all = amount(rows);
    rows.stream()
        .collect(
            groupingBy(row -> ReportingArea.of(row.rectangle()), TreeMap::new, Collectors.toList()))
        .forEach((area, inArea) -> cover(area, inArea, coveringShare, strayShare * all));
    addUp(rows);
    coverTrawls();
    quarterly = rows.stream().anyMatch(row -> row.quarter() > 0);
    warnOfGaps(rows, datasets.get(0).unit());
  }

  /** The field, with a given share of each rectangle's beam hours taken as eurocutters. */
  public EffortField field(ToDoubleFunction<IcesRectangle> eurocutterShare) {
    return EffortField.of(
        new EffortField.Coverage(grid, fleets, known, recordedFleets, toldApart, eurocutterShare),
        hours,
        countryHours);
  }

  public int firstYear() {
    return years.first();
  }

  public int lastYear() {
    return years.last();
  }

  /** Whether the data say when in the year the hours fall. */
  public boolean isQuarterly() {
    return quarterly;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public static SortedSet<Integer> yearsOf(List<Effort> datasets) {
    return datasets.stream()
        .flatMap(effort -> effort.rows().stream())
        .map(Row::year)
        .collect(toCollection(TreeSet::new));
  }

  private record Slot(int year, IcesRectangle rectangle, FleetSet fishing) {}

  /** Files differ in how finely they tell trawls apart, so all of a group's are one report. */
  private Slot slot(Row row) {
    Fleet fleet = fleet(row);
    boolean trawls = EffortField.TRAWLS.contains(fleet.group());
    return new Slot(row.year(), row.rectangle(), trawls ? fleet.group() : fleet);
  }

  private Fleet fleet(Row row) {
    return requireNonNull(fleetByKey.get(row.fleet()));
  }

  /** Where two datasets report the same fishing, the one listed first counts. */
  private List<Row> merged(List<Effort> datasets, int firstYear, int lastYear) {
    List<Row> merged = new ArrayList<>();
    Map<Slot, Set<String>> reported = new HashMap<>();
    long repeated = 0;
    for (Effort dataset : datasets) {
      List<Row> rows =
          dataset.rows().stream()
              .filter(r -> r.year() >= firstYear && r.year() <= lastYear)
              .filter(r -> fleetByKey.containsKey(r.fleet()))
              .toList();
      List<Row> fresh = rows.stream().filter(row -> isFresh(row, reported)).toList();
      repeated += rows.size() - fresh.size();
      fresh.forEach(
          row -> reported.computeIfAbsent(slot(row), s -> new HashSet<>()).add(row.country()));
      merged.addAll(fresh);
      if (dataset.meshKnown() && !fresh.isEmpty()) {
        fleets.all().forEach(fleet -> toldApart.set(fleet.index(), !fleet.inGroupHours()));
      }
    }
    if (repeated > 0) {
      warn(
          "%,d effort rows repeat the year, rectangle and gear of a dataset listed earlier, and were left out.",
          repeated);
    }
    return merged;
  }

  private boolean isFresh(Row row, Map<Slot, Set<String>> reported) {
    Set<String> countries = reported.getOrDefault(slot(row), Set.of());
    return countries.isEmpty()
        || !(row.country().isEmpty()
            || countries.contains("")
            || countries.contains(row.country()));
  }

  private void cover(ReportingArea area, List<Row> rows, double coveringShare, double mostStray) {
    Set<IcesRectangle> listed = rows.stream().map(Row::rectangle).collect(toSet());
    List<IcesRectangle> whole =
        grid.rectangles().stream().filter(r -> ReportingArea.of(r) == area).toList();
    List<IcesRectangle> withRows = whole.stream().filter(listed::contains).toList();
    if (seaKm2(withRows) >= coveringShare * seaKm2(whole)) {
      whole.forEach(rectangle -> known.set(rectangle.index()));
    } else if (amount(rows) >= mostStray) {
      withRows.forEach(rectangle -> known.set(rectangle.index()));
    }
  }

  /** Each area is averaged over the years in which it has rows. */
  private void addUp(List<Row> rows) {
    Map<ReportingArea, Set<Integer>> yearsByArea =
        rows.stream()
            .collect(groupingBy(r -> ReportingArea.of(r.rectangle()), mapping(Row::year, toSet())));
    boolean hasCountries = rows.stream().anyMatch(row -> !row.country().isEmpty());
    for (Row row : rows) {
      Fleet fleet = fleet(row);
      if (isPlaced(row)) {
        recordedFleets.set(fleet.index());
        int count = yearsByArea.getOrDefault(ReportingArea.of(row.rectangle()), years).size();
        add(row, count, hours[fleet.index()]);
        if (hasCountries) {
          add(
              row,
              count,
              countryHours
                  .computeIfAbsent(row.country(), c -> new double[hours.length][Monthly.SIZE])[
                  fleet.index()]);
        }
      }
    }
  }

  /** A file with any trawls speaks for all trawls: those with no rows did not fish. */
  private void coverTrawls() {
    List<Fleet> trawls = fleets.all().stream().filter(f -> f.isIn(EffortField.TRAWLS)).toList();
    if (trawls.stream().anyMatch(fleet -> recordedFleets.get(fleet.index()))) {
      trawls.forEach(fleet -> recordedFleets.set(fleet.index()));
    }
  }

  private static void add(Row row, int yearCount, double[] into) {
    int from = row.quarter() == 0 ? 0 : 3 * row.quarter() - 3;
    int to = row.quarter() == 0 ? Months.COUNT : from + 3;
    double perDay = row.amount() / yearCount / (Months.firstDay(to) - Months.firstDay(from));
    for (int month = from; month < to; month++) {
      into[Monthly.at(month, row.rectangle())] += perDay * Months.days(month);
    }
  }

  private void warnOfGaps(List<Row> rows, String unit) {
    double unplaced = amount(rows.stream().filter(row -> !isPlaced(row)).toList()) / years.size();
    if (unplaced >= 1) {
      warn(
          "%,.0f %s a year were left out: they lie on land, or in areas that the effort data barely touch.",
          unplaced, unit);
    }
    for (int year : years) {
      Set<Integer> quarters =
          rows.stream().filter(row -> row.year() == year).map(Row::quarter).collect(toSet());
      if (!quarters.contains(0) && quarters.size() < 4) {
        warn(
            "The effort of %d has only %d of the four quarters; the others count as unfished.",
            year, quarters.size());
      }
    }
  }

  private boolean isPlaced(Row row) {
    return known.get(row.rectangle().index());
  }

  private double seaKm2(List<IcesRectangle> rectangles) {
    return rectangles.stream().mapToDouble(grid::seaKm2).sum();
  }

  private static double amount(List<Row> rows) {
    return rows.stream().mapToDouble(Row::amount).sum();
  }

  @FormatMethod
  private void warn(String format, Object... values) {
    warnings.add(String.format(Locale.ROOT, format, values));
  }
}
