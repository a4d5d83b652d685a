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
 * @param startYear null for the year after the fit's last one, or an earlier one that its closures
 *     need
 * @param recruitmentExponent null for the usual one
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
    @Nullable Double recruitmentExponent,
    boolean useShortOceanSeries,
    DataChoice data,
    SweptAreaSettings sweptArea,
    Appraisal appraisal) {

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
          null,
          false,
          DataChoice.DEFAULT,
          SweptAreaSettings.DEFAULT,
          Appraisal.DEFAULT);

  private static final int EARLIEST_USUAL_START = 2022;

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
        name,
        closures,
        baselineClosures,
        displacement,
        effortScale,
        meshMm,
        data.orElse(chosen),
        appraisal);
  }

  /** The same baseline, with other closures. */
  public Scenario withClosures(String newName, List<Closure> newClosures, Displacement rule) {
    return with(newName, newClosures, baselineClosures, rule, effortScale, meshMm, data, appraisal);
  }

  /** With no closure or other measure: the same for all scenarios that share a fishery. */
  public Scenario baseline() {
    return with(
        "",
        List.of(),
        List.of(),
        DEFAULT.displacement,
        Map.of(),
        Map.of(),
        data,
        Appraisal.DEFAULT);
  }

  /**
   * The same scenario with its first year stated. When that is left open it is the usual one, but
   * goes back to a closure's first year, and to 2022 for a closure that would already have ended:
   * so a scenario that was written for a fit ending in 2021 keeps its sense.
   */
  public Scenario startingBy(int usualYear) {
    int needed =
        closures.stream()
            .mapToInt(
                closure ->
                    closure.lastYear() != null && closure.lastYear() < usualYear
                        ? EARLIEST_USUAL_START
                        : Objects.requireNonNullElse(closure.firstYear(), usualYear))
            .min()
            .orElse(usualYear);
    int first =
        startYear != null ? startYear : Math.min(usualYear, Math.max(needed, EARLIEST_USUAL_START));
    return new Scenario(
        name,
        closures,
        baselineClosures,
        displacement,
        nearbyRangeKm,
        effortScale,
        meshMm,
        fit,
        years,
        first,
        warmingCPerDecade,
        recruitmentExponent,
        useShortOceanSeries,
        data,
        sweptArea,
        appraisal);
  }

  private Scenario with(
      String newName,
      List<Closure> newClosures,
      List<Closure> newBaselineClosures,
      Displacement rule,
      Map<FleetSet, Double> newEffortScale,
      Map<Rig, Double> newMeshMm,
      DataChoice newData,
      Appraisal newAppraisal) {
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
        recruitmentExponent,
        useShortOceanSeries,
        newData,
        sweptArea,
        newAppraisal);
  }
}
