package gadus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommunityValidationTest {
  @ParameterizedTest
  @ValueSource(strings = {"community", "size-spectrum"})
  void meetsItsTolerancesAndItsPageIsCurrent(String model, @TempDir Path folder) {
    Path page = folder.resolve("page.md");
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    int status = Cli.run(out, out, "validate", model, "--strict", "--page", page.toString());
    assertThat(status).as("%s", said).isZero();
    assertThat(Path.of("docs/validation", model + ".md")).hasSameTextualContentAs(page);
  }
}
