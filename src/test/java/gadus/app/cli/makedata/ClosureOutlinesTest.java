package gadus.app.cli.makedata;

import static org.assertj.core.api.Assertions.assertThat;

import gadus.builtin.BuiltInClosures;
import gadus.builtin.GisData;
import org.junit.jupiter.api.Test;

class ClosureOutlinesTest {
  @Test
  void theShippedOutlinesAreThoseOfTheRules() {
    assertThat(GisData.csv(BuiltInClosures.RULES_FILE))
        .isNotEmpty()
        .allMatch(
            rule ->
                ClosureOutlines.of(rule.get("id"), rule.get("corners"))
                    .equalsExact(
                        BuiltInClosures.find(rule.get("id")).orElseThrow().geometry(), 2e-5));
  }
}
