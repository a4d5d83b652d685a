package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;

import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Upgrades;
import gadus.builtin.BuiltInSpecies;
import gadus.files.exports.ExportFormat;
import gadus.files.exports.HistoryCsv;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.Words;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.LayerScales;
import gadus.scenario.Outcome;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.Layers;
import gadus.scenario.layers.SeabedLayer;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.GeoJson;
import gadus.scenario.results.History;
import gadus.scenario.results.RecruitmentComparison;
import gadus.scenario.results.RectangleReport;
import gadus.scenario.results.RuleComparison;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario's summary, layers and rectangles. */
final class ResultRoutes {
  static final String SPECIES = "A scientific or English name, FAO code or AphiaID; cod by default";

  private static final String LAYER = "/api/scenarios/{id}/layers/{name}";
  private static final String YEAR = "From 1970 to the last projected year, which is the default";
  private static final int MOST_YEARS = 300;

  private ResultRoutes() {}

  record EarlierList(List<Upgrades.Earlier> earlier) {}

  static void add(Routes routes) {
    routes
        .get(
            "/api/scenarios/{id}/results",
            "Cod, species and fleets, under the baseline and the scenario")
        .note("It waits for the run.")
        .json(
            Upgrades.Results.class, ctx -> workspace(ctx).upgrades().results(ctx.pathParam("id")));
    routes
        .get("/api/scenarios/{id}/earlier", "A stored scenario's results from before each upgrade")
        .note("Newest first, each with what has changed since and why.")
        .json(
            EarlierList.class,
            ctx -> new EarlierList(workspace(ctx).upgrades().earlier(ctx.pathParam("id"))));
    routes
        .get("/api/scenarios/{id}/rules", "The main figures under each displacement rule")
        .note("It runs the scenario under the rules that it has not been run with.")
        .json(
            RuleComparison.class,
            ctx -> workspace(ctx).scenarios().compareRules(ctx.pathParam("id")));
    routes
        .get("/api/scenarios/{id}/recruitment", "Cod SSB under three recruitment exponents")
        .note(
            "At 0 the effect is that of survival alone; at 1 recruits are proportional to spawners.")
        .json(RecruitmentComparison.class, ctx -> outcome(ctx).recruitment());
    layerRoute(routes.get(LAYER, "A layer, as GeoJSON"))
        .note(
            "The name is `ssb`, `mortality`, `effort` or another from /api/layers. No data is null.")
        .query("year", Route.Type.INTEGER, YEAR)
        .features(ResultRoutes::features);
    layerRoute(routes.get(LAYER + "/values", "A layer's values and units, without geometry"))
        .query("year", Route.Type.INTEGER, YEAR)
        .json(LayerValues.class, ResultRoutes::values);
    layerRoute(routes.get(LAYER + "/scales", "The breaks and colours of a layer's fields"))
        .note("They are the same for all projected years, and the exports' styles use them too.")
        .query("year", Route.Type.INTEGER, "A past year of the trawls has scales of its own")
        .json(
            LayerScales.class,
            ctx ->
                LayerScales.of(
                    outcome(ctx),
                    ctx.pathParam("name"),
                    query(ctx, Requests.integer(ctx, "year"))));
    layerRoute(routes.get(LAYER + "/years", "A layer's values for many years in one reply"))
        .query("from", Route.Type.INTEGER, "The first year; the first projected one by default")
        .query("to", Route.Type.INTEGER, "The last year; the last projected one by default")
        .json(LayerValues.class, ResultRoutes::years);
    routes
        .get("/api/scenarios/{id}/history", "Each recorded year's effort, and its F on a species")
        .query("rectangle", Route.Type.STRING, "A rectangle's code; the whole sea by default")
        .query("species", Route.Type.STRING, SPECIES)
        .query("format", Route.Type.STRING, "`json` (the default) or `csv`")
        .produces(Route.JSON, History.class)
        .produces(ExportFormat.CSV.mediaType())
        .handle(ResultRoutes::history);
    routes
        .get("/api/scenarios/{id}/rectangles/{code}", "Everything known of one rectangle")
        .query("species", Route.Type.STRING, SPECIES)
        .json(
            RectangleReport.class,
            ctx -> {
              IcesRectangle rectangle = IcesRectangle.parse(ctx.pathParam("code"));
              return outcome(ctx).rectangle(rectangle, Requests.text(ctx, "species"));
            });
  }

