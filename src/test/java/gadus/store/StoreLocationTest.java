package gadus.store;

import static gadus.store.StoreTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StoreLocationTest {
  private static final String URL = "jdbc:postgresql://localhost/gadus?user=me&password=secret";
  private static final Map<String, String> BOTH =
      Map.of("GADUS_DATA", "there", "GADUS_DATABASE", URL);

  @Test
  void optionsWinOverTheEnvironment() {
    assertThat(StoreLocation.choose(Path.of("here"), null, BOTH))
        .isEqualTo(new StoreLocation.Embedded(Path.of("here")));
    assertThat(StoreLocation.choose(null, null, BOTH)).isEqualTo(new StoreLocation.Postgis(URL));
    assertThat(
            StoreLocation.choose(null, null, Map.of("GADUS_DATA", "there", "GADUS_DATABASE", "")))
        .isEqualTo(new StoreLocation.Embedded(Path.of("there")));
    assertThat(StoreLocation.choose(null, null, Map.of()).toString()).endsWith("gadus");
  }

  @Test
  void aPasswordIsNeverShown() {
    assertThat(new StoreLocation.Postgis(URL)).hasToString("jdbc:postgresql://localhost/gadus");
  }

  @Test
  void unusableLocationsAreRefused() {
    assertRefused("invalid-store", () -> StoreLocation.choose(Path.of("here"), URL, Map.of()));
    assertRefused("invalid-store", () -> new StoreLocation.Postgis("postgres://localhost/gadus"));
    assertRefused(
        "invalid-store",
        () -> new StoreLocation.Postgis("jdbc:postgresql://me:secret@localhost/gadus"));
    assertRefused("invalid-store", () -> new StoreLocation.Embedded(Path.of("a;b")));
  }
}
