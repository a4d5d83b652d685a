package gadus.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import gadus.RealData;
import gadus.model.data.Species;
import gadus.model.data.SpeciesCatalogue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInSpeciesTest {
  private static final SpeciesCatalogue CATALOGUE = BuiltInSpecies.catalogue();

  @ParameterizedTest
  @ValueSource(
      strings = {"Scophthalmus maximus", "psetta  MAXIMA", " Turbot", "tur", "127149", "154473"})
  void findsASpeciesByAnyName(String text) {
    assertThat(CATALOGUE.parse(text).aphiaId()).isEqualTo(127149);
  }

  @Test
  void theStarterFishAreThoseOfTable4() {
    assertThat(BuiltInFish.abundance().stocks().stream().map(stock -> stock.species()))
        .hasSize(47)
        .containsExactlyInAnyOrderElementsOf(
            PietTable.rows().stream().map(PietTable.Row::species).toList());
    assertThat(CATALOGUE.find("")).isEmpty();
  }

  @Test
  void serialNumbersAndIdsAgreeWithAPublishedLookup() throws IOException {
    int compared = 0;
    for (String line :
        Files.readAllLines(
            RealData.path("surveys/lookups/WoRMSTable.csv"), StandardCharsets.ISO_8859_1)) {
      String[] cells = line.split(",", -1);
      if (cells[0].matches("\\d+") && cells[2].matches("\\d+")) {
        Species byTsn = CATALOGUE.byTsn(Integer.parseInt(cells[0])).orElse(null);
        Species byId = CATALOGUE.byAphiaId(Integer.parseInt(cells[2])).orElse(null);
        if (byTsn != null && byId != null) {
          assertThat(byTsn).as(line).isEqualTo(byId);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(110);
  }
}
