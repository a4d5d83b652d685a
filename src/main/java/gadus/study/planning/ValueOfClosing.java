package gadus.study.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import gadus.builtin.BuiltInSea;
import gadus.json.RawJson;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodYear;
import gadus.model.cod.ReportedStock;
import gadus.model.cod.Sensitivity;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.Engine;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Field;
import gadus.scenario.results.GeoJson;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import gadus.scenario.results.Provenance;
import gadus.scenario.work.Computation;
import gadus.scenario.work.Foreground;
import gadus.scenario.work.Part;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cod SSB gained by closing each rectangle alone. A closure's benefit appears where the fish go
 * to spawn, so it takes a whole projection. The parts estimate it from a {@link Sensitivity}, where
 * the fit has one, and the best rectangles are then run in full.
 */
public final class ValueOfClosing implements Computation<List<ValueOfClosing.Run>, RawJson> {

  /** A ratio over fewer hours than this is noise. */
  private static final double LEAST_HOURS = 1;

  private static final double LEAST_EUR = 100;

  /**
   * More than the fifty that are promised, since an estimate errs where a large gain and a large
   * loss nearly cancel.
   */
  private static final int BEST = 70;

  private static final int BEST_FOR_A_STOCK = 3;

  /** The stocks are those that are reported. */
  record Cod(double ssbT, List<Double> stockSsbT, boolean estimated) {}

  /** The cod are null for a rectangle with neither cod nor hours. */
  record Run(@Nullable Cod cod, double hours, double valueEur, double seabedLostKm2) {}

  private final Supplier<Trials> trials;
  private final Supplier<Optional<Sensitivity>> sensitivity;
  private final List<IcesRectangle> rectangles = BuiltInSea.grid().rectangles();
  private final Batches batches = new Batches(rectangles.size(), 60);

  private ValueOfClosing(Supplier<Trials> trials) {
    this.trials = trials;
    sensitivity = Suppliers.memoize(() -> trials.get().close(List.of()).sensitivity(r -> true));
  }

  public static ValueOfClosing plan(
      Engine engine, Scenario scenario, Inputs inputs, RawJson settings) {
    JobSettings.Closing closing = JobSettings.closing(settings, scenario);
    return new ValueOfClosing(
        () -> new Trials(engine.fishery(scenario, inputs), scenario, inputs, closing));
  }

  @Override
  public int parts() {
    return batches.parts();
  }

  @Override
  public List<Run> part(int number, Part part) {
    Trials here = trials.get();
    return batches.run(number, part, i -> run(here, rectangles.get(i)));
  }

  @Override
  public TypeReference<List<Run>> valueType() {
    return new TypeReference<>() {};
  }

  @Override
  public RawJson combine(List<List<Run>> values) {
    Trials here = trials.get();
    Trials.Trial none = here.close(List.of());
    Cod openCod = inFull(here, none);
    Run open = measure(none, openCod);
    List<Run> runs = withBestInFull(here, Batches.values(values));
    double[] gainT = ofCod(runs, cod -> cod.ssbT - openCod.ssbT);
    double[] hours = byRectangle(runs, run -> run.hours - open.hours);
    double[] valueEur = byRectangle(runs, run -> run.valueEur - open.valueEur);
    double[] seabedKm2 = byRectangle(runs, run -> open.seabedLostKm2 - run.seabedLostKm2);
    for (IcesRectangle rectangle : rectangles) {
      if (!here.fishery().effort().isKnown(rectangle)) {
        hours[rectangle.index()] = Double.NaN;
        valueEur[rectangle.index()] = Double.NaN;
        seabedKm2[rectangle.index()] = Double.NaN;
      }
    }
    String gain = "Cod SSB gained in all stocks by " + here.fishery().lastYear();
    List<Column> columns =
        Lists.newArrayList(
            new Column(new Field("ssb_gain_t", "gain_t", "t", gain), gainT),
            new Column(new Field("displaced_hours", "disp_h", "h", "Trawl hours a year"), hours),
            new Column(
                new Field("displaced_value_eur", "disp_eur", "EUR", "Value at risk a year"),
                valueEur),
            new Column(
                new Field(
                    "ssb_gain_kg_per_hour", "kg_per_h", "kg/h", gain + ", for each yearly hour"),
                kgPer(gainT, hours, LEAST_HOURS)),
            new Column(
                new Field(
                    "ssb_gain_kg_per_eur", "kg_per_eur", "kg/EUR", gain + ", for each yearly euro"),
                kgPer(gainT, valueEur, LEAST_EUR)));
    String seabed = "Seabed impact removed, times area, down to 200 m";
    columns.add(new Column(new Field("seabed_gain_km2", "seabed_km2", "km²", seabed), seabedKm2));
    List<ReportedStock> stocks = stocks(here);
    for (ReportedStock stock : stocks) {
      int s = stocks.indexOf(stock);
      columns.add(
          new Column(
              new Field(
                  "ssb_gain_" + stock.key() + "_t",
                  "gain_" + (s + 1) + "_t",
                  "t",
                  stock.title() + " cod SSB gained by " + here.fishery().lastYear()),
              ofCod(runs, cod -> cod.stockSsbT.get(s) - openCod.stockSsbT.get(s))));
    }
    columns.add(
        new Column(
            new Field(
                "ssb_estimated",
                "estimated",
                "",
                "1 where the SSB gains are estimates, and 0 where the model was run"),
            ofCod(runs, cod -> cod.estimated ? 1 : 0)));
    List<String> notes =
        List.of(
            "Modelled. Each rectangle is closed alone, on top of the scenario's own measures.",
            "The best rectangles were run in the full model. The other cod gains are estimates.",
            "Gains do not add up: effort displaced from one rectangle may go to another.",
            "Hours are those of beam and otter trawls, and value is that of all closed fleets.",
            Provenance.of(here.scenario(), here.inputs()).text());
    Layer layer =
        new Layer("value", "The value of closing each rectangle", rectangles, columns, notes);
    return new RawJson(new String(GeoJson.bytes(layer), StandardCharsets.UTF_8));
  }

