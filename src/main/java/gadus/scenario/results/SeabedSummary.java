package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import gadus.model.grid.Region;
import gadus.model.seabed.Cover;
import gadus.model.seabed.Ground;
import gadus.model.seabed.Recovery;
import gadus.model.seabed.Trawling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What towed gear does to the seabed. All but {@code inside} are over sea of 0 to 200 m. */
@JsonTypeName("Seabed")
public record SeabedSummary(
    Map<String, State> regions,
    State total,
    @JsonPropertyDescription("In the sites, at any depth; null with no closure.")
        @Nullable State inside,
    State outside,
    @JsonPropertyDescription("The largest first; none unless habitats are imported.")
        List<Habitat> habitats,
    @JsonPropertyDescription("Until the sites have regained 90% of what they will.")
        double recoveryYears,
    @JsonPropertyDescription("What places the effort: c_square, rectangle or mixed.") String grain,
    @JsonPropertyDescription("imported or built_in.") String longevity,
    List<String> notes) {

  /** Means over the sea whose effort is known. */
  public record State(
      double seaKm2,
      double sweptAreaRatio,
      double sweptAreaRatioBaseline,
      @JsonPropertyDescription("The share of the animals' biomass that is lost, at equilibrium.")
          double impact,
      double impactBaseline,
      double untrawledShare,
      double untrawledShareBaseline) {}

  public record Habitat(String name, State total, @Nullable State inside) {}

  /** The seabed in one year. */
  public record Sides(Trawling baseline, Trawling scenario) {
    public State state(Function<Trawling, Trawling.State> of) {
      Trawling.State before = of.apply(baseline);
      Trawling.State now = scenario.equals(baseline) ? before : of.apply(scenario);
      return new State(
          before.seaKm2(),
          now.sweptAreaRatio(),
          before.sweptAreaRatio(),
          now.impact(),
          before.impact(),
          now.untrawledShare(),
          before.untrawledShare());
    }

    /** At any depth. */
    public State in(Cover area) {
      return state(side -> side.state(area, square -> true));
    }

    public double recoveryYears(Cover area) {
      return Recovery.years(baseline, scenario, area);
    }
  }

  public static SeabedSummary of(
      Sides sides, Cover sites, String grain, String longevity, List<String> notes) {
    Ground ground = sides.baseline.ground();
    Cover sea = ground.sea();
    boolean anySite = !sites.rectangles().isEmpty();
    Map<String, State> regions = new LinkedHashMap<>();
    for (Region region : Region.values()) {
      Cover own = sea.within(rectangle -> Region.of(rectangle).equals(Optional.of(region)));
      regions.put(region.key(), sides.state(side -> side.onShelf(own)));
    }
    List<Habitat> habitats = new ArrayList<>();
    for (Ground.Habitat habitat : ground.habitats()) {
      State inside = sides.state(side -> side.state(sites, habitat));
      State total = sides.state(side -> side.state(sea, habitat));
      habitats.add(new Habitat(habitat.name(), total, inside.seaKm2 > 0 ? inside : null));
    }
    habitats.removeIf(habitat -> habitat.total.seaKm2 == 0);
    habitats.sort(Comparator.comparingDouble(habitat -> -habitat.total.seaKm2));
    Cover rest = sea.without(sites);
    return new SeabedSummary(
        regions,
        sides.state(side -> side.onShelf(sea)),
        anySite ? sides.in(sites) : null,
        sides.state(side -> side.onShelf(rest)),
        habitats,
        sides.recoveryYears(sites),
        grain,
        longevity,
        notes);
  }
}
