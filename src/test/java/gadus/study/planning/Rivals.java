package gadus.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.json.RawJson;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodYear;
import gadus.model.data.Gear;
import gadus.model.fleet.ClosedShares;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.engine.Fishery;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JobSettings;
import gadus.scenario.question.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The gain in Northern Shelf SSB from closures chosen without a search, at a search point's cost.
 */
public final class Rivals {
  private final Trials trials;
  private final List<IcesRectangle> candidates;
  private final double openT;

  public Rivals(Scenario scenario) {
    Fishery fishery = Plans.ENGINE.fishery(scenario, Inputs.BUILT_IN);
    trials =
        new Trials(
            fishery, scenario, Inputs.BUILT_IN, JobSettings.closing(new RawJson("{}"), scenario));
    candidates =
        fishery.effort().grid().rectangles().stream().filter(fishery.effort()::isKnown).toList();
    openT =
        trials
            .close(List.of())
            .cod()
            .total(
                CodOutput.SSB_T, trials.fishery().cod().fit().setup().stocks().reported().get(0));
  }

  /** In all the seas, by a full run. */
  public double aloneGainT(IcesRectangle rectangle) {
    CodYear closed = trials.close(List.of(rectangle)).cod();
    CodYear open = trials.close(List.of()).cod();
    return Arrays.stream(Region.values())
        .mapToDouble(sea -> closed.total(CodOutput.SSB_T, sea) - open.total(CodOutput.SSB_T, sea))
        .sum();
  }

  /** Closes rectangles in order of their SSB. */
  public double mostCodGainT(JsonNode point) {
    double[] ssbT = trials.fishery().cod().projection().years().get(0).byRectangle(CodOutput.SSB_T);
    return gainT(
        candidates.stream().sorted(Comparator.comparingDouble(r -> -ssbT[r.index()])).toList(),
        point);
  }

  /** In rising order. */
  public double[] randomGainsT(JsonNode point) {
    return IntStream.range(0, 100)
        .parallel()
        .mapToDouble(
            seed -> {
              List<IcesRectangle> order = new ArrayList<>(candidates);
              Collections.shuffle(order, new Random(seed));
              return gainT(order, point);
            })
        .sorted()
        .toArray();
  }

  /** Takes each rectangle in turn that the value still allows. Rivals have no limit on area. */
  private double gainT(List<IcesRectangle> order, JsonNode point) {
    double leftEur = point.get("displaced_value_eur").asDouble();
    List<IcesRectangle> closed = new ArrayList<>();
    for (IcesRectangle rectangle : order) {
      ClosedShares alone = ClosedShares.ofRectangles(List.of(rectangle), Gear.ALL, Season.ALL_YEAR);
      double eur = trials.fishery().displacedValueEur(alone);
      if (eur <= leftEur) {
        leftEur -= eur;
        closed.add(rectangle);
      }
    }
    return trials
            .close(closed)
            .cod()
            .total(CodOutput.SSB_T, trials.fishery().cod().fit().setup().stocks().reported().get(0))
        - openT;
  }
}
