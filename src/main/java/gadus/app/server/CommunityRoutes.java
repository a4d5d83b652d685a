package gadus.app.server;

import static gadus.app.server.http.Requests.workspace;
import static gadus.app.server.http.Route.Type.BOOLEAN;
import static gadus.app.server.http.Route.Type.INTEGER;
import static gadus.app.server.http.Route.Type.NUMBER;
import static gadus.app.server.http.Route.Type.STRING;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import gadus.app.server.http.Requests;
import gadus.app.server.http.Route;
import gadus.app.server.http.Routes;
import gadus.builtin.PublishedCommunity;
import gadus.model.BadInputException;
import gadus.scenario.indicators.CommunityRun;
import gadus.scenario.indicators.CommunitySeries;
import gadus.scenario.indicators.FishingFactors;
import gadus.scenario.indicators.ScenarioCommunity;
import gadus.scenario.indicators.SpectrumRun;
import gadus.scenario.indicators.SurveyCommunity;
import gadus.scenario.results.GeoJson;
import io.javalin.http.Context;
import java.util.List;
import java.util.function.Supplier;

/** The Large Fish Indicator and the size spectrum: of a scenario, of a survey, and run alone. */
final class CommunityRoutes {
  private static final String FACTOR =
      "Factors on the fishing of `all`, a métier or a species: `otter_trawl:0.5,cod:0.8`";
  private static final String LEVER = "`all` (the default), a métier or a species";
  private static final String QUARTER = "1 to 4; the survey's earliest by default";

  private CommunityRoutes() {}

  record YieldCurve(List<CommunityRun.Point> points) {}

  record CommunityParameters(List<CommunityRun.Parameter> parameters) {}

  record SpectrumSweep(List<SpectrumRun.AtF> runs) {}

  record SpectrumGrid(List<SpectrumRun.BySize> runs) {}

  static void add(Routes routes) {
    // Made on first use, so that it never holds up the map's first answer.
    Supplier<ScenarioCommunity> models = Suppliers.memoize(ScenarioCommunity::new);
    routes
        .get(
            "/api/scenarios/{id}/community", "The LFI and the size spectrum, baseline and scenario")
        .note("Neither model is spatial. The LFI's baseline holds the fishing of 2008.")
        .query("factor", STRING, FACTOR)
        .json(
            ScenarioCommunity.Answer.class,
            ctx -> {
              FishingFactors factors = factors(ctx);
              return models.get().run(workspace(ctx).scenarios().run(ctx.pathParam("id")), factors);
            });
    addSurveys(routes);
    addCommunity(routes);
    addSpectrum(routes);
  }

  private static void addSurveys(Routes routes) {
    routes
        .get("/api/datasets/{id}/community", "A survey's observed LFI and slope, by year")
        .query("quarter", INTEGER, QUARTER)
        .json(SurveyCommunity.Series.class, ctx -> survey(ctx).series());
    routes
        .get("/api/datasets/{id}/community/rectangles", "The same by rectangle")
        .query("quarter", INTEGER, QUARTER)
        .query("year", INTEGER, "All years together by default")
        .features(ctx -> GeoJson.bytes(survey(ctx).layer(Requests.integer(ctx, "year"))));
  }

  private static void addCommunity(Routes routes) {
    communityRoute(routes.get("/api/community", "Run the community model alone, from 1960"))
        .query("factor", STRING, FACTOR)
        .query("fmsy", BOOLEAN, "Fish every species at F_MSY")
        .json(
            CommunitySeries.class,
            ctx -> community(ctx).series(factors(ctx), Requests.flag(ctx, "fmsy")));
    communityRoute(routes.get("/api/community/cut", "The cut in fishing that meets an LFI target"))
        .query("lever", STRING, LEVER)
        .query("lfi", NUMBER, "The target; 0.26 by default")
        .json(CommunityRun.Cut.class, ctx -> community(ctx).cutToReach(lever(ctx), target(ctx)));
    communityRoute(routes.get("/api/community/yield", "Cod's yield and the LFI against fishing"))
        .query("lever", STRING, LEVER)
        .json(YieldCurve.class, ctx -> new YieldCurve(community(ctx).yieldCurve(lever(ctx))));
    routes
        .get("/api/community/parameters", "The community model's built-in parameters")
        .json(CommunityParameters.class, ctx -> new CommunityParameters(CommunityRun.parameters()));
  }

  private static void addSpectrum(Routes routes) {
    spectrumRoute(routes.get("/api/size-spectrum", "The size spectrum's steady state"))
        .json(SpectrumRun.Answer.class, ctx -> spectrum(ctx).answer());
    spectrumRoute(routes.get("/api/size-spectrum/sweep", "Its steady states for F from 0 to 3"))
        .json(SpectrumSweep.class, ctx -> new SpectrumSweep(spectrum(ctx).sweep()));
    spectrumRoute(
            routes.get("/api/size-spectrum/grid", "The 36 pairs of F on small and large species"))
        .json(SpectrumGrid.class, ctx -> new SpectrumGrid(spectrum(ctx).grid()));
  }

  private static Route communityRoute(Route route) {
    return route
        .query("years", INTEGER, "Years after 2008; 12 by default")
        .query("high_cod_recruitment", BOOLEAN, "Cut the deaths of young cod by 25%")
        .query("set", STRING, "Parameters to override: `cod.mu_p:0.2,saithe.q:1`");
  }

  private static Route spectrumRoute(Route route) {
    return route
        .query("scenario", INTEGER, "The paper's scenario, 1 to 4; 1 by default")
        .query("set", STRING, "Parameters to override: `f:1.2,tau:0.9`");
  }

  private static SurveyCommunity survey(Context ctx) {
    return new SurveyCommunity(
        workspace(ctx).datasets().load(ctx.pathParam("id")), Requests.integer(ctx, "quarter"));
  }

  private static CommunityRun community(Context ctx) {
    return new CommunityRun(
        ctx.queryParams("set"),
        Requests.flag(ctx, "high_cod_recruitment"),
        requireNonNullElse(Requests.integer(ctx, "years"), CommunityRun.DEFAULT_YEARS));
  }

  private static SpectrumRun spectrum(Context ctx) {
    return new SpectrumRun(
        requireNonNullElse(Requests.integer(ctx, "scenario"), 1), ctx.queryParams("set"));
  }

  private static FishingFactors factors(Context ctx) {
    return FishingFactors.parse(ctx.queryParams("factor"));
  }

  private static String lever(Context ctx) {
    return requireNonNullElse(Requests.text(ctx, "lever"), "all");
  }

  private static double target(Context ctx) {
    String text = Requests.text(ctx, "lfi");
    Double lfi =
        text == null ? Double.valueOf(PublishedCommunity.LFI_TARGET) : Doubles.tryParse(text);
    if (lfi == null) {
      throw new BadInputException(
          Requests.INVALID_PARAMETER, "lfi must be a number, not '" + text + "'");
    }
    return lfi;
  }
}
