package gadus.scenario.engine;

import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.model.data.Effort;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Origins;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The effort that a scenario names, as a mean year. */
public record EffortInput(
    RecordedEffort recorded, boolean modelled, String unit, boolean meshKnown) {
  public static EffortInput of(DataChoice data, Inputs inputs) {
    List<Effort> datasets = inputs.datasets(data, DataChoice.Kind.EFFORT, Effort.class);
    if (datasets.isEmpty()) {
      return starter();
    }
    SeaGrid grid = BuiltInSea.grid();
    DataChoice.Years years = data.effortYears();
    return new EffortInput(
        years == null
            ? RecordedEffort.ofLastYears(datasets, grid, BuiltInFleet.fleets())
            : new RecordedEffort(
                datasets, years.first(), years.last(), grid, BuiltInFleet.fleets()),
        false,
        datasets.get(0).unit(),
        datasets.stream().allMatch(Effort::meshKnown));
  }

  private static EffortInput starter() {
    var recorded =
        RecordedEffort.ofLastYears(
            List.of(BuiltInFleet.effort()), BuiltInSea.grid(), BuiltInFleet.fleets());
    return new EffortInput(recorded, true, Effort.HOURS, false);
  }

  EffortField field(@Nullable Double eurocutterShare) {
    EffortField field =
        recorded.field(
            r -> eurocutterShare == null ? BuiltInFleet.inshoreShare(r) : eurocutterShare);
    return unit.equals(Effort.HOURS) ? field : field.inHours(hoursPerUnit(field));
  }

  /** Gives a pattern the starter's hours: its own where it has them, else its mean per km². */
  private static Map<Gear, Double> hoursPerUnit(EffortField pattern) {
    EffortField starter = starter().field(0.0);
    SeaGrid grid = starter.grid();
    double starterKm2 =
        grid.rectangles().stream().filter(starter::isKnown).mapToDouble(grid::seaKm2).sum();
    Map<Gear, Double> factors = new EnumMap<>(Gear.class);
    for (Gear gear : EffortField.TRAWLS) {
      double perKm2 = starter.totalHours(gear) / starterKm2;
      double hours = 0;
      for (IcesRectangle r : grid.rectangles()) {
        if (pattern.isKnown(r)) {
          hours += starter.isKnown(r) ? starter.hours(gear, r) : perKm2 * grid.seaKm2(r);
        }
      }
      factors.put(gear, pattern.totalHours(gear) > 0 ? hours / pattern.totalHours(gear) : 0);
    }
    return factors;
  }

  private boolean isProxy() {
    return unit.equals(Effort.PROXY_UNITS);
  }

  public String label() {
    String years = DataChoice.Years.text(recorded.firstYear(), recorded.lastYear());
    if (modelled) {
      return "Modelled effort: a smooth surface fitted to the hours of "
          + years
          + " (Couce et al. 2020)";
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
        Origins.Source.of(scenario, DataChoice.Kind.EFFORT, modelled || isProxy(), label()),
        unit,
        List.of(recorded.firstYear(), recorded.lastYear()),
        recorded.isQuarterly() ? "quarterly" : "even",
        scenario.data().ids(DataChoice.Kind.EFFORT_PATTERN).isEmpty() ? "sea_area" : "c_squares");
  }

  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>(recorded.warnings());
    if (modelled) {
      warnings.add(
          "Effort is modelled: a smooth starter surface, which misses local hot spots. Import an effort table before relying on these figures.");
    }
    if (isProxy()) {
      warnings.add(Effort.PROXY_CAVEAT);
    }
    if (modelled && scenario.data().effortYears() != null) {
      warnings.add("data.effort_years has no effect on the modelled effort.");
    }
    if (!unit.equals(Effort.HOURS)) {
      warnings.add(
          "The effort is in "
              + unit
              + ", not hours, so it gives only the pattern: each gear's total is that of the modelled effort.");
    }
    if (!meshKnown) {
      warnings.add(
          "The effort has no mesh sizes, so shrimpers count as beam trawlers"
              + (scenario.sweptArea().eurocutterShare() == null
                  ? " (as eurocutters inside the plaice box and the 12-mile zone)"
                  : "")
              + ", and coastal mortality is overstated.");
    }
    return warnings;
  }
}
