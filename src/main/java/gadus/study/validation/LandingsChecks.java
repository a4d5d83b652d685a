package gadus.study.validation;

import gadus.builtin.BuiltInFleet;
import gadus.model.data.Landings;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.sweptarea.Abundance;
import gadus.scenario.results.LandingsCheck;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Predicted beside recorded landings, from the effort and surveys nearest to them in time. */
final class LandingsChecks {
  private static final int SURVEY_YEARS_BEFORE = 3;

  private LandingsChecks() {}

  static List<Check> all(TrawlEvidence evidence) {
    IntSummaryStatistics years =
        evidence.landings().stream()
            .flatMap(landings -> landings.rows().stream())
            .mapToInt(Landings.Row::year)
            .summaryStatistics();
    if (years.getCount() == 0) {
      return List.of();
    }
    RecordedEffort recorded = evidence.effortNear(years.getMin(), years.getMax());
    EffortField effort = recorded.field(BuiltInFleet::inshoreShare);
    TrawlEvidence.Fish fish =
        evidence.fishNear(years.getMin() - SURVEY_YEARS_BEFORE, years.getMax());
    Abundance raised = fish.raised().within(effort::isKnown);
    var beside =
        LandingsCheck.of(
            raised, SweptAreaChecks.run(effort, raised), evidence.landings(), recorded);
    String inputs = evidence.effortLabel(years.getMin(), years.getMax()) + ", " + fish.label();
    List<Check> checks = new ArrayList<>();
    for (LandingsCheck.Row row : beside.species()) {
      checks.add(
          Check.beside(
              "Landings: " + row.species().englishName() + ", t (" + inputs + ")",
              row.predictedT(),
              row.recordedT(),
              Check.COMPARED));
    }
    return checks;
  }
}
