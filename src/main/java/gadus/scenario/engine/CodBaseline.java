package gadus.scenario.engine;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import com.google.common.base.Functions;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gadus.model.BadInputException;
import gadus.model.cod.Chance;
import gadus.model.cod.ChanceStart;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodSetup;
import gadus.model.cod.CodState;
import gadus.model.cod.CodYear;
import gadus.model.cod.Outlook;
import gadus.model.fleet.FishingField;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import gadus.model.ocean.Ocean;
import gadus.model.ocean.Velocity;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The cod stock with no new measure: the hindcast and the projection. It depends on nothing that a
 * closure changes, so scenarios share one, and each runs only its own projected years.
 */
public final class CodBaseline {
  /** Larvae drift at this depth, mostly from April to June. */
  private static final double LARVAL_DEPTH_M = 25;

  private static final int LARVAL_QUARTER = 1;

  final CodFit fit;
  final CodModel model;
  private final Outlook outlook;
  private final List<CodYear> hindcast;

  /** The last state on which the recruitment exponent has no bearing. */
  private final CodState certain;

  private final Map<Double, CodRun> others = new ConcurrentHashMap<>();
  private final Map<Integer, Supplier<ChanceStart>> chanceStarts = new ConcurrentHashMap<>();
  final CodRun projection;
  final AssessedCod assessed;
  private final Supplier<Map<IcesRectangle, Velocity>> currents;
  final Optional<String> staleWarning;
  final List<String> warnings;

  /** For every cod layer, which may be read without the results. */
  final List<String> notes;

  private CodBaseline(Scenario scenario, Inputs inputs, FishingField field) {
    fit = CodFits.renewed(scenario, inputs);
    Double exponent = scenario.recruitmentExponent();
    if (exponent != null && !fit.setup().conditioned()) {
      throw new BadInputException(
          "invalid-scenario",
          "recruitment_exponent has no use with the fit '%s', whose recruits follow its spawners: leave it out, or use the fit 'current'"
              .formatted(scenario.fit()));
    }
    int firstYear =
        scenario.startYear() == null ? fit.setup().lastYear() + 1 : scenario.startYear();
    if (firstYear <= FIRST_YEAR) {
      throw new BadInputException("invalid-scenario", "start_year must be after " + FIRST_YEAR);
    }
    CodOcean ocean = new CodOcean(scenario, inputs);
    model = new CodModel(ocean.sea(fit.setup().cells()), fit.setup(), field);
    outlook =
        new Outlook(
            scenario.warmingCPerDecade(), exponent == null ? Outlook.USUAL_EXPONENT : exponent);
    CodRun early =
        model
            .start(fit.parameters(), outlook)
            .run(Math.min(firstYear, fit.setup().firstChanceYear()) - 1, Chance.NONE);
    certain = early.end();
    CodRun late = certain.run(firstYear - 1, Chance.NONE);
    hindcast = Stream.concat(early.years().stream(), late.years().stream()).toList();
    projection = late.end().run(firstYear + scenario.years() - 1, Chance.NONE);
    assessed = new AssessedCod(scenario, inputs, this);
    currents = Suppliers.memoize(() -> larvalCurrents(ocean.shown()));
    staleWarning = CodWarnings.ofStaleFit(scenario, fit, ocean, assessed);
    warnings =
        Stream.of(
                staleWarning.stream().toList(),
                assessed.remarks(),
                CodWarnings.of(scenario, fit, ocean, lastYear()))
            .flatMap(List::stream)
            .toList();
    String source =
        "Modelled by the spatial cod model of Andrews et al. (2006), fit '%s'%s."
            .formatted(
                scenario.fit(),
                fit.setup().conditioned()
                    ? ", held to the ICES assessments. It has no cod in the Kattegat, west of Ireland or on the Faroese side"
                    : "");
    notes = Stream.concat(Stream.of(source), warnings.stream()).toList();
  }

  public static CodBaseline of(Scenario scenario, Inputs inputs, FishingField baselineField) {
    return new CodBaseline(scenario, inputs, baselineField);
  }

  public int firstProjectedYear() {
    return CodSetup.SPIN_UP_YEAR + hindcast.size();
  }

  public int lastYear() {
    return projection.end().year() - 1;
  }

  /** With the scenario's bathymetry. */
  public SeaGrid grid() {
    return model.sea().ocean().grid();
  }

  /** What an hour's fishing meets, by rectangle index, in the first projected year. */
  public double[] fishableBiomassT() {
    return year(firstProjectedYear()).catchableT();
  }

  public CodOutcome project(Measures measures) {
    return new CodOutcome(this, measures);
  }

  public CodFit fit() {
    return fit;
  }

  public Outlook outlook() {
    return outlook;
  }

  public CodModel model() {
    return model;
  }

  public CodRun projection() {
    return projection;
  }

  public List<String> notes() {
    return notes;
  }

  /** The mean current that carries larvae, in each rectangle with sea. */
  public Function<IcesRectangle, Velocity> larvalCurrents() {
    return Functions.forMap(currents.get());
  }

  private Map<IcesRectangle, Velocity> larvalCurrents(Ocean ocean) {
    return Maps.toMap(
        grid().rectangles(), r -> ocean.meanCurrent(r, LARVAL_QUARTER, LARVAL_DEPTH_M));
  }

  public CodYear year(int year) {
    return year < firstProjectedYear()
        ? hindcast.get(year - CodSetup.SPIN_UP_YEAR)
        : projection.year(year);
  }

  /** For one of the fit's candidates. Every ensemble on this baseline shares it. */
  public ChanceStart chanceStart(int candidate) {
    return chanceStarts
        .computeIfAbsent(
            candidate,
            n ->
                Suppliers.memoize(
                    () ->
                        ChanceStart.of(
                            model,
                            fit.candidates().get(n),
                            outlook,
                            firstProjectedYear(),
                            lastYear())))
        .get();
  }

  /** The projected years under another recruitment exponent. */
  CodRun projection(double exponent) {
    return exponent == outlook.recruitmentExponent()
        ? projection
        : others.computeIfAbsent(
            exponent,
            b ->
                certain
                    .withRecruitmentExponent(b)
                    .run(firstProjectedYear() - 1, Chance.NONE)
                    .end()
                    .run(lastYear(), Chance.NONE));
  }
}
