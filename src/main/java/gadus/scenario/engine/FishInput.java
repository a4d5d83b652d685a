package gadus.scenario.engine;

import static java.util.Objects.requireNonNullElse;

import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Assessment;
import gadus.model.data.Species;
import gadus.model.data.SpeciesCatalogue;
import gadus.model.data.Survey;
import gadus.model.fleet.EffortField;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.AssessedStock;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.RaisingFactors;
import gadus.model.sweptarea.Selectivity;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.model.sweptarea.SurveyRaising;
import gadus.model.sweptarea.SurveyedFish;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Years;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.JsonFields;
import gadus.scenario.question.Scenario;
import gadus.scenario.question.SweptAreaSettings;
import gadus.scenario.question.SweptAreaSettings.Catchability;
import gadus.scenario.results.Origins;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fish that a scenario names, as the survey saw them.
 *
 * @param raisedSpecies those whose raising factors come from an imported assessment
 * @param quarter that of the raising, and of all the hauls unless they are pooled
 * @param pooled whether the hauls are of several quarters
 */
public record FishInput(
    Abundance surveyed,
    RaisingFactors raising,
    List<String> raisedSpecies,
    boolean modelled,
    Years years,
    int quarter,
    boolean pooled,
    int hauls,
    int unmeasuredHauls) {

  public static FishInput of(DataChoice data, Catchability catchability, Inputs inputs) {
    boolean plain = catchability == Catchability.PAPER;
    BuiltInFish.Surfaces starter = plain ? BuiltInFish.surfaces() : BuiltInFish.robustSurfaces();
    List<Survey> surveys = inputs.datasets(data, DataChoice.Kind.SURVEY, Survey.class);
    if (surveys.isEmpty()) {
      return new FishInput(
          plain ? BuiltInFish.abundance() : BuiltInFish.robust(),
          starter.raising(),
          List.of(),
          true,
          new Years(starter.firstYear(), starter.lastYear()),
          BuiltInFish.RAISED_QUARTER,
          !plain,
          0,
          0);
    }
    Years asked = requireNonNullElse(data.surveyYears(), new Years(0, Integer.MAX_VALUE));
    SurveyedFish fish = read(surveys, asked, data.surveyQuarter(), plain);
    boolean pooled = fish.quarter() == 0;
    int quarter =
        pooled ? SurveyedFish.usualQuarter(surveys, asked.first(), asked.last()) : fish.quarter();
    List<Assessment.AtAge> atAge =
        inputs.datasets(data, DataChoice.Kind.ASSESSMENT, Assessment.class).stream()
            .flatMap(assessment -> assessment.atAge().stream())
            .toList();
    SurveyedFish aged = pooled && !atAge.isEmpty() ? read(surveys, asked, quarter, false) : fish;
    RaisingFactors derived =
        SurveyRaising.derive(
            plain || atAge.isEmpty() ? aged : aged.within(AssessedStock::holds), atAge);
    return new FishInput(
        fish.best(),
        derived.orElse(starter.raising()),
        BuiltInSpecies.catalogue().all().stream()
            .filter(
                s ->
                    derived.otterSurvey().containsKey(s.aphiaId())
                        || derived.beamSurvey().containsKey(s.aphiaId()))
            .map(Species::name)
            .toList(),
        false,
        new Years(fish.years().get(0), fish.years().get(fish.years().size() - 1)),
        quarter,
        pooled,
        fish.hauls(),
        fish.unmeasuredHauls());
  }

  private static SurveyedFish read(
      List<Survey> surveys, Years years, @Nullable Integer quarter, boolean plain) {
    SpeciesCatalogue names = BuiltInSpecies.catalogue();
    return plain
        ? SurveyedFish.of(surveys, years.first(), years.last(), quarter, names, BuiltInSea.grid())
        : SurveyedFish.robust(
            surveys,
            years.first(),
            years.last(),
            quarter,
            names,
            BuiltInSea.grid(),
            BuiltInFish.robust());
  }

  /** Raised and levelled as the scenario says, in the rectangles whose effort is known. */
  Abundance abundance(
      Scenario scenario, Inputs inputs, EffortInput effortInput, EffortField effort) {
    SweptAreaSettings settings = scenario.sweptArea();
    Abundance fish = raised(surveyed, raising, settings).within(effort::isKnown);
    if (settings.catchability() == Catchability.PAPER) {
      return fish;
    }
    DataChoice data = scenario.data();
    boolean isLatest = data.effortYears() == null;
    EffortInput latest =
        isLatest
            ? effortInput
            : EffortInput.of(new DataChoice(data.named(), null, null, null), inputs);
    return new AssessedLevels(
            isLatest ? effort : latest.field(settings.eurocutterShare()),
            latest.recorded().lastYear(),
            inputs.datasets(data, DataChoice.Kind.ASSESSMENT, Assessment.class),
            settings)
        .hold(
            fish,
            modelled && fish.surveyed().equals(surveyed.surveyed())
                ? fish
                : raised(BuiltInFish.robust(), BuiltInFish.robustSurfaces().raising(), settings));
  }

  private static Abundance raised(
      Abundance fish, RaisingFactors raising, SweptAreaSettings settings) {
    return settings.raising() == SweptAreaSettings.Raising.ASSESSMENT
        ? raising.raise(fish)
        : raising.scale(fish, new Selectivity(CatchParameters.PAPER));
  }

  public String label() {
    String when =
        (pooled ? "all quarters" : "quarter " + quarter)
            + " of "
            + Years.text(years.first(), years.last());
    return modelled
        ? "Modelled fish distribution: smooth surfaces fitted to the ICES NS-IBTS survey, " + when
        : "Imported survey, " + hauls + " hauls in " + when;
  }

  public Origins.Survey describe(Scenario scenario) {
    return new Origins.Survey(
        Origins.Source.of(scenario, DataChoice.Kind.SURVEY, modelled, label()),
        quarter,
        years.ends(),
        modelled ? null : Integer.valueOf(hauls),
        raisedSpecies,
        surveyed.stocks().stream()
            .filter(SpeciesBiomass::isBeamSurveyed)
            .map(stock -> stock.species().name())
            .toList(),
        JsonFields.key(scenario.sweptArea().raising()),
        JsonFields.key(scenario.sweptArea().catchability()),
        unmeasuredHauls);
  }

  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>();
    DataChoice data = scenario.data();
    if (modelled) {
      warnings.add(
          "The fish distribution is modelled: smooth starter surfaces of the North Sea. Import a DATRAS survey before relying on the figures of a species.");
    }
    if (modelled && (data.surveyYears() != null || data.surveyQuarter() != null)) {
      warnings.add(
          "data.survey_years and data.survey_quarter have no effect on the modelled fish.");
    }
    warnings.add(
        scenario.sweptArea().catchability() == Catchability.PAPER
            ? "Every species is at the level of Piet et al. (2009), which is fitted to no assessment: the mortality and landings of plaice are several times the recorded ones. Relative changes are the firmer figures."
            : "Only the main species are held to an assessed F or a recorded catch. For the others, relative changes are the firmer figures.");
    if (unmeasuredHauls > 0) {
      warnings.add(
          unmeasuredHauls
              + " hauls have no lengths, so they borrow each species' North Sea lengths.");
    }
    if (raisedSpecies.isEmpty() && quarter != BuiltInFish.RAISED_QUARTER) {
      warnings.add(
          "Tonnes rest on raising factors fitted to quarter %d, but the survey is of quarter %d."
              .formatted(BuiltInFish.RAISED_QUARTER, quarter));
    }
    if (surveyed.stocks().stream().anyMatch(s -> s.species().group() == Species.Group.OTHER)) {
      warnings.add(
          "Pelagic fish, shellfish and uncatalogued taxa (the group 'other') are caught as if they were demersal roundfish, so their figures are rough.");
    }
    return warnings;
  }
}
