package gadus.study.planning;

import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.collect.Lists;
import gadus.builtin.BuiltInSea;
import gadus.json.RawJson;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodYear;
import gadus.model.cod.ReportedStock;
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
import gadus.scenario.work.Part;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The cod SSB gained by closing each rectangle alone. A closure's benefit appears where the fish go
 * to spawn, so each rectangle takes a whole projection.
 */
public final class ValueOfClosing implements Computation<List<ValueOfClosing.Run>, RawJson> {

  /** A ratio over fewer hours than this is noise. */
  private static final double LEAST_HOURS = 1;

  private static final double LEAST_EUR = 100;

  /** The stocks are those that are reported. */
  record Run(
      double ssbT, List<Double> stockSsbT, double hours, double valueEur, double seabedLostKm2) {}

  private final Supplier<Trials> trials;
  private final List<IcesRectangle> rectangles = BuiltInSea.grid().rectangles();
  private final Batches batches = new Batches(rectangles.size(), 15);

  private ValueOfClosing(Supplier<Trials> trials) {
    this.trials = trials;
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
    Run open = measure(here, here.close(List.of()));
    List<Run> runs = Batches.values(values);
    double[] gainT = byRectangle(runs, run -> run.ssbT < 0 ? Double.NaN : run.ssbT - open.ssbT);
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
              byRectangle(
                  runs,
                  run ->
                      run.ssbT < 0 ? Double.NaN : run.stockSsbT.get(s) - open.stockSsbT.get(s))));
    }
    List<String> notes =
        List.of(
            "Modelled. Each rectangle is closed alone, on top of the scenario's own measures.",
            "Gains do not add up: effort displaced from one rectangle may go to another.",
            "Hours are those of beam and otter trawls, and value is that of all closed fleets.",
            Provenance.of(here.scenario(), here.inputs()).text());
    Layer layer =
        new Layer("value", "The value of closing each rectangle", rectangles, columns, notes);
    return new RawJson(new String(GeoJson.bytes(layer), StandardCharsets.UTF_8));
  }

  /** A rectangle with neither cod nor hours gets a negative SSB, for no data. */
  private static Run run(Trials trials, IcesRectangle rectangle) {
    Trials.Trial trial = trials.close(List.of(rectangle));
    boolean matters =
        trials.fishery().cod().grid().shelfKm2(rectangle) > 0
            || trials.fishery().effort().isKnown(rectangle);
    return matters ? measure(trials, trial) : new Run(-1, List.of(), 0, 0, 0);
  }

  private static Run measure(Trials trials, Trials.Trial trial) {
    CodYear cod = trial.cod();
    return new Run(
        Arrays.stream(Region.values()).mapToDouble(sea -> cod.total(CodOutput.SSB_T, sea)).sum(),
        stocks(trials).stream().map(stock -> cod.total(CodOutput.SSB_T, stock)).toList(),
        trial.displacedHours(),
        trial.displacedValueEur(),
        trial.seabedLostKm2());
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
