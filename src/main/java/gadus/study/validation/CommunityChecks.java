package gadus.study.validation;

import static gadus.builtin.PublishedCommunity.FIRST_SURVEY_YEAR;
import static gadus.builtin.PublishedCommunity.LFI_TARGET;
import static gadus.study.validation.Check.COMPARED;
import static gadus.study.validation.Check.FITTED;

import gadus.builtin.BuiltInCommunity;
import gadus.builtin.PublishedCommunity;
import gadus.builtin.PublishedCommunity.Lfi;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunityProjection;
import gadus.model.community.Trait;
import gadus.scenario.indicators.CommunityRun;
import gadus.scenario.indicators.FishingFactors;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** The community model beside the figures of Speirs et al. (2016). */
public final class CommunityChecks {
  private static final double RMS_TOLERANCE = 0.005;

  /** From the first-quarter NS-IBTS: the mean of 2013-2015, for all bottom fish. */
  private static final double SURVEYED_LFI = 0.239;

  /** Likewise the mean of 2009-2013, for the model's species. */
  private static final double SURVEYED_EIGHT_SPECIES_LFI = 0.112;

  private final Community community = BuiltInCommunity.fitted();
  private final CommunityRun run = new CommunityRun(List.of(), false, CommunityRun.DEFAULT_YEARS);
  private final List<Check> checks = new ArrayList<>();

  private CommunityChecks() {}

  public static List<Check> all() {
    CommunityChecks made = new CommunityChecks();
    made.table6();
    made.table7();
    made.text();
    made.history();
    made.recent();
    return List.copyOf(made.checks);
  }

  private void table6() {
    List<Check> cells = PublishedCommunity.table6().parallelStream().map(this::cell).toList();
    List<Check> unfitted = cells.stream().filter(c -> c.role().equals(COMPARED)).toList();
    checks.add(Check.atMost("Table 6: RMS error, all cells", rms(cells), RMS_TOLERANCE, FITTED));
    checks.add(
        Check.atMost(
            "Table 6: RMS error, cells outside the fit", rms(unfitted), RMS_TOLERANCE, COMPARED));
    double baseline = run.at("all", 1).lfi();
    checks.add(
        Check.within(
            "Table 6: 2008's F", baseline, PublishedCommunity.BASELINE_LFI, RMS_TOLERANCE, FITTED));
    checks.addAll(cells);
  }

  private Check cell(Lfi cell) {
    String factor = BigDecimal.valueOf(cell.factor()).stripTrailingZeros().toPlainString();
    return Check.beside(
        "Table 6: %s x %s".formatted(cell.lever(), factor),
        run.at(cell.lever(), cell.factor()).lfi(),
        cell.lfi(),
        cell.fitted() ? FITTED : COMPARED);
  }

  private static double rms(List<Check> cells) {
    return Math.sqrt(
        cells.stream()
            .mapToDouble(c -> Math.pow(c.value() - Objects.requireNonNull(c.reference()), 2))
            .average()
            .orElseThrow());
  }

  private void table7() {
    double all = run.project(FishingFactors.NONE, true).last().lfi(community);
    compared("Table 7: all at F_MSY", all, 0.294);
    PublishedCommunity.lfiAtFmsy()
        .forEach(
            (name, lfi) -> {
              double factor = community.stock(name).get(Trait.FMSY_FACTOR);
              double ours = run.at(name, factor).lfi();
              // An unchanged F is the fitted baseline over again.
              String role = factor == 1 ? FITTED : COMPARED;
              checks.add(Check.beside("Table 7: " + name + " at F_MSY", ours, lfi, role));
            });
  }

  private void text() {
    cut("all", 60);
    cut("cod", 70);
    cut("otter_trawl", 75);
    CommunityProjection unfished = run.project(new FishingFactors(Map.of("all", 0.0)), false);
    compared("Text: years to the target with no fishing", yearsToTarget(unfished), 4);
    CommunityProjection atFmsy = run.project(FishingFactors.NONE, true);
    compared("Text: years to the target at F_MSY", yearsToTarget(atFmsy), 7);
    checks.add(
        Check.beside(
            "Text: cod landings in 2020 at a 40% cut, kt",
            run.at("cod", PublishedCommunity.PEAK_COD_FACTOR).codLandingsKt(),
            PublishedCommunity.PEAK_COD_LANDINGS_KT,
            FITTED));
    compared(
        "Text: cod in 2020 at 1.5 times its F, kt (it dies out)",
        run.at("cod", 1.5).codBiomassKt(),
        0);
    double high = new CommunityRun(List.of(), true, CommunityRun.DEFAULT_YEARS).at("all", 1).lfi();
    checks.add(
        Check.beside("Text: LFI with high cod recruitment (below 0.26)", high, null, COMPARED));
  }

  private void cut(String lever, double publishedPct) {
    double ours =
        Objects.requireNonNullElse(run.cutToReach(lever, LFI_TARGET).cutPct(), Double.NaN);
    compared("Text: cut on " + lever + " that meets the target, %", ours, publishedPct);
  }

  private double yearsToTarget(CommunityProjection projection) {
    return projection.years().stream()
        .filter(year -> year.lfi(community) >= LFI_TARGET)
        .mapToDouble(year -> year.year() - CommunityModel.REFERENCE_YEAR)
        .findFirst()
        .orElse(Double.NaN);
  }

  private void history() {
    CommunityProjection history = BuiltInCommunity.hindcast();
    double first = history.in(FIRST_SURVEY_YEAR).lfi(community);
    checks.add(Check.beside("History: LFI in 1983", first, LFI_TARGET, FITTED));
    double lowest =
        history.years().stream().mapToDouble(year -> year.lfi(community)).min().orElseThrow();
    checks.add(Check.beside("History: lowest LFI", lowest, 0.04, FITTED));
    PublishedCommunity.meanBiomassKt()
        .forEach(
            (name, kt) ->
                checks.add(
                    Check.beside(
                        "History: mean biomass of " + name + " in 1983-2008, kt",
                        history.meanBiomassKt(community.indexOf(name), FIRST_SURVEY_YEAR),
                        kt,
                        FITTED)));
  }

  /** The baseline of scenarios, which follows the assessments after 2008. */
  private void recent() {
    var years =
        new CommunityModel(community)
            .run(BuiltInCommunity.hindcast().end(), BuiltInCommunity.recentFishing(), 2015);
    ToDoubleBiFunction<Integer, Integer> mean =
        (first, last) ->
            IntStream.rangeClosed(first, last)
                .mapToDouble(year -> years.in(year).lfi(community))
                .average()
                .orElseThrow();
    checks.add(
        Check.within(
            "Recent: LFI in 2013-2015, beside that of all bottom fish",
            mean.applyAsDouble(2013, 2015),
            SURVEYED_LFI,
            0.25 * SURVEYED_LFI,
            COMPARED));
    compared(
        "Recent: LFI in 2009-2013, beside that of the same eight species",
        mean.applyAsDouble(2009, 2013),
        SURVEYED_EIGHT_SPECIES_LFI);
  }

  private void compared(String name, double value, double reference) {
    checks.add(Check.beside(name, value, reference, COMPARED));
  }
}
