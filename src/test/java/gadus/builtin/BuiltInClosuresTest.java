package gadus.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import gadus.RealData;
import gadus.files.areas.AreaReader;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.model.fleet.ClosedArea;
import gadus.model.fleet.ClosureOverlay;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class BuiltInClosuresTest {
  private static final ClosureOverlay OVERLAY =
      new ClosureOverlay(BuiltInSea.grid(), BuiltInFleet.fleets(), List.of());

  private static ClosureOverlay.Footprint footprint(BuiltInClosures.Entry rule, Geometry area) {
    return OVERLAY.footprint(new ClosedArea(area, rule.gears(), rule.season()));
  }

  @Test
  void allAreValidAndHoldSea() {
    assertThat(BuiltInClosures.all()).extracting(BuiltInClosures.Entry::id).doesNotHaveDuplicates();
    assertThat(BuiltInClosures.all())
        .allMatch(
            rule -> rule.geometry().isValid() && footprint(rule, rule.geometry()).seaKm2() > 30)
        .allMatch(rule -> rule.approximate() == rule.name().matches(".*(approximate|stand-in).*"));
  }

  @Test
  void theTenSeasonalCodClosuresAreEachSmallerThanARectangle() {
    assertThat(BuiltInClosures.all().stream().filter(rule -> rule.source().contains("2022/109")))
        .hasSize(10)
        .allMatch(rule -> footprint(rule, rule.geometry()).seaKm2() < 3000);
  }

  @Test
  void thePlaiceBoxHoldsTheCommissionsOutline() throws IOException {
    BuiltInClosures.Entry rule = BuiltInClosures.find("plaice-box").orElseThrow();
    try (var files = Files.list(RealData.path("polygons/plaice_box"))) {
      Geometry official =
          AreaReader.read(files.map(InputFile::of).toList(), ImportOptions.NONE)
              .areas()
              .get(0)
              .geometry();
      ClosureOverlay.Footprint theirs = footprint(rule, official);

      assertThat(theirs.seaKm2In(rule.geometry()) / theirs.seaKm2()).isGreaterThan(0.98);
    }
  }

  @Test
  void inshoreIsThePlaiceBoxAndTheTwelveMileZone() {
    assertThat(BuiltInFleet.inshoreShare(IcesRectangle.parse("37F8"))).isEqualTo(1);
    assertThat(BuiltInFleet.inshoreShare(IcesRectangle.parse("37F7"))).isEqualTo(0.5);
    assertThat(BuiltInFleet.inshoreShare(IcesRectangle.parse("38F2"))).isZero();
    assertThat(BuiltInFleet.inshoreShare(IcesRectangle.parse("39E8"))).isBetween(0.5, 0.9);
  }
}