  private Run run(Trials here, IcesRectangle rectangle) {
    if (here.fishery().cod().grid().shelfKm2(rectangle) == 0
        && !here.fishery().effort().isKnown(rectangle)) {
      return new Run(null, 0, 0, 0);
    }
    Trials.Trial trial = here.close(List.of(rectangle));
    return measure(
        trial,
        sensitivity
            .get()
            .map(one -> estimated(here, trial.estimatedSsbT(one)))
            .orElseGet(() -> inFull(here, trial)));
  }

  private static Run measure(Trials.Trial trial, Cod cod) {
    return new Run(cod, trial.displacedHours(), trial.displacedValueEur(), trial.seabedLostKm2());
  }

  private static Cod estimated(Trials trials, Map<CodStock, Double> ssbT) {
    return new Cod(
        Trials.sum(ssbT, List.copyOf(ssbT.keySet())),
        stocks(trials).stream().map(stock -> Trials.sum(ssbT, stock.parts())).toList(),
        true);
  }

  private static Cod inFull(Trials trials, Trials.Trial trial) {
    CodYear cod = trial.cod();
    return new Cod(
        Arrays.stream(Region.values()).mapToDouble(sea -> cod.total(CodOutput.SSB_T, sea)).sum(),
        stocks(trials).stream().map(stock -> cod.total(CodOutput.SSB_T, stock)).toList(),
        false);
  }

  private List<Run> withBestInFull(Trials here, List<Run> runs) {
    Set<Integer> best = new HashSet<>(best(runs, cod -> cod.ssbT, BEST));
    IntStream.range(0, stocks(here).size())
        .forEach(s -> best.addAll(best(runs, cod -> cod.stockSsbT.get(s), BEST_FOR_A_STOCK)));
    List<Run> refined = new ArrayList<>(runs);
    List.copyOf(best).parallelStream()
        .forEach(
            i -> {
              Foreground.giveWay();
              Run run = runs.get(i);
              Cod cod = inFull(here, here.close(List.of(rectangles.get(i))));
              refined.set(i, new Run(cod, run.hours, run.valueEur, run.seabedLostKm2));
            });
    return refined;
  }

  /** The numbers of the estimated runs with the most SSB. */
  private static List<Integer> best(List<Run> runs, ToDoubleFunction<Cod> ssbT, int count) {
    return IntStream.range(0, runs.size())
        .filter(i -> of(runs.get(i), cod -> cod.estimated ? 1 : 0) == 1)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -of(runs.get(i), ssbT)))
        .limit(count)
        .toList();
  }

  private static double of(Run run, ToDoubleFunction<Cod> value) {
    return run.cod == null ? Double.NaN : value.applyAsDouble(run.cod);
  }

  private double[] ofCod(List<Run> runs, ToDoubleFunction<Cod> value) {
    return byRectangle(runs, run -> of(run, value));
  }

  private static List<ReportedStock> stocks(Trials trials) {
    return trials.fishery().cod().fit().setup().stocks().reported();
  }

  private double[] byRectangle(List<Run> runs, ToDoubleFunction<Run> value) {
    double[] values = new double[IcesRectangle.COUNT];
    for (int i = 0; i < runs.size(); i++) {
      values[rectangles.get(i).index()] = value.applyAsDouble(runs.get(i));
    }
    return values;
  }

  private static double[] kgPer(double[] gainT, double[] cost, double least) {
    double[] ratio = new double[gainT.length];
    Arrays.setAll(ratio, i -> cost[i] >= least ? 1000 * gainT[i] / cost[i] : Double.NaN);
    return ratio;
  }
}
