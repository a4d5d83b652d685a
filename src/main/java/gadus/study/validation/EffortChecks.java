package gadus.study.validation;

import static gadus.scenario.results.Figures.sum;
import static gadus.study.validation.Check.COMPARED;
import static gadus.study.validation.Check.FITTED;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import gadus.builtin.BuiltInFleet;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.data.Gear;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Displacement;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.Engine;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.DataChoice.Kind;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.util.MathArrays;

/** The starter effort beside the VMS layers, and the displacement rules beside the cod box. */
final class EffortChecks {
  private static final double LEAST_OVERLAP = 0.7;

  /** The beam hours of earlier years are incomplete. */
  private static final int FIRST_YEAR = 1991;

  private static final int BOX_YEAR = 2001;
  private static final double NORTH_LAT = 57;
  private static final Season BOX_SEASON = new Season(MonthDay.of(2, 14), MonthDay.of(4, 30));

  /** After Regulation (EC) 259/2001, but not checked against its text. */
  private static final String BOX =
      """
      50E7 50E8 50E9 50F0 50F1 50F2 49E6 49E7 49F1 49F2 48E6 48F1 48F2 47F1 47F2 47F3 46F3 45F3 45F4
      44F3 44F4 44F5 43F4 43F5 43F6 43F7 42F5 42F6 41F5 41F6 40F4 40F5 40F6 39F4 39F5 39F6 38F4 38F5
      38F6 34F3 34F4 33F2 33F3 33F4 32F1 32F2 32F3""";

  private EffortChecks() {}

  static List<Check> all(Engine engine, RecordsEvidence evidence) {
    List<Check> checks = new ArrayList<>();
    if (evidence.has(RecordsEvidence.VMS)) {
      overlap(
          engine
              .fishery(
                  evidence.scenario(Map.of(Kind.EFFORT, RecordsEvidence.VMS)), evidence.inputs())
              .effort(),
          checks);
    }
    for (Dataset dataset : evidence.of(RecordsEvidence.HISTORY)) {
      if (dataset instanceof Effort effort
          && Stream.of(BOX_YEAR - 1, BOX_YEAR, BOX_YEAR + 1)
              .allMatch(year -> effort.rows().stream().anyMatch(row -> row.year() == year))) {
        codBox(engine, evidence, effort, checks);
      }
    }
    return checks;
  }

  private static void overlap(EffortField vms, List<Check> checks) {
    EffortField starter = BuiltInFleet.field();
    Fleets fleets = starter.fleets();
    List<IcesRectangle> sea = starter.grid().rectangles();
    for (String key : List.of("otter", "beam", "seine", "dredge")) {
      FleetSet set = fleets.named(key).orElseThrow();
      Function<EffortField, double[]> shares =
          field ->
              MathArrays.normalizeArray(
                  sea.stream()
                      .mapToDouble(
                          r ->
                              field.isKnown(r)
                                  ? fleets.sum(set, f -> f.powerKw() * field.hours(f, r))
                                  : 0)
                      .toArray(),
                  1);
      double[] ours = shares.apply(starter);
      double[] recorded = shares.apply(vms);
      double overlap =
          IntStream.range(0, ours.length).mapToDouble(i -> Math.min(ours[i], recorded[i])).sum();
      checks.add(Check.atLeast("Overlap: " + key, overlap, LEAST_OVERLAP, FITTED));
    }
  }

  /** The year with no box is taken to be the mean of the years on either side. */
  private static void codBox(
      Engine engine, RecordsEvidence evidence, Effort effort, List<Check> checks) {
    var around =
        effort.rows().stream().filter(row -> Math.abs(row.year() - BOX_YEAR) == 1).toList();
    RecordsEvidence some =
        evidence.with("around", new Effort(around, effort.unit(), effort.meshKnown()));
    Fishery usual = engine.fishery(some.scenario(Map.of(Kind.EFFORT, "around")), some.inputs());
    EffortField before = usual.effort();
    List<IcesRectangle> closed =
        Pattern.compile("\\s").splitAsStream(BOX).map(IcesRectangle::parse).toList();
    var box = ClosedShares.ofRectangles(closed, Gear.ALL, BOX_SEASON);
    List<IcesRectangle> sea = before.grid().rectangles().stream().filter(before::isKnown).toList();
    List<IcesRectangle> north =
        sea.stream().filter(r -> r.centreLat() > NORTH_LAT && !closed.contains(r)).toList();
    ToDoubleBiFunction<EffortField, IcesRectangle> change =
        (field, r) -> field.hours(Gear.BEAM, r) - before.hours(Gear.BEAM, r);
    Table<Integer, IcesRectangle, Double> hours = HashBasedTable.create();
    effort.rows().stream()
        .filter(row -> row.fleet().startsWith(Gear.BEAM.key()))
        .forEach(row -> hours.row(row.year()).merge(row.rectangle(), row.amount(), Double::sum));
    double[] recorded = sea.stream().mapToDouble(r -> step(hours, BOX_YEAR, r)).toArray();
    double recordedNorth = sum(north, r -> step(hours, BOX_YEAR, r));
    double[] otherYears =
        hours.rowKeySet().stream()
            .filter(
                year ->
                    year >= FIRST_YEAR
                        && Math.abs(year - BOX_YEAR) > 1
                        && hours.containsRow(year - 1)
                        && hours.containsRow(year + 1))
            .mapToDouble(year -> sum(north, r -> step(hours, year, r)))
            .toArray();
    double deviation = Math.sqrt(StatUtils.variance(otherYears));
    for (Displacement rule : Displacement.ALL) {
      EffortField after = usual.close(before, box, rule).field();
      String name = "Cod box: `" + rule.key() + "`, change in beam hours in the north";
      double ours = sum(north, r -> change.applyAsDouble(after, r));
      checks.add(
          rule.equals(Displacement.NEARBY) && deviation > 0
              ? Check.within(name, ours, recordedNorth, deviation, COMPARED)
              : Check.beside(name, ours, recordedNorth, COMPARED));
      double[] predicted = sea.stream().mapToDouble(r -> change.applyAsDouble(after, r)).toArray();
      checks.add(
          Check.beside(
              "Cod box: `" + rule.key() + "`, correlation by rectangle",
              new PearsonsCorrelation().correlation(predicted, recorded),
              null,
              COMPARED));
    }
  }

  /** A year's hours, less the mean of the years on either side. */
  private static double step(
      Table<Integer, IcesRectangle, Double> hours, int year, IcesRectangle r) {
    IntToDoubleFunction in = when -> hours.row(when).getOrDefault(r, 0.0);
    return in.applyAsDouble(year) - (in.applyAsDouble(year - 1) + in.applyAsDouble(year + 1)) / 2;
  }
}
