package gadus.app.server;

import static gadus.app.server.http.Route.GEOJSON;
import static gadus.app.server.http.Route.JSON;

import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.app.service.Datasets;
import gadus.app.service.Workspace;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.Progress;
import gadus.scenario.layers.DatasetLayers;
import gadus.scenario.results.GeoJson;
import gadus.scenario.results.Layer;
import gadus.store.DatasetInfo;
import gadus.store.DatasetStore;
import java.util.Map;

/** Imports, lists, previews, chooses and deletes datasets. */
final class DatasetRoutes {
  private static final int PREVIEW_ROWS = 50;

  private DatasetRoutes() {}

  static void add(Routes routes, Workspace workspace) {
    addImports(routes, workspace.datasets());
    addReads(routes, workspace.datasets(), workspace.store().datasets());
    addChoices(routes, workspace.datasets(), workspace.store().datasets());
  }

  private static void addImports(Routes routes, Datasets datasets) {
    Upload.describe(routes.post("/api/datasets/{kind}", "Import files as one dataset"))
        .note(
            "The kind is `effort`, `survey`, `landings`, `assessment`, `bathymetry`, `temperature` or"
                + " `currents`. Options may be form fields too. A failed import stores nothing.")
        .status(201)
        .produces(JSON, "Dataset")
        .handle(
            ctx -> {
              DatasetKind kind = DatasetKind.parse(ctx.pathParam("kind"));
              try (Upload upload = Upload.receive(ctx, null)) {
                DatasetInfo info =
                    datasets.importFiles(
                        kind, upload.name(), upload.files(), upload.options(), Progress.NONE);
                ctx.header("Location", "/api/datasets/" + info.id()).json(info);
              }
            });
    Upload.describe(
            routes.post(
                "/api/datasets/{kind}/columns",
                "Show a table's first rows, and what each column is taken for"))
        .note("It stores nothing. Correct a column with the option `column`.")
        .produces(JSON, "TableColumns")
        .handle(
            ctx -> {
              DatasetKind kind = DatasetKind.parse(ctx.pathParam("kind"));
              try (Upload upload = Upload.receive(ctx, null)) {
                ctx.json(Importer.preview(kind, upload.files().get(0), upload.options()));
              }
            });
  }

  private static void addReads(Routes routes, Datasets datasets, DatasetStore store) {
    routes
        .get("/api/datasets", "List the datasets, oldest first")
        .produces(JSON, "DatasetList")
        .handle(ctx -> ctx.json(Map.of("datasets", store.list())));
    routes
        .get("/api/datasets/{id}", "Read a dataset's import report")
        .produces(JSON, "Dataset")
        .handle(ctx -> ctx.json(store.get(ctx.pathParam("id"))));
    routes
        .get("/api/datasets/{id}/preview", "The first " + PREVIEW_ROWS + " rows, as stored")
        .produces(JSON, "Rows")
        .handle(ctx -> ctx.json(store.preview(ctx.pathParam("id"), PREVIEW_ROWS)));
    routes
        .get("/api/datasets/{id}/rectangles", "A dataset by rectangle")
        .note(
            "Effort has `hours_beam` and `hours_otter`; a survey has `hauls` and `cpue_n_per_hour`;"
                + " an ocean grid has the mean of its top level.")
        .query("year", Route.Type.INTEGER, "One year of the dataset")
        .query("quarter", Route.Type.INTEGER, "1 to 4")
        .query("species", Route.Type.STRING, ResultRoutes.SPECIES)
        .produces(GEOJSON, "FeatureCollection")
        .handle(
            ctx -> {
              Layer layer =
                  DatasetLayers.of(
                      datasets.load(ctx.pathParam("id")),
                      Requests.integer(ctx, "year"),
                      Requests.integer(ctx, "quarter"),
                      Requests.text(ctx, "species"));
              ctx.contentType(GEOJSON).result(GeoJson.bytes(layer));
            });
  }

  private static void addChoices(Routes routes, Datasets datasets, DatasetStore store) {
    routes
        .put("/api/datasets/{id}/chosen", "Have new scenarios use this dataset")
        .query(
            "add",
            Route.Type.BOOLEAN,
            "Use it together with the chosen ones of its kind, not in their place")
        .produces(JSON, "Dataset")
        .handle(ctx -> ctx.json(datasets.choose(ctx.pathParam("id"), Requests.flag(ctx, "add"))));
    routes
        .delete("/api/datasets/{id}/chosen", "Have new scenarios do without this dataset")
        .handle(ctx -> store.unchoose(ctx.pathParam("id")));
    routes
        .delete("/api/datasets/{id}", "Delete a dataset")
        .note("409 while a stored scenario uses it.")
        .handle(ctx -> store.delete(ctx.pathParam("id")));
  }
}
