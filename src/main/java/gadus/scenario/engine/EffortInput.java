package gadus.scenario.engine;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.LayerHours;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Origins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The effort that a scenario names: its mean year, and each year that it records. */
public final class EffortInput {
  private static final Supplier<EffortInput> STARTER =
      Suppliers.memoize(
          () -> new EffortInput(Source.STARTER, List.of(BuiltInFleet.effort()), List.of(), null));

  private static final int STALE_AFTER_YEARS = 5;

  private final Source source;

  /** With a fleet in every row. */
  private final List<Effort> datasets;

  /** The c-square layers among the datasets named, whether or not they give the hours. */
  private final List<EffortPattern> layers;

  private final RecordedEffort recorded;
  private final ImmutableSortedSet<Integer> recordedYears;
  private final String unit;

  /** Whether some of the mean year's rows named only a group. */
  private final boolean wasSplit;

  private final EffortField asRecorded;

  private enum Source {
    STARTER,
    TABLES,
    LAYERS
  }

  private EffortInput(
      Source source,
      List<Effort> given,
      List<EffortPattern> layers,
      DataChoice.@Nullable Years years) {
    this.source = source;
    this.layers = layers;
    List<Effort> split =
        source == Source.TABLES ? given.stream().map(BuiltInFleet.split()::apply).toList() : given;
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
    boolean undated =
        source == Source.LAYERS && layers.stream().allMatch(layer -> layer.years().isEmpty());
    recordedYears =
        modelled() || isProxy() || undated
            ? ImmutableSortedSet.of()
            : ImmutableSortedSet.copyOf(RecordedEffort.yearsOf(datasets));
    wasSplit =
        source == Source.LAYERS
            ? !split.get(0).meshKnown()
            : given.stream().anyMatch(this::namesGroups);
  }

  public static EffortInput of(DataChoice data, Inputs inputs) {
    if (data.ids(DataChoice.Kind.EFFORT).isEmpty()) {
      return STARTER.get();
    }
    List<EffortPattern> layers = layers(data, inputs);
    List<Effort> tables =
        data.ids(DataChoice.Kind.EFFORT).stream()
            .filter(id -> !(inputs.datasetById().apply(id) instanceof EffortPattern))
            .map(id -> inputs.typed(id, DataChoice.Kind.EFFORT, Effort.class))
            .toList();
    if (!tables.isEmpty()) {
      return new EffortInput(Source.TABLES, tables, layers, data.effortYears());
    }
    List<EffortPattern> amounts = layers.stream().filter(LayerHours::hasAmounts).toList();
    if (amounts.isEmpty()) {
      return new EffortInput(Source.STARTER, List.of(BuiltInFleet.effort()), layers, null);
    }
    Effort hours = LayerHours.of(amounts, BuiltInFleet.split(), BuiltInFleet.starterYear());
    return new EffortInput(Source.LAYERS, List.of(hours), layers, data.effortYears());
  }

  /** The c-square layers that place effort: those named as effort, then the patterns. */
  public static List<EffortPattern> patterns(DataChoice data, Inputs inputs) {
    List<String> asEffort = data.ids(DataChoice.Kind.EFFORT);
    return Stream.concat(
            layers(data, inputs).stream(),
            data.ids(DataChoice.Kind.EFFORT_PATTERN).stream()
                .filter(id -> !asEffort.contains(id))
                .map(id -> inputs.typed(id, DataChoice.Kind.EFFORT_PATTERN, EffortPattern.class)))
        .toList();
  }

  private static List<EffortPattern> layers(DataChoice data, Inputs inputs) {
    return inputs.datasets(data, DataChoice.Kind.EFFORT, Dataset.class).stream()
        .filter(EffortPattern.class::isInstance)
        .map(EffortPattern.class::cast)
        .toList();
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

  /** The years whose own effort is recorded. Modelled effort has none. */
  public ImmutableSortedSet<Integer> years() {
    return recordedYears;
  }

  /** One of those years, with nothing borrowed. */
  EffortField field(int year, @Nullable Double eurocutterShare) {
    return inHours(mean(datasets, year, year, BuiltInFleet.fleets()), eurocutterShare);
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
    return source == Source.LAYERS
        ? RecordedEffort.ofLayers(efforts, firstYear, lastYear, BuiltInSea.grid(), fleets)
        : new RecordedEffort(efforts, firstYear, lastYear, BuiltInSea.grid(), fleets);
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
    if (source == Source.LAYERS) {
      return "Imported c-square effort"
          + (years().isEmpty() ? ", year not stated" : ", mean of " + years)
          + conversion();
    }
    if (isProxy()) {
      return "Modelled effort: cod landings up to "
          + recorded.lastYear()
          + " over the survey's catch rate";
    }
    return "Imported effort, mean of " + years + conversion();
  }

  /** Of one recorded year. */
  public String label(int year) {
    return "Imported effort of " + year + conversion();
  }

  private String conversion() {
    if (givenUnit().equals(EffortPattern.MW_HOURS) && source == Source.LAYERS) {
      return ", in hours converted from MW-hours at each fleet's mean power";
    }
    return unit.equals(Effort.HOURS) ? "" : ", as a pattern for modelled hours";
  }

  private String givenUnit() {
    boolean converted =
        source == Source.LAYERS
            && layers.stream().anyMatch(layer -> layer.unit().equals(EffortPattern.MW_HOURS));
    return converted ? EffortPattern.MW_HOURS : unit;
  }

  public Origins.Effort describe(Scenario scenario) {
    return new Origins.Effort(
        Origins.Source.of(scenario, DataChoice.Kind.EFFORT, modelled() || isProxy(), label()),
        givenUnit(),
        List.of(recorded.firstYear(), recorded.lastYear()),
        recorded.isQuarterly() ? "quarterly" : "even",
        scenario.data().ids(DataChoice.Kind.EFFORT_PATTERN).isEmpty() && layers.isEmpty()
            ? "sea_area"
            : "c_squares");
  }

  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>(recorded.warnings());
    if (modelled()) {
      warnings.add(
          "Effort is modelled: smooth starter surfaces, which miss local hot spots and boats under 12 m. Import effort before relying on these figures.");
    }
    if (source == Source.LAYERS) {
      warnings.add("VMS layers miss boats under 12 m, and so most nets, lines and pots.");
    }
    if (source != Source.LAYERS && !layers.isEmpty()) {
      warnings.add(
          "The c-square layers under data.effort only place effort inside each rectangle: "
              + (modelled()
                  ? "they do not give hours or MW-hours by gear, so the hours are modelled."
                  : "the hours come from the table."));
    }
    if (isProxy()) {
      warnings.add(Effort.PROXY_CAVEAT);
    }
    if (modelled() && scenario.data().effortYears() != null) {
      warnings.add("data.effort_years has no effect on the modelled effort.");
    }
    warnings.addAll(conversions());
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

  /** Said of hours from well before the starter's year, on which today's answer should not rest. */
  public Optional<String> ageWarning() {
    return years().isEmpty() || recorded.lastYear() > BuiltInFleet.starterYear() - STALE_AFTER_YEARS
        ? Optional.empty()
        : Optional.of(
            "The hours are those of %s, and the fleets have changed since. The ICES VMS layers are more recent."
                .formatted(DataChoice.Years.text(recorded.firstYear(), recorded.lastYear())));
  }

  /** What was done to the recorded amounts, in any year. */
  List<String> conversions() {
    List<String> warnings = new ArrayList<>();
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
    return warnings;
  }
}
