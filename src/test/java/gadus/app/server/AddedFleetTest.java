package gadus.app.server;

import static org.assertj.core.api.Assertions.assertThat;

import gadus.AddedFleet;
import gadus.Child;
import gadus.Main;
import gadus.json.Json;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddedFleetTest {
  @Test
  void aRowOfTheTableReachesTheApiAndAnExport(@TempDir Path folder) throws Exception {
    List<String> options = List.of(AddedFleet.javaOption(folder), "-XX:TieredStopAtLevel=1");
    String store = "--data=" + folder.resolve("store");
    try (Child server = new Child(options, Main.class, "serve", "--port", "0", "--json", store)) {
      ApiClient api = new ApiClient(Json.read(server.readLine()).path("url").asText());
      String id =
          api.create(
              "/api/scenarios",
              """
          {"years": 1, "closures": [{"rectangles": ["37F2"], "gears": ["pair_trawl"]}]}""");
      String scenario = "/api/scenarios/" + id;

      assertThat(api.get("/api/fleets").json().findValuesAsText("title"))
          .endsWith(AddedFleet.TITLE);
      assertThat(
              api.get(scenario + "/results").expect(200).json().at("/closures/0/gears/0").asText())
          .isEqualTo(AddedFleet.ID);
      assertThat(api.get(scenario + "/export?format=csv&layer=effort").expect(200).text())
          .contains("hours_pair_trawl_displaced");
    }
  }
}
