package gadus.study.validation;

import static java.util.stream.Collectors.toCollection;

import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import gadus.model.fleet.RecordedEffort;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.RaisingFactors;
import gadus.model.sweptarea.SurveyRaising;
import gadus.model.sweptarea.SurveyedFish;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The datasets that the swept-area model is tried on. The starter data stand in for any missing.
 */
public final class TrawlEvidence {
  private static final int QUARTER = 3;

  private final List<Effort> effort;
  private final List<Survey> surveys;
  private final List<Assessment.AtAge> atAge;
  private final List<Landings> landings;

  /** Some years' fish, as surveyed and as raised. */
  record Fish(String label, Abundance surveyed, Abundance raised) {}

  /** Datasets of other kinds, and effort that is not in hours, are passed over. */
  public TrawlEvidence(List<Dataset> datasets) {
    effort =
        only(Effort.class, datasets).stream().filter(e -> e.unit().equals(Effort.HOURS)).toList();
    surveys = only(Survey.class, datasets);
    atAge = only(Assessment.class, datasets).stream().flatMap(a -> a.atAge().stream()).toList();
    landings = only(Landings.class, datasets);
  }

  List<Landings> landings() {
    return landings;
  }

  NavigableSet<Integer> effortYears() {
    return effort.stream()
        .flatMap(dataset -> dataset.rows().stream())
        .map(Effort.Row::year)
        .collect(toCollection(TreeSet::new));
  }

  /** Those with hauls in the third quarter. */
  NavigableSet<Integer> surveyYears() {
    return surveys.stream()
        .flatMap(survey -> survey.select(0, Integer.MAX_VALUE, QUARTER).stream())
        .map(Survey.Haul::year)
        .collect(toCollection(TreeSet::new));
  }

  /** Of these years, or else of the last three that there are. */
  RecordedEffort effortNear(int first, int last) {
    if (effortYears().subSet(first, true, last, true).isEmpty()) {
      var datasets = effort.isEmpty() ? List.of(BuiltInFleet.groupEffort()) : effort;
      return RecordedEffort.ofLastYears(datasets, BuiltInSea.grid(), BuiltInFleet.fleets());
    }
    return new RecordedEffort(effort, first, last, BuiltInSea.grid(), BuiltInFleet.fleets());
  }

  String effortLabel(int first, int last) {
    RecordedEffort used = effortNear(first, last);
    return (effort.isEmpty() ? "modelled effort " : "effort ")
        + used.firstYear()
        + "-"
        + used.lastYear();
  }

  /** Of these years if the surveys have more than one of them, or else of all. */
  Fish fishNear(int first, int last) {
    if (surveyYears().isEmpty()) {
      Abundance starter = BuiltInFish.abundance();
      return new Fish("modelled fish", starter, BuiltInFish.surfaces().raising().raise(starter));
    }
    boolean several = surveyYears().subSet(first, true, last, true).size() > 1;
    return several ? fishOf(first, last) : fishOf(0, Integer.MAX_VALUE);
  }

  Fish fishOf(int first, int last) {
    SurveyedFish fish =
        SurveyedFish.of(
            surveys, first, last, QUARTER, BuiltInSpecies.catalogue(), BuiltInSea.grid());
    RaisingFactors raising =
        SurveyRaising.derive(fish, atAge).orElse(BuiltInFish.surfaces().raising());
    List<Integer> years = fish.years();
    String label =
        "%d survey years in %d-%d"
            .formatted(years.size(), years.get(0), years.get(years.size() - 1));
    return new Fish(label, fish.best(), raising.raise(fish.best()));
  }

  private static <T> List<T> only(Class<T> type, List<Dataset> datasets) {
    return datasets.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
