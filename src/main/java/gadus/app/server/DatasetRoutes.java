package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;

import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.files.tables.TablePreview;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.Progress;
import gadus.scenario.layers.DatasetLayers;
import gadus.scenario.results.GeoJson;
import gadus.scenario.results.Layer;
import gadus.store.DatasetInfo;
import gadus.store.DatasetStore;
import io.javalin.http.Context;
import java.util.List;

/** Imports, lists, previews, chooses and deletes datasets. */
final class DatasetRoutes {
  private static final int PREVIEW_ROWS = 50;

  private DatasetRoutes() {}

  record DatasetList(List<DatasetInfo> datasets) {}

  static void add(Routes routes) {
    addImports(routes);
    addReads(routes);
    addChoices(routes);
  }

  private static DatasetStore store(Context ctx) {
    return workspace(ctx).store().datasets();
  }

  private static void addImports(Routes routes) {
    Upload.describe(routes.post("/api/datasets/{kind}", "Import files as one dataset"))
        .note(
            "The kind is `effort`, `survey`, `landings`, `assessment`, `seabed`, `bathymetry`, `temperature` or"
                + " `currents`. Options may be form fields too. A failed import stores nothing.")
        .status(201)
        .json(
            DatasetInfo.class,
            ctx -> {
              DatasetKind kind = DatasetKind.parse(ctx.pathParam("kind"));
              try (Upload upload = Upload.receive(ctx, null)) {
                DatasetInfo info =
                    workspace(ctx)
                        .datasets()
                        .importFiles(
                            kind,
                            upload.name(),
                            upload.files(),
                            upload.options(),
                            false,
                            Progress.NONE);
                ctx.header("Location", "/api/datasets/" + info.id());
                return info;
              }
            });
    Upload.describe(
            routes.post(
                "/api/datasets/{kind}/columns",
                "Show a table's first rows, and what each column is taken for"))
        .note("It stores nothing. Correct a column with the option `column`.")
        .json(
            TablePreview.class,
            ctx -> {
              DatasetKind kind = DatasetKind.parse(ctx.pathParam("kind"));
              try (Upload upload = Upload.receive(ctx, null)) {
                return workspace(ctx).datasets().preview(kind, upload.files(), upload.options());
              }
            });
  }

  private static void addReads(Routes routes) {
    routes
        .get("/api/datasets", "List the datasets, oldest first")
        .json(DatasetList.class, ctx -> new DatasetList(store(ctx).list()));
    routes
        .get("/api/datasets/{id}", "Read a dataset's import report")
        .json(DatasetInfo.class, ctx -> store(ctx).get(ctx.pathParam("id")));
    routes
        .get("/api/datasets/{id}/preview", "The first " + PREVIEW_ROWS + " rows, as stored")
        .json(
            DatasetStore.Preview.class,
            ctx -> store(ctx).preview(ctx.pathParam("id"), PREVIEW_ROWS));
    routes
        .get("/api/datasets/{id}/rectangles", "A dataset by rectangle")
        .note(
            "Effort has `hours_beam` and `hours_otter`; a survey has `hauls` and `cpue_n_per_hour`;"
                + " an ocean grid has the mean of its top level.")
        .query("year", Route.Type.INTEGER, "One year of the dataset")
        .query("quarter", Route.Type.INTEGER, "1 to 4")
        .query("species", Route.Type.STRING, ResultRoutes.SPECIES)
        .features(
            ctx -> {
              Layer layer =
                  DatasetLayers.of(
                      workspace(ctx).datasets().load(ctx.pathParam("id")),
                      Requests.integer(ctx, "year"),
                      Requests.integer(ctx, "quarter"),
                      Requests.text(ctx, "species"));
              return GeoJson.bytes(layer);
            });
  }

  private static void addChoices(Routes routes) {
    routes
        .put("/api/datasets/{id}/chosen", "Have new scenarios use this dataset")
        .query(
            "add",
            Route.Type.BOOLEAN,
            "Use it together with the chosen ones of its kind, not in their place")
        .json(
            DatasetInfo.class,
            ctx ->
                workspace(ctx).datasets().choose(ctx.pathParam("id"), Requests.flag(ctx, "add")));
    routes
        .delete("/api/datasets/{id}/chosen", "Have new scenarios do without this dataset")
        .handle(ctx -> store(ctx).unchoose(ctx.pathParam("id")));
    routes
        .delete("/api/datasets/{id}", "Delete a dataset")
        .note("409 while a stored scenario uses it.")
        .handle(ctx -> store(ctx).delete(ctx.pathParam("id")));
  }
}
