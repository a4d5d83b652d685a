package gadus.model.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.builtin.BuiltInSea;
import gadus.model.BadInputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

class GridTest {
  private static final SeaGrid SEA = BuiltInSea.grid();

  @Test
  void everyCodeLeadsBackToItsRectangle() {
    assertThat(IcesRectangle.all())
        .hasSize(648)
        .allSatisfy(
            r -> {
              assertThat(IcesRectangle.parse(r.code())).isEqualTo(r);
              assertThat(IcesRectangle.at(r.west(), r.south())).contains(r);
            });
    assertThat(IcesRectangle.parse(" 37f4 ").envelope()).isEqualTo(new Envelope(4, 5, 54, 54.5));
    assertThat(IcesRectangle.at(12, 55)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "17E8, outside the domain",
    "37G2, outside the domain",
    "F437, not an ICES rectangle"
  })
  void refusesOtherCodes(String code, String cause) {
    assertThatThrownBy(() -> IcesRectangle.parse(code))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void areasAreOnTheEllipsoid() {
    assertThat(IcesRectangle.parse("37F4").areaKm2()).isCloseTo(3627.7, within(0.05));
    assertThat(Earth.areaKm2(IcesRectangle.parse("41F2").polygon()))
        .isCloseTo(3451.1, within(0.05));
  }

  @Test
  void aLongSlantedEdgeNeedsNoDensifying() throws Exception {
    Geometry triangle =
        new WKTReader().read("POLYGON((-10 49, 10 49, 0 62, -10 49), (0 52, 1 52, 1 53, 0 52))");
    assertThat(Earth.areaKm2(triangle))
        .isCloseTo(Earth.areaKm2(Densifier.densify(triangle, 0.01)), withinPercentage(0.01));
  }

  @Test
  void theShelfHasTheAreaThatEtopo5Gives() {
    assertThat(SEA.rectangles().stream().mapToDouble(SEA::shelfKm2).sum())
        .isCloseTo(857_000, withinPercentage(1));
    assertThat(SEA.shelfKm2(IcesRectangle.parse("38F2"))).isCloseTo(382, withinPercentage(10));
    assertThat(SEA.seaKm2(IcesRectangle.parse("33E8"))).as("the Midlands").isZero();
  }

  @ParameterizedTest
  @EnumSource
  void cellsShareOutAllTheyHold(Cells.Size size) {
    Cells cells = new Cells(SEA, size);
    double[] shelfKm2 =
        IntStream.range(0, cells.shelfCount()).mapToDouble(cells::shelfKm2).toArray();
    double[] spread = cells.spread(shelfKm2);
    assertThat(Arrays.stream(shelfKm2).min().orElseThrow()).isPositive();
    assertThat(IcesRectangle.all())
        .allSatisfy(r -> assertThat(spread[r.index()]).isCloseTo(SEA.shelfKm2(r), within(1e-6)));
  }
}
