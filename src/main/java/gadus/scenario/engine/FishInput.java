package gadus.scenario.engine;

import static java.util.Objects.requireNonNullElse;

import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Assessment;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.fleet.EffortField;
import gadus.model.sweptarea.Abundance;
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
import gadus.scenario.results.Origins;
import java.util.ArrayList;
import java.util.List;

/**
 * The fish that a scenario names, as the survey saw them.
 *
 * @param raisedSpecies those whose raising factors come from an imported assessment
 */
public record FishInput(
    Abundance surveyed,
    RaisingFactors raising,
    List<String> raisedSpecies,
    boolean modelled,
    Years years,
    int quarter,
    int hauls) {

  public static FishInput of(DataChoice data, Inputs inputs) {
    BuiltInFish.Surfaces starter = BuiltInFish.surfaces();
    List<Survey> surveys = inputs.datasets(data, DataChoice.Kind.SURVEY, Survey.class);
    if (surveys.isEmpty()) {
      Years years = new Years(starter.firstYear(), starter.lastYear());
      return new FishInput(
          BuiltInFish.abundance(), starter.raising(), List.of(), true, years, starter.quarter(), 0);
    }
    Years asked = requireNonNullElse(data.surveyYears(), new Years(0, Integer.MAX_VALUE));
    SurveyedFish fish =
        SurveyedFish.of(
            surveys,
            asked.first(),
            asked.last(),
            data.surveyQuarter(),
            BuiltInSpecies.catalogue(),
            BuiltInSea.grid());
    RaisingFactors derived =
        SurveyRaising.derive(
            fish,
            inputs.datasets(data, DataChoice.Kind.ASSESSMENT, Assessment.class).stream()
                .flatMap(assessment -> assessment.atAge().stream())
                .toList());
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
        fish.quarter(),
        fish.hauls());
  }

  /** Raised as the settings say, in the rectangles whose effort is known. */
  Abundance abundance(SweptAreaSettings settings, EffortField effort) {
    Abundance raised =
        settings.raising() == SweptAreaSettings.Raising.ASSESSMENT
            ? raising.raise(surveyed)
            : raising.scale(surveyed, new Selectivity(CatchParameters.PAPER));
    return raised.within(effort::isKnown);
  }

  public String label() {
    String when = "quarter " + quarter + " of " + Years.text(years.first(), years.last());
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
        JsonFields.key(scenario.sweptArea().raising()));
  }

  public List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>();
    DataChoice data = scenario.data();
    if (modelled) {
      warnings.add(
          "The fish distribution is modelled: smooth starter surfaces. Import a DATRAS survey before relying on the figures of a species.");
    }
    if (modelled && (data.surveyYears() != null || data.surveyQuarter() != null)) {
      warnings.add(
          "data.survey_years and data.survey_quarter have no effect on the modelled fish.");
    }
    warnings.add(
        "Swept-area tonnes and euros are rough: predicted landings of some species are several times the recorded ones, and the biomass of unassessed species is only an order of magnitude. Percentages and relative changes are the firmer figures.");
    int fittedQuarter = BuiltInFish.surfaces().quarter();
    if (raisedSpecies.isEmpty() && quarter != fittedQuarter) {
      warnings.add(
          "Tonnes and euros rest on raising factors fitted to quarter "
              + fittedQuarter
              + ", but the survey is of quarter "
              + quarter
              + ".");
    }
    if (surveyed.stocks().stream().anyMatch(s -> s.species().group() == Species.Group.OTHER)) {
      warnings.add(
          "Pelagic fish, shellfish and uncatalogued taxa (the group 'other') are caught as if they were demersal roundfish, so their figures are rough.");
    }
    return warnings;
  }
}
