package gadus.scenario.engine;

import static gadus.scenario.engine.Scenarios.box;
import static gadus.scenario.engine.Scenarios.read;
import static gadus.scenario.engine.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.scenario.Outcome;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FleetSummary;
import gadus.scenario.results.RuleComparison;
import gadus.scenario.results.SiteSummary;
import gadus.scenario.results.Summary;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** On the starter data. Bank and Hole share a rectangle, and no sea. */
class SitesTest {
  private static final String BANK = "{'name': 'Bank', " + box(3.1, 3.4, 53.6, 53.8) + "}";
  private static final String HOLE = "{'name': 'Hole', " + box(3.5, 4.2, 53.6, 53.9) + "}";
  private static final String DEEP =
      "{'site': 'Deep', 'gears': ['otter'], %s}, {'site': 'Deep', 'season': {'from': '02-01', 'to': '04-30'}, %s}"
          .formatted(box(3, 4, 61.5, 62.5), box(-1, 0, 58, 58.4));
  private static final List<ToDoubleFunction<SiteSummary>> ADDITIVE =
      List.of(
          SiteSummary::areaKm2,
          SiteSummary::seaKm2,
          SiteSummary::presentValueEur,
          site -> site.fishing().displacedHours(),
          site -> site.fishing().valueAtRiskEur(),
          site -> site.fishing().codCatchT(),
          site -> site.fishing().fleets().get(0).valueAtRiskEur(),
          site ->
              site.fishing().elasmobranchs().stream()
                  .mapToDouble(SiteSummary.Caught::catchT)
                  .sum());

  private static Outcome closing(String fields, String... closures) {
    return run(
        "{'displacement': 'nearby', %s 'closures': [%s]}"
            .formatted(fields, String.join(",", closures)));
  }

  @Test
  void sitesThatDoNotOverlapAddUpToTheTotalAndToTheFleets() {
    Outcome outcome = closing("", BANK, DEEP, HOLE);
    Summary results = outcome.summary();
    List<SiteSummary> sites = results.sites().sites();
    SiteSummary total = results.sites().sitesTotal();

    assertThat(sites).map(SiteSummary::name).containsExactly("Bank", "Deep", "Hole");
    for (ToDoubleFunction<SiteSummary> figure : ADDITIVE) {
      assertThat(sites.stream().mapToDouble(figure).sum())
          .isPositive()
          .isCloseTo(figure.applyAsDouble(total), withinPercentage(1e-4));
    }
    assertThat(
            results.fleets().fleets().stream()
                .mapToDouble(FleetSummary.FleetEffort::valueAtRiskEur)
                .sum())
        .isCloseTo(total.fishing().valueAtRiskEur(), withinPercentage(1e-7));
    assertThat(sites.get(0).seabedImpact()).isZero();
    assertThat(sites.get(1).closures()).containsExactly(1, 2);
    assertThat(sites.get(1).outsideDomainShare()).isCloseTo(2900 / 8490.0, within(0.01));
    assertThat(sites.get(1).deepShare()).isBetween(0.4, 0.6);
    assertThat(outcome.table("sites", LayerQuery.DEFAULT).column("value_at_risk_eur"))
        .containsExactly(sites.stream().mapToDouble(s -> s.fishing().valueAtRiskEur()).toArray());
  }

  @Test
  void anOverlapCountsOnceInTheTotal() {
    SiteSummary.Table twice = closing("", BANK, BANK.replace("Bank", "Again")).summary().sites();

    for (ToDoubleFunction<SiteSummary> figure : ADDITIVE) {
      assertThat(figure.applyAsDouble(twice.sitesTotal()))
          .isCloseTo(figure.applyAsDouble(twice.sites().get(1)), withinPercentage(1e-7));
    }
  }

  @Test
  void thePresentValueDiscountsTheYearsInForceInTheUsersMoney() {
    SiteSummary.Table table =
        closing(
                "'start_year': 2027, 'appraisal': {'discount_rate_pct': 10, 'years': 4, 'currency': 'gbp', 'currency_per_eur': 0.8},",
                BANK.replace("{'name", "{'first_year': 2029, 'name"),
                HOLE.replace("{'name", "{'last_year': 2027, 'name"))
            .summary()
            .sites();
    SiteSummary late = table.sites().get(0);
    SiteSummary brief = table.sites().get(1);

    assertThat(List.of(late.year(), brief.year())).containsExactly(2029, 2027);
    assertThat(late.presentValue())
        .isPositive()
        .isCloseTo(
            0.8 * late.fishing().valueAtRiskEur() * (1 / 1.21 + 1 / 1.331), withinPercentage(1e-7));
    assertThat(table.sitesTotal().presentValueEur())
        .isCloseTo(
            late.presentValueEur() + brief.fishing().valueAtRiskEur(), withinPercentage(1e-4));
    assertThat(table.appraisal()).isEqualTo(new SiteSummary.Terms(10, 2027, 4, "GBP", 0.8));
    assertThatThrownBy(() -> read("{'closures': [], 'appraisal': {'currency': 'GBP'}}"))
        .hasMessageContaining("currency_per_eur");
  }

  @Test
  void everyRuleHasItsHeadline() {
    var rules =
        RuleComparison.of(
                closing("", BANK).scenario(),
                one -> Scenarios.ENGINE.run(one, Inputs.BUILT_IN).summary())
            .rules();

    assertThat(rules)
        .allMatch(
            rule -> rule.headline().valueAtRiskEur() == rules.get(0).headline().valueAtRiskEur());
    assertThat(rules.stream().map(rule -> rule.headline().seabedImpact()).distinct())
        .hasSameSizeAs(rules);
    assertThat(rules)
        .allMatch(
            rule -> rule.headline().sitesSeabedImpact() == 0 && rule.headline().codSsbT() > 0);
  }
}
