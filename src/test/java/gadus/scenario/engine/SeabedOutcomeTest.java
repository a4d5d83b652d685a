package gadus.scenario.engine;

import static gadus.scenario.engine.Scenarios.box;
import static gadus.scenario.engine.Scenarios.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.model.grid.IcesRectangle;
import gadus.scenario.Outcome;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.SeabedSummary;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** On the starter data. */
class SeabedOutcomeTest {
  private static final String SITE = "{" + box(3.2, 3.63, 53.6, 53.8) + "}";
  private static final Outcome CLOSED =
      run("{'displacement': 'nearby', 'closures': [" + SITE + "]}");

  private static FeatureTable squares(String bbox) {
    return CLOSED.table("seabed", LayerQuery.parse(Map.of("bbox", bbox)));
  }

  @Test
  void aSiteRecoversAndItsFishingMovesOutside() {
    SeabedSummary seabed = CLOSED.summary().seabed();

    assertThat(seabed.inside().impact()).isZero();
    assertThat(seabed.inside().impactBaseline()).isBetween(0.01, 0.6);
    assertThat(seabed.recoveryYears()).isBetween(2.0, 20.0);
    assertThat(seabed.outside().impact()).isGreaterThan(seabed.outside().impactBaseline());
    assertThat(seabed.regions().get("irish_sea").impact())
        .isEqualTo(seabed.regions().get("irish_sea").impactBaseline());
    assertThat(seabed.grain()).isEqualTo("rectangle");
  }

  @Test
  void theSquaresKeepEveryHourAndAgreeWithTheirRectangle() {
    FeatureTable all = squares("");
    FeatureTable closed = squares("3.2,53.6,3.6,53.8");
    double[] impacts = squares("3,53.5,4,54").column("impact");

    assertThat(Arrays.stream(all.column("hours")).sum())
        .isCloseTo(Arrays.stream(all.column("hours_baseline")).sum(), withinPercentage(1e-4));
    assertThat(closed.column("hours")).hasSize(32).containsOnly(0);
    assertThat(closed.column("closed_share")).containsOnly(1);
    assertThat(
            CLOSED
                .layer("seabed_mean", LayerQuery.DEFAULT)
                .column("impact")
                .at(IcesRectangle.parse("36F3")))
        .isCloseTo(Arrays.stream(impacts).average().orElseThrow(), withinPercentage(0.1));
    assertThatThrownBy(() -> squares("4,53,3")).hasMessageContaining("WEST,SOUTH,EAST,NORTH");
  }

  @Test
  void withNoClosureBothSidesAreTheSame() {
    SeabedSummary seabed = run("{'closures': []}").summary().seabed();

    assertThat(seabed.total().impact()).isEqualTo(seabed.total().impactBaseline()).isPositive();
    assertThat(seabed.inside()).isNull();
  }
}