  private static void history(Context ctx) throws IOException {
    String code = Requests.text(ctx, "rectangle");
    String format = Objects.requireNonNullElse(Requests.text(ctx, "format"), "json");
    if (!List.of("json", "csv").contains(format)) {
      throw new BadInputException(
          Requests.INVALID_PARAMETER, "format must be json or csv, not " + Words.quote(format));
    }
    IcesRectangle rectangle = code == null ? null : IcesRectangle.parse(code);
    History history = outcome(ctx).history(rectangle, Requests.text(ctx, "species"));
    if (format.equals("json")) {
      ctx.json(history);
    } else {
      String name = "gadus-history" + (rectangle == null ? "" : "-" + rectangle.code()) + ".csv";
      ctx.header("Content-Disposition", "attachment; filename=\"" + name + "\"");
      ctx.contentType(ExportFormat.CSV.mediaType())
          .result(HistoryCsv.text(history, outcome(ctx).provenance(), historyData(ctx)));
    }
  }

  private static String historyData(Context ctx) {
    DataChoice data = outcome(ctx).scenario().data();
    return Stream.of(DataChoice.Kind.EFFORT, DataChoice.Kind.SURVEY)
        .map(kind -> kind.key() + " " + workspace(ctx).datasets().names(data.ids(kind)))
        .collect(Collectors.joining("; "));
  }

  private static Route layerRoute(Route route) {
    return route
        .query("species", Route.Type.STRING, SPECIES)
        .query("bbox", Route.Type.STRING, "For the seabed: WEST,SOUTH,EAST,NORTH in degrees")
        .query("group", Route.Type.STRING, "A species group, in place of a species")
        .query("gear", Route.Type.STRING, "`beam`, `otter` or a fleet's id; all trawls by default")
        .query(
            "rectangle",
            Route.Type.STRING,
            "For connectivity: a rectangle's code, in place of the closures");
  }

  private static byte[] features(Context ctx) {
    FeatureTable table = table(ctx);
    return GeoJson.collection(
        table, table.features(), Map.of("provenance", Json.text(outcome(ctx).provenance())));
  }

  private static Outcome outcome(Context ctx) {
    return workspace(ctx).scenarios().run(ctx.pathParam("id"));
  }

  private static FeatureTable table(Context ctx) {
    return outcome(ctx).table(ctx.pathParam("name"), query(ctx, Requests.integer(ctx, "year")));
  }

  private static LayerValues values(Context ctx) {
    String name = ctx.pathParam("name");
    Outcome outcome = outcome(ctx);
    LayerQuery query = query(ctx, Requests.integer(ctx, "year"));
    return name.equals(SeabedLayer.NAME)
        ? LayerValues.of(outcome.squares(query))
        : LayerValues.of(outcome.layer(name, query));
  }

  private static LayerValues years(Context ctx) {
    Outcome outcome = outcome(ctx);
    int from = Objects.requireNonNullElse(Requests.integer(ctx, "from"), outcome.firstYear());
    int to = Objects.requireNonNullElse(Requests.integer(ctx, "to"), outcome.lastYear());
    if (from > to || (long) to - from >= MOST_YEARS) {
      throw new BadInputException(
          Requests.INVALID_PARAMETER,
          "from (" + from + ") and to (" + to + ") must span 1 to " + MOST_YEARS + " years");
    }
    List<Integer> years = IntStream.rangeClosed(from, to).boxed().toList();
    return LayerValues.of(
        years,
        years.stream()
            .map(year -> outcome.layer(ctx.pathParam("name"), query(ctx, year)))
            .toList());
  }

  /** The ssb layer "of plaice" would be cod's, and look right. Asking any layer for cod is fine. */
  private static void refuseUnheeded(Context ctx, LayerKind.About layer) {
    for (String name : List.of("species", "group", "gear", "rectangle")) {
      String value = Requests.text(ctx, name);
      if (value != null
          && !layer.parameters().contains(name)
          && !(name.equals("species")
              && BuiltInSpecies.catalogue().parse(value).aphiaId() == Species.COD)) {
        throw new BadInputException(
            Requests.INVALID_PARAMETER,
            "the "
                + layer.name()
                + " layer does not vary by "
                + name
                + ": /api/layers says which do");
      }
    }
  }

  private static LayerQuery query(Context ctx, @Nullable Integer year) {
    Layers.all().stream()
        .filter(layer -> layer.name().equals(ctx.pathParam("name")))
        .forEach(layer -> refuseUnheeded(ctx, layer));
    return new LayerQuery(
        Requests.text(ctx, "species"),
        year,
        Requests.text(ctx, "group"),
        Requests.text(ctx, "gear"),
        Requests.text(ctx, "rectangle"),
        Requests.text(ctx, "bbox"));
  }
}
