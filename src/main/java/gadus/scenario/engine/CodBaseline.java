package gadus.scenario.engine;

import static gadus.model.cod.CodSetup.FIRST_YEAR;

import com.google.common.base.Functions;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gadus.builtin.BuiltInFits;
import gadus.model.BadInputException;
import gadus.model.cod.Chance;
import gadus.model.cod.CodFit;
import gadus.model.cod.CodModel;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodRun;
import gadus.model.cod.CodYear;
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
import java.util.function.Function;
import java.util.function.IntFunction;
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
  final CodRun hindcast;
  final CodRun projection;
  final AssessedCod assessed;
  private final Supplier<Map<IcesRectangle, Velocity>> currents;
  final Optional<String> staleWarning;
  final List<String> warnings;

  /** For every cod layer, which may be read without the results. */
  final List<String> notes;

  private CodBaseline(Scenario scenario, Inputs inputs, FishingField field) {
    fit = fit(scenario.fit(), inputs);
    int firstYear =
        scenario.startYear() == null ? fit.setup().lastYear() + 1 : scenario.startYear();
    if (firstYear <= FIRST_YEAR) {
      throw new BadInputException("invalid-scenario", "start_year must be after " + FIRST_YEAR);
    }
    CodOcean ocean = new CodOcean(scenario, inputs);
    model = new CodModel(ocean.sea(fit.setup().cells()), fit.setup(), field);
    hindcast =
        model.start(fit.parameters(), scenario.warmingCPerDecade()).run(firstYear - 1, Chance.NONE);
    projection = hindcast.end().run(firstYear + scenario.years() - 1, Chance.NONE);
    assessed = new AssessedCod(scenario, inputs, this);
    currents = Suppliers.memoize(() -> larvalCurrents(ocean.shown()));
    staleWarning = CodWarnings.ofStaleFit(scenario, fit, ocean, assessed);
    warnings =
        Stream.concat(
                staleWarning.stream(), CodWarnings.of(scenario, fit, ocean, lastYear()).stream())
            .toList();
    String source =
        "Modelled by the spatial cod model of Andrews et al. (2006), fit '%s'."
            .formatted(scenario.fit());
    notes = Stream.concat(Stream.of(source), warnings.stream()).toList();
  }

  public static CodBaseline of(Scenario scenario, Inputs inputs, FishingField baselineField) {
    return new CodBaseline(scenario, inputs, baselineField);
  }

  public int firstProjectedYear() {
    return hindcast.end().year();
  }

  public int lastYear() {
    return projection.end().year() - 1;
  }

  /** With the scenario's bathymetry. */
  public SeaGrid grid() {
    return model.sea().ocean().grid();
  }

  /** By rectangle index, in the first projected year. */
  public double[] fishableBiomassT() {
    return year(firstProjectedYear()).byRectangle(CodOutput.FISHABLE_T);
  }

  public CodOutcome project(IntFunction<FishingField> fieldOfYear) {
    return new CodOutcome(this, projection.under(fieldOfYear));
  }

  public CodFit fit() {
    return fit;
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
    return (year < firstProjectedYear() ? hindcast : projection).year(year);
  }

  static CodFit fit(String name, Inputs inputs) {
    String stored = inputs.storedFitJson();
    if (stored != null) {
      return BuiltInFits.parse(stored);
    }
    if (!BuiltInFits.NAMES.contains(name)) {
      throw new BadInputException(
          "unknown-fit",
          "fit: there is no cod fit '%s'. Use one of %s, or make it with gadus calibrate"
              .formatted(name, BuiltInFits.NAMES));
    }
    return BuiltInFits.get(name);
  }
}
