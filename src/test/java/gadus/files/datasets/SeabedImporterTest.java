package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.SEABED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.files.Samples;
import gadus.model.data.Seabed;
import gadus.model.grid.CSquare;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeabedImporterTest extends Samples {
  private static final CSquare SQUARE = CSquare.at(2.01, 55.01).orElseThrow();
  private static final String CODE = SQUARE.code();

  @Test
  void readsLongevityAndHabitatsTogetherAndCountsASharedSquareOnce() {
    String habitats = "csquares,MSFD,area_km2\n%1$s,Mud,4\n%1$s,Na,1\n".formatted(CODE);
    var read =
        read(
            SEABED,
            List.of(
                file(
                    "life.csv",
                    "csquares,intercept,slope,Depth,Gravel\n%s,-6,3,-40,2\n1000:100:100:1,-6,3,-40,2\n"
                        .formatted(CODE)),
                file("east.csv", habitats),
                file("west.csv", habitats + CODE + ",Rock,1\n")));
    Seabed seabed = (Seabed) read.dataset();

    assertThat(seabed.squares()).hasSize(1);
    assertThat(seabed.squares().get(0).medianYears()).isCloseTo(Math.exp(2), within(1e-12));
    assertThat(seabed.squares().get(0).depthM()).isEqualTo(40);
    assertThat(seabed.habitats())
        .containsExactly(
            new Seabed.Habitat(SQUARE, "Mud", 4), new Seabed.Habitat(SQUARE, "Not mapped", 1));
    assertThat(skipped(read.report(), "outside the domain")).isEqualTo(1);
    assertWarns(read.report(), "not used", "Gravel");
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused(
        () -> read(SEABED, "csquares,Depth\n" + CODE + ",40"), "missing-column", "medlong");
    assertRefused(() -> read(SEABED, "csquares,medlong\n1500:102,6"), "bad-value", "0.05°");
    assertRefused(() -> read(SEABED, "csquares,medlong\n" + CODE + ",-6"), "bad-value", "line 2");
  }
}
