package gadus.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommunityValidationTest {
  @ParameterizedTest
  @CsvSource({"community, 1", "size-spectrum, 0"})
  void missesOnlyTheSurveyedLfiAndItsPageIsCurrent(String model, int misses, @TempDir Path folder) {
    Path page = folder.resolve("page.md");
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    int status = Cli.run(out, out, "validate", model, "--strict", "--page", page.toString());
    assertThat(status).as("%s", said).isEqualTo(misses);
    assertThat(said.toString().lines().filter(line -> line.contains("MISSED")))
        .hasSize(misses)
        .allMatch(line -> line.startsWith("Recent: LFI in 2013-2015"));
    assertThat(Path.of("docs/validation", model + ".md")).hasSameTextualContentAs(page);
  }
}
