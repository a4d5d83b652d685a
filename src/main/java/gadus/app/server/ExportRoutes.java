package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;

import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.files.exports.ExportFormat;
import gadus.files.exports.ScenarioExport;
import gadus.scenario.Outcome;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A scenario's layers as a file to download. */
final class ExportRoutes {
  private static final int LONGEST_STEM = 60;

  private ExportRoutes() {}

  static void add(Routes routes) {
    Route route =
        routes
            .get(
                "/api/scenarios/{id}/export",
                "Layers and closures as a file, with styles and credits")
            .query(
                "format",
                Route.Type.STRING,
                "`shapefile` (a zip, the default), `gpkg`, `geojson`, `csv` or `xlsx`");
    ScenarioExport.OPTIONS.forEach((name, help) -> route.query(name, Route.Type.STRING, help));
    for (ExportFormat format : ExportFormat.values()) {
      route.produces(format.mediaType());
    }
    route.handle(ExportRoutes::export);
  }

  private static void export(Context ctx) throws IOException {
    ExportFormat format =
        ExportFormat.parse(Objects.requireNonNullElse(Requests.text(ctx, "format"), "shapefile"));
    Map<String, String> options = new HashMap<>();
    ScenarioExport.OPTIONS
        .keySet()
        .forEach(name -> options.compute(name, (n, none) -> Requests.text(ctx, n)));
    Outcome outcome = workspace(ctx).scenarios().run(ctx.pathParam("id"));
    InputStream file = ScenarioExport.open(outcome, format, options);
    String name = stem(outcome.scenario().name()) + "." + format.extension();
    ctx.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
    ctx.contentType(format.mediaType()).result(file);
  }

  /** Plain letters and digits alone, so that a name cannot break a header or a path. */
  private static String stem(String name) {
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return ("gadus-" + plain.substring(0, Math.min(plain.length(), LONGEST_STEM)))
        .replace("--", "-")
        .replaceFirst("-$", "");
  }
}
