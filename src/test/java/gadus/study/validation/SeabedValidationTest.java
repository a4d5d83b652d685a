package gadus.study.validation;

import static org.assertj.core.api.Assertions.assertThat;

import gadus.RealData;
import gadus.files.Samples;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.InputFile;
import gadus.model.data.Dataset;
import gadus.model.data.EffortPattern;
import gadus.model.data.Seabed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeabedValidationTest extends Samples {
  private static Dataset dataset(DatasetKind kind, String... paths) {
    return read(kind, Arrays.stream(paths).map(RealData::path).map(InputFile::of).toList())
        .dataset();
  }

  @Test
  void theNorthSeasImpactIsIcessAndThePageIsCurrent() throws IOException {
    List<Check> checks =
        SeabedChecks.all(
            dataset(
                DatasetKind.EFFORT,
                "effort/ices_vms/vms_effort_NrS.zip",
                "effort/ices_vms_celtic_seas/vms_effort_CS.zip"),
            List.of(
                (EffortPattern)
                    dataset(
                        DatasetKind.EFFORT,
                        "effort/ices_vms/vms_sar_NrS.zip",
                        "effort/ices_vms_celtic_seas/vms_sar_CS.zip")),
            (Seabed)
                dataset(
                    DatasetKind.SEABED,
                    "seabed/fbit/GreaterNorthSea_sensitivity.csv.gz",
                    "seabed/fbit/GreaterNorthSea_msfd_habitat.csv.gz"),
            (Seabed)
                dataset(
                    DatasetKind.SEABED,
                    "seabed/fbit/CelticSeas_sensitivity.csv.gz",
                    "seabed/fbit/CelticSeas_msfd_habitat.csv.gz"));

    assertThat(checks)
        .filteredOn(check -> check.passed() != null)
        .isNotEmpty()
        .allMatch(Check::passed);
    assertThat(Files.readString(Path.of("docs/validation/seabed.md")))
        .as("remake the page with the command at its top")
        .isEqualToNormalizingNewlines(SeabedChecks.page(checks));
  }
}
