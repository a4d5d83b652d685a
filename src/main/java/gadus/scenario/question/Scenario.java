package gadus.scenario.question;

import gadus.model.data.FleetSet;
import gadus.model.data.Rig;
import gadus.model.fleet.Displacement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question for the models. Its closures, effort scales and meshes are the measures, which set the
 * scenario apart from the baseline; everything else holds for both. {@link ScenarioJson} reads and
 * checks it.
 *
 * @param baselineClosures in force in the baseline too
 * @param effortScale what a fleet's or a group's effort is multiplied by in every projected year
 * @param meshMm new mesh sizes for every projected year
 * @param startYear null for the year after the fit's last one
 */
public record Scenario(
    String name,
    List<Closure> closures,
    List<Closure> baselineClosures,
    Displacement displacement,
    double nearbyRangeKm,
    Map<FleetSet, Double> effortScale,
    Map<Rig, Double> meshMm,
    String fit,
    int years,
    @Nullable Integer startYear,
    double warmingCPerDecade,
    boolean useShortOceanSeries,
    DataChoice data,
    SweptAreaSettings sweptArea) {

  /** No measures, and every default. */
  public static final Scenario DEFAULT =
      new Scenario(
          "Unnamed scenario",
          List.of(),
          List.of(),
          Displacement.CPUE,
          100,
          Map.of(),
          Map.of(),
          "current",
          20,
          null,
          0,
          false,
          DataChoice.DEFAULT,
          SweptAreaSettings.DEFAULT);

  public Scenario {
    closures = List.copyOf(closures);
    baselineClosures = List.copyOf(baselineClosures);
    effortScale = Map.copyOf(effortScale);
    meshMm = Map.copyOf(meshMm);
  }

  /** The stored closures that it names. */
  public List<String> closureIds() {
    return Stream.concat(closures.stream(), baselineClosures.stream())
        .map(Closure::id)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Names the chosen datasets, or else the built-in data, for each kind that was left open. */
  public Scenario withDefaultData(Map<DataChoice.Kind, List<String>> chosen) {
    return with(
        name, closures, baselineClosures, displacement, effortScale, meshMm, data.orElse(chosen));
  }

  /** The same baseline, with other closures. */
  public Scenario withClosures(String newName, List<Closure> newClosures, Displacement rule) {
    return with(newName, newClosures, baselineClosures, rule, effortScale, meshMm, data);
  }

  /** With no closure or other measure: the same for all scenarios that share a fishery. */
  public Scenario baseline() {
    return with("", List.of(), List.of(), DEFAULT.displacement, Map.of(), Map.of(), data);
  }

  private Scenario with(
      String newName,
      List<Closure> newClosures,
      List<Closure> newBaselineClosures,
      Displacement rule,
      Map<FleetSet, Double> newEffortScale,
      Map<Rig, Double> newMeshMm,
      DataChoice newData) {
    return new Scenario(
        newName,
        newClosures,
        newBaselineClosures,
        rule,
        nearbyRangeKm,
        newEffortScale,
        newMeshMm,
        fit,
        years,
        startYear,
        warmingCPerDecade,
        useShortOceanSeries,
        newData,
        sweptArea);
  }
}
