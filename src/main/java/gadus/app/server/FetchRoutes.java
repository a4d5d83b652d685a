package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Fetches;
import gadus.files.fetch.FetchRequest;
import gadus.files.fetch.Source;
import gadus.json.Given;
import gadus.json.Json;
import gadus.model.BadInputException;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Downloads public data. */
final class FetchRoutes {
  private FetchRoutes() {}

  @JsonTypeName("Source")
  record About(
      String id,
      String title,
      String kind,
      String about,
      List<String> parameters,
      String defaultYears) {}

  @JsonTypeName("SourceList")
  record Sources(List<About> sources) {}

  @Given
  @JsonTypeName("FetchRequest")
  record Asked(
      @Nullable String source,
      @JsonPropertyDescription("A year or a span, such as 2020-2024.") @Nullable String years,
      @JsonPropertyDescription("A DATRAS survey's acronym.") @Nullable String survey,
      @Nullable List<Integer> quarters) {}

  static void add(Routes routes) {
    var fetches = new Fetches();
    routes
        .get("/api/sources", "List the public data that can be downloaded")
        .json(
            Sources.class,
            ctx -> new Sources(Arrays.stream(Source.values()).map(FetchRoutes::about).toList()));
    routes
        .post("/api/fetches", "Download public data and import it")
        .note("It runs in the background, one at a time: 409 while another is running.")
        .accepts(Route.JSON, Asked.class)
        .status(202)
        .json(
            Fetches.Fetch.class,
            ctx -> {
              Fetches.Fetch fetch = fetches.start(workspace(ctx), request(ctx));
              ctx.header("Location", "/api/fetches/" + fetch.id());
              return fetch;
            });
    routes
        .get("/api/fetches/{id}", "A download's progress, or what it imported")
        .json(Fetches.Fetch.class, ctx -> fetches.get(ctx.pathParam("id")));
  }

  private static About about(Source source) {
    return new About(
        source.id(),
        source.title(),
        source.kind(),
        source.about(),
        source.parameters(),
        source.usualYears());
  }

  private static FetchRequest request(Context ctx) {
    Asked asked;
    try {
      asked = Json.MAPPER.treeToValue(Requests.jsonBody(ctx), Asked.class);
    } catch (IOException e) {
      throw new BadInputException(
          "bad-option",
          "a download takes source, years and survey as text, and quarters as a list of numbers",
          e);
    }
    Source source = Source.parse(requireNonNullElse(asked.source, ""));
    return new FetchRequest(
        source,
        requireNonNullElse(asked.years, source.usualYears()),
        requireNonNullElse(asked.survey, FetchRequest.USUAL_SURVEY),
        requireNonNullElse(asked.quarters, FetchRequest.ALL_QUARTERS),
        true);
  }
}
