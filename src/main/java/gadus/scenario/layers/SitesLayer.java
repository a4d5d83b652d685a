package gadus.scenario.layers;

import gadus.model.grid.Earth;
import gadus.scenario.engine.Run;
import gadus.scenario.engine.Sites;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import gadus.scenario.results.SiteSummary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The table of sites, with their outlines. */
final class SitesLayer implements LayerKind {
  private static final String NAME = "sites";
  private static final String EUR = "euro a year";
  private static final Field IMPACT =
      new Field("seabed_impact", "impact", "share", SeabedLayer.IMPACT.description())
          .pressure("seabed_impact_baseline", "impact_b");

  private static final class Columns {
    final Map<Field, Function<SiteSummary, Object>> values = new LinkedHashMap<>();

    Columns add(Field field, Function<SiteSummary, Object> value) {
      values.put(field, value);
      return this;
    }

    Columns add(
        String name, String brief, String unit, String about, Function<SiteSummary, Object> value) {
      return add(new Field(name, brief, unit, about), value);
    }
  }

  private static Columns columns(String currency) {
    return new Columns()
        .add(Field.text("name", "Name of the site"), SiteSummary::name)
        .add(
            new Field("site_year", "site_year", "", "Year of its figures", Field.Type.WHOLE),
            s -> (long) s.year())
        .add("area_km2", "area_km2", "km²", "Area, land included", SiteSummary::areaKm2)
        .add("sea_km2", "sea_km2", "km²", "Area of sea inside the domain", SiteSummary::seaKm2)
        .add(
            "outside_domain_share",
            "outside",
            "share",
            "Area outside the domain",
            SiteSummary::outsideDomainShare)
        .add(
            "below_200_m_share",
            "below_200m",
            "share",
            "Sea deeper than 200 m",
            SiteSummary::deepShare)
        .add(
            "displaced_hours",
            "displaced",
            "hours a year",
            "Towed effort that is displaced",
            s -> s.fishing().displacedHours())
        .add(
            "value_at_risk_eur",
            "risk_eur",
            EUR,
            "What the closed ground landed",
            s -> s.fishing().valueAtRiskEur())
        .add(
            "present_value_eur",
            "pv_eur",
            "euro",
            "Present value of that",
            SiteSummary::presentValueEur)
        .add(
            "value_at_risk",
            "risk",
            currency + " a year",
            "What the closed ground landed",
            SiteSummary::valueAtRisk)
        .add("present_value", "pv", currency, "Present value of that", SiteSummary::presentValue)
        .add(
            "cod_catch_t",
            "cod_t",
            "t a year",
            "Cod that the displaced fishing caught",
            s -> s.fishing().codCatchT())
        .add(SeabedLayer.RATIO, SiteSummary::sweptAreaRatio)
        .add(Objects.requireNonNull(SeabedLayer.RATIO.twin()), SiteSummary::sweptAreaRatioBaseline)
        .add(IMPACT, SiteSummary::seabedImpact)
        .add(Objects.requireNonNull(IMPACT.twin()), SiteSummary::seabedImpactBaseline)
        .add(
            "recovery_years",
            "recovery",
            "years",
            "Time to 90% of the seabed's gain",
            SiteSummary::recoveryYears)
        .add(
            new Field(
                "elasmobranchs",
                "sharks",
                "",
                "The five sharks, skates and rays most caught",
                Field.Type.TEXT),
            s ->
                Objects.requireNonNullElse(
                        s.fishing().elasmobranchs(), List.<SiteSummary.Caught>of())
                    .stream()
                    .limit(5)
                    .map(SiteSummary.Caught::commonName)
                    .collect(Collectors.joining(", ")));
  }

  @Override
  public About about() {
    List<Field.About> fields =
        columns("the chosen currency").values.keySet().stream()
            .filter(field -> field.type() == Field.Type.REAL)
            .map(
                field ->
                    new Field.About(
                        field.name(),
                        field.unit(),
                        field.description(),
                        null,
                        field.about().baseline(),
                        field.moreIsBetter()))
            .toList();
    return new About(
        NAME,
        "Sites",
        List.of(),
        NAME,
        Basis.TRAWLS,
        List.of("effort", "landings", "seabed"),
        fields);
  }

  @Override
  public FeatureTable table(Run run, LayerQuery query) {
    SiteSummary.Table table = Sites.of(run);
    SiteSummary.Terms terms = table.appraisal();
    Columns columns = columns(terms.currency());
    for (var fleet : run.fishery().effort().fleets().all()) {
      Function<SiteSummary, SiteSummary.ByFleet> own = s -> s.fishing().fleets().get(fleet.index());
      String of = ": " + fleet.title().toLowerCase(Locale.ROOT);
      columns
          .add(
              "displaced_hours_" + fleet.id(),
              "displ_" + (fleet.index() + 1),
              "hours a year",
              "Displaced effort" + of,
              s -> own.apply(s).displacedHours())
          .add(
              "value_at_risk_" + fleet.id() + "_eur",
              "risk_" + (fleet.index() + 1),
              EUR,
              "Value at risk" + of,
              s -> own.apply(s).valueAtRiskEur());
    }
    List<FeatureTable.Feature> features = new ArrayList<>();
    for (SiteSummary site : table.sites()) {
      List<@Nullable Object> values = new ArrayList<>();
      for (Function<SiteSummary, Object> column : columns.values.values()) {
        Object value = column.apply(site);
        values.add(value instanceof Double real && !Double.isFinite(real) ? null : value);
      }
      Geometry outline = Sites.outline(run, site.closures());
      features.add(
          new FeatureTable.Feature(
              Integer.toString(features.size() + 1),
              outline instanceof Polygon one
                  ? Earth.GEOMETRY.createMultiPolygon(new Polygon[] {one})
                  : outline,
              values));
    }
    List<String> notes = new ArrayList<>(run.seabed().notes());
    notes.add(
        "Present values are of %d years from %d, discounted at %s%% a year. Sites that overlap must not be added up."
            .formatted(terms.years(), terms.firstYear(), terms.discountRatePct()));
    return new FeatureTable(NAME, "Sites", List.copyOf(columns.values.keySet()), features, notes);
  }
}
