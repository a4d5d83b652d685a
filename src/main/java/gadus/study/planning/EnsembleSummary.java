package gadus.study.planning;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gadus.json.Json;
import gadus.model.cod.CodStock;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.JobSettings;
import gadus.study.planning.Ensemble.Member;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** An ensemble's members as 90% intervals and chances. */
record EnsembleSummary(Fishery fishery, List<Member> members) {
  private static final int[] PERCENTILES = {5, 50, 95};

  /** A change smaller than a kilogram is none. */
  private static final double LEAST_CHANGE_T = 1e-3;

  ObjectNode json(JobSettings.Ensemble settings) {
    ObjectNode json = Json.object().put("members", members.size()).put("seed", settings.seed());
    IntStream.rangeClosed(fishery.firstProjectedYear(), fishery.lastYear())
        .forEach(json.putArray("years")::add);
    ObjectNode regions = json.putObject("regions");
    for (Region region : Region.values()) {
      region(regions.putObject(region.key()), region);
    }
    ArrayNode rectangles = json.putArray("rectangles");
    fishery.cod().grid().rectangles().forEach(r -> rectangle(rectangles.addObject(), r));
    ArrayNode species = json.putArray("species");
    for (int i = 0; i < fishery.fish().stocks().size(); i++) {
      species(species.addObject(), i);
    }
    json.putArray("notes")
        .add(
            "Modelled. The members differ in the cod fit (%d of them), year classes, gear efficiency and the displacement rule (%s)."
                .formatted(
                    Math.min(fishery.cod().fit().candidates().size(), members.size()),
                    settings
                        .displacements()
                        .toString()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[\\[\\]]", "")))
        .add(
            "All share one model, one ocean and one assessed F, so the true uncertainty is wider."
                + " In tests on past years, such intervals for the level of SSB held the assessed figure in only about four years of ten, and were mostly too high.");
    return json;
  }

  private void region(ObjectNode json, Region region) {
    int r = region.ordinal();
    IntFunction<ToDoubleFunction<Member>> ssbT = year -> member -> member.ssbT().get(r).get(year);
    IntFunction<ToDoubleFunction<Member>> baselineT = year -> m -> m.baselineT().get(r).get(year);
    IntFunction<ToDoubleFunction<Member>> changeT =
        year -> m -> m.ssbT().get(r).get(year) - m.baselineT().get(r).get(year);
    bands(json.putObject("ssb_t"), ssbT);
    bands(json.putObject("ssb_baseline_t"), baselineT);
    bands(json.putObject("ssb_change_t"), changeT);
    CodStock stock = fishery.cod().fit().setup().stocks().named(region.key());
    chances(json.putArray("chance_of_increase"), changeT, LEAST_CHANGE_T);
    chances(json.putArray("chance_above_blim"), ssbT, stock.blimT());
    chances(json.putArray("chance_above_blim_baseline"), baselineT, stock.blimT());
    chances(json.putArray("chance_above_bpa"), ssbT, stock.bpaT());
    chances(json.putArray("chance_above_bpa_baseline"), baselineT, stock.bpaT());
  }

  private void rectangle(ObjectNode json, IcesRectangle rectangle) {
    double[] changeT = sample(member -> member.changeT().get(rectangle.index()));
    json.put("rectangle", rectangle.code());
    json.put("chance_of_increase", chanceAbove(changeT, LEAST_CHANGE_T));
    json.put(
        "sign_uncertain",
        StatUtils.percentile(changeT, 5) < -LEAST_CHANGE_T
            && StatUtils.percentile(changeT, 95) > LEAST_CHANGE_T);
    interval(json.putObject("ssb_change_t"), changeT);
  }

  private void species(ObjectNode json, int i) {
    json.put("name", fishery.fish().stocks().get(i).species().name());
    interval(json.putObject("removed_pct"), sample(member -> member.removedPct().get(i)));
    interval(
        json.putObject("removed_change_pct"),
        sample(member -> member.removedPct().get(i) - member.removedBaselinePct().get(i)));
  }

  private void bands(ObjectNode json, IntFunction<ToDoubleFunction<Member>> inYear) {
    for (int percentile : PERCENTILES) {
      ArrayNode band = json.putArray("p" + percentile);
      years()
          .forEach(year -> band.add(StatUtils.percentile(sample(inYear.apply(year)), percentile)));
    }
  }

  private void chances(ArrayNode json, IntFunction<ToDoubleFunction<Member>> inYear, double level) {
    years().forEach(year -> json.add(chanceAbove(sample(inYear.apply(year)), level)));
  }

  private static void interval(ObjectNode json, double[] sample) {
    for (int percentile : PERCENTILES) {
      json.put("p" + percentile, StatUtils.percentile(sample, percentile));
    }
  }

  private static double chanceAbove(double[] sample, double level) {
    return (double) Arrays.stream(sample).filter(value -> value > level).count() / sample.length;
  }

  private double[] sample(ToDoubleFunction<Member> value) {
    return members.stream().mapToDouble(value).toArray();
  }

  private IntStream years() {
    return IntStream.rangeClosed(0, fishery.lastYear() - fishery.firstProjectedYear());
  }
}
