package gadus.study.planning;

import gadus.model.BadInputException;
import gadus.model.cod.CodOutput;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodStocks;
import gadus.model.cod.ReportedStock;
import gadus.model.data.Gear;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.sweptarea.StockMortality;
import gadus.scenario.question.JobSettings;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * What a search tries to improve.
 *
 * @param sign 1 when more is better, and −1 when less is
 * @param estimateNear gives a quick stand-in for the measure near one trial, if there is any
 */
record Goal(
    String title,
    String unit,
    int sign,
    ToDoubleFunction<Trials.Trial> measure,
    Function<Trials.Trial, Optional<ToDoubleFunction<Trials.Trial>>> estimateNear) {
  private Goal(String title, String unit, int sign, ToDoubleFunction<Trials.Trial> measure) {
    this(title, unit, sign, measure, reference -> Optional.empty());
  }

  static Goal of(JobSettings.Search settings, CodStocks stocks, int lastYear) {
    if (settings.goal() != null) {
      return new Goal(
          "Seabed impact times area, down to 200 m", "km²", -1, Trials.Trial::seabedLostKm2);
    }
    Species species = settings.species();
    if (species != null) {
      return mortality(species.name(), other -> other.aphiaId() == species.aphiaId());
    }
    Species.Group group = settings.group();
    if (group != null) {
      return mortality(group.key().replace('_', ' '), other -> other.group() == group);
    }
    Region region = settings.region();
    if (region != null) {
      return new Goal(
          region.title() + " cod SSB in " + lastYear,
          "t",
          1,
          trial -> trial.cod().total(CodOutput.SSB_T, region),
          reference -> ssbT(reference, r -> Region.of(r).orElse(null) == region, stocks.all()));
    }
    List<ReportedStock> reported = stocks.reported();
    ReportedStock stock =
        reported.stream()
            .filter(one -> settings.stock() == null || one.key().equals(settings.stock()))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "unknown-stock",
                        "settings.stock: this fit has no stock '%s'; use one of %s"
                            .formatted(
                                settings.stock(),
                                reported.stream().map(ReportedStock::key).toList())));
    return new Goal(
        stock.title() + " cod SSB in " + lastYear,
        "t",
        1,
        trial -> trial.cod().total(CodOutput.SSB_T, stock),
        reference -> ssbT(reference, r -> true, stock.parts()));
  }

  private static Optional<ToDoubleFunction<Trials.Trial>> ssbT(
      Trials.Trial reference, Predicate<IcesRectangle> counted, List<CodStock> stocks) {
    return reference
        .sensitivity(counted)
        .map(sensitivity -> trial -> Trials.sum(trial.estimatedSsbT(sensitivity), stocks));
  }

  private static Goal mortality(String name, Predicate<Species> chosen) {
    return new Goal(
        "Biomass of " + name + " removed in a year",
        "%",
        -1,
        trial -> {
          List<StockMortality> stocks = trial.mortality(chosen).stocks();
          if (stocks.isEmpty()) {
            throw new BadInputException(
                "unknown-species", "the survey has no " + name + " where the effort is known");
          }
          double caughtT =
              stocks.stream().mapToDouble(s -> s.caughtT(Gear.BEAM) + s.caughtT(Gear.OTTER)).sum();
          return 100 * caughtT / stocks.stream().mapToDouble(s -> s.stock().tonnes()).sum();
        });
  }
}
