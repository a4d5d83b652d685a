package gadus.scenario.engine;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Origins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The effort that a scenario names: its mean year, and each year that it records. */
public final class EffortInput {
  private static final Supplier<EffortInput> STARTER =
      Suppliers.memoize(
          () ->
              new EffortInput(
                  Source.STARTER,
                  List.of(BuiltInFleet.effort()),
                  List.of(BuiltInFleet.effort()),
                  null));

  private final Source source;

  /** With a fleet in every row. */
  private final List<Effort> datasets;

  private final RecordedEffort recorded;
  private final String unit;

  /** Whether some of the mean year's rows named only a group. */
  private final boolean wasSplit;

  private final EffortField asRecorded;

  private enum Source {
    STARTER,
    TABLES
  }

  private EffortInput(
      Source source, List<Effort> given, List<Effort> split, DataChoice.@Nullable Years years) {
    this.source = source;
    datasets = split;
    unit = given.get(0).unit();
    recorded =
        years == null
            ? mean(
                split,
                RecordedEffort.firstOfLastYears(split),
                Integer.MAX_VALUE,
                BuiltInFleet.fleets())
            : mean(split, years.first(), years.last(), BuiltInFleet.fleets());
    asRecorded = recorded.field(BuiltInFleet::inshoreShare);
    wasSplit = given.stream().anyMatch(this::namesGroups);
  }

  public static EffortInput of(DataChoice data, Inputs inputs) {
    List<Effort> tables = inputs.datasets(data, DataChoice.Kind.EFFORT, Effort.class);
    if (tables.isEmpty()) {
      return STARTER.get();
    }
    return new EffortInput(
        Source.TABLES,
        tables,
        tables.stream().map(BuiltInFleet.split()::apply).toList(),
        data.effortYears());
  }

  public RecordedEffort recorded() {
    return recorded;
  }

  public boolean modelled() {
    return source == Source.STARTER;
  }

  /** The mean year. Fleets of which the data say nothing have the starter's hours. */
  EffortField field(@Nullable Double eurocutterShare) {
    EffortField field = inHours(recorded, eurocutterShare);
    return modelled() ? field : field.filledFrom(STARTER.get().asRecorded);
  }

  /** The mean year as the fits that know only the three groups take it. */
  EffortField groupField(@Nullable Double eurocutterShare) {
    List<Effort> trawls = datasets.stream().map(BuiltInFleet.split()::byGroup).toList();
    boolean hasTrawls = !modelled() && asRecorded.isKnown(BuiltInFleet.fleets().first(Gear.BEAM));
    RecordedEffort groups =
        hasTrawls
            ? mean(trawls, recorded.firstYear(), recorded.lastYear(), BuiltInFleet.groups())
            : RecordedEffort.ofLastYears(
                List.of(BuiltInFleet.groupEffort()), BuiltInSea.grid(), BuiltInFleet.groups());
    return groups.field(inshoreShare(eurocutterShare));
  }

  private RecordedEffort mean(List<Effort> efforts, int firstYear, int lastYear, Fleets fleets) {
    return new RecordedEffort(efforts, firstYear, lastYear, BuiltInSea.grid(), fleets);
  }

  private EffortField inHours(RecordedEffort effort, @Nullable Double eurocutterShare) {
    EffortField field = effort.field(inshoreShare(eurocutterShare));
    return unit.equals(Effort.HOURS)
        ? field
        : field.inHours(Maps.toMap(field.fleets().all(), this::hoursPerUnit));
  }

  private static ToDoubleFunction<IcesRectangle> inshoreShare(@Nullable Double eurocutterShare) {
    return r -> eurocutterShare == null ? BuiltInFleet.inshoreShare(r) : eurocutterShare;
  }

  /** Gives the mean year the hours that the starter has in the same rectangles. */
  private double hoursPerUnit(Fleet fleet) {
    double hours =
        BuiltInSea.grid().rectangles().stream()
            .filter(asRecorded::isKnown)
            .mapToDouble(r -> STARTER.get().asRecorded.hours(fleet, r))
            .sum();
    return hours > 0 && asRecorded.totalHours(fleet) > 0 ? hours / asRecorded.totalHours(fleet) : 0;
  }

  /** Beam trawls that are told apart from shrimpers are one fleet. */
  private boolean namesGroups(Effort effort) {
    Set<String> groups =
        Arrays.stream(Gear.values())
            .filter(
                g ->
                    BuiltInFleet.fleets().in(g).stream()
                            .filter(f -> f.inGroupHours() || !effort.meshKnown())
                            .count()
                        > 1)
            .map(Gear::key)
            .collect(toSet());
    return effort.rows().stream()
        .anyMatch(
            row ->
                groups.contains(row.fleet())
                    && row.year() >= recorded.firstYear()
                    && row.year() <= recorded.lastYear());
  }

  private boolean isProxy() {
    return unit.equals(Effort.PROXY_UNITS);
  }

  public String label() {
    String years = DataChoice.Years.text(recorded.firstYear(), recorded.lastYear());
    if (modelled()) {
      return "Modelled effort: smooth surfaces fitted to the ICES VMS layers of about " + years;
    }
    if (isProxy()) {
      return "Modelled effort: cod landings up to "
          + recorded.lastYear()
          + " over the survey's catch rate";
    }
    return "Imported effort, mean of "
        + years
        + (unit.equals(Effort.HOURS) ? "" : ", as a pattern for modelled hours");
  }

  public Origins.Effort describe(Scenario scenario) {
    return new Origins.Effort(
        Origins.Source.of(scenario, DataChoice.Kind.EFFORT, modelled() || isProxy(), label()),
        unit,
        List.of(recorded.firstYear(), recorded.lastYear()),
        recorded.isQuarterly() ? "quarterly" : "even",
        scenario.data().ids(DataChoice.Kind.EFFORT_PATTERN).isEmpty() ? "sea_area" : "c_squares");
  }

  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>(recorded.warnings());
    if (modelled()) {
      warnings.add(
          "Effort is modelled: smooth starter surfaces, which miss local hot spots and boats under 12 m. Import effort before relying on these figures.");
    }
    if (isProxy()) {
      warnings.add(Effort.PROXY_CAVEAT);
    }
    if (modelled() && scenario.data().effortYears() != null) {
      warnings.add("data.effort_years has no effect on the modelled effort.");
    }
    if (!unit.equals(Effort.HOURS)) {
      warnings.add(
          "The effort is in "
              + unit
              + ", not hours, so it gives only the pattern: each fleet's total is that of the modelled effort.");
    }
    if (wasSplit) {
      warnings.add(
          "Some of the effort names only a group of fleets, such as beam or otter trawls. It was split between the fleets by a modelled share, which varies smoothly over the sea."
              + (datasets.stream().allMatch(Effort::meshKnown)
                  ? ""
                  : " With no mesh sizes, the beam hours include shrimpers."));
    }
    List<String> borrowed =
        BuiltInFleet.fleets().all().stream()
            .filter(fleet -> !asRecorded.isKnown(fleet) && STARTER.get().asRecorded.isKnown(fleet))
            .map(Fleet::title)
            .toList();
    if (!borrowed.isEmpty()) {
      warnings.add(
          "These fleets are not in the effort data, so their hours are modelled: "
              + String.join("; ", borrowed)
              + ".");
    }
    return warnings;
  }
}
