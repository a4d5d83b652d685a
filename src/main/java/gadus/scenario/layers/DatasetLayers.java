package gadus.scenario.layers;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import gadus.builtin.BuiltInSpecies;
import gadus.model.BadInputException;
import gadus.model.data.CatchRates;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.Gear;
import gadus.model.data.Landings;
import gadus.model.data.OceanGrid;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.DataChoice;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An imported dataset as it stands, by rectangle. */
public final class DatasetLayers {
  private static final int DEFAULT_EFFORT_YEARS = 3;

  private DatasetLayers() {}

  /**
   * With no year, effort is the mean of its last three, and surveys and landings that of all. The
   * species defaults to cod. Only rectangles with rows are listed.
   */
  public static Layer of(
      Dataset dataset,
      @Nullable Integer year,
      @Nullable Integer quarter,
      @Nullable String species) {
    if (quarter != null && (quarter < 1 || quarter > 4)) {
      throw new BadInputException("invalid-query", "quarter must be 1 to 4, not " + quarter);
    }
    String name = requireNonNullElse(species, "cod").strip();
    if (dataset instanceof Effort effort) {
      return effort(effort, year, requireNonNullElse(quarter, 0));
    }
    if (dataset instanceof Survey survey) {
      return survey(survey, year, requireNonNullElse(quarter, 0), taxon(survey, name));
    }
    if (dataset instanceof Landings landings) {
      return landings(landings, year, BuiltInSpecies.catalogue().parse(name));
    }
    if (dataset instanceof OceanGrid grid) {
      return OceanGridLayer.of(grid, year, quarter);
    }
    throw new BadInputException(
        "no-rectangles",
        "only effort tables, surveys, landings and ocean grids have values by rectangle");
  }

  private static Layer effort(Effort effort, @Nullable Integer year, int quarter) {
    List<Integer> all = years(effort.rows().stream().map(Effort.Row::year), year);
    List<Integer> years = all.subList(Math.max(0, all.size() - DEFAULT_EFFORT_YEARS), all.size());
    List<Effort.Row> inYears =
        effort.rows().stream().filter(r -> years.contains(r.year())).toList();
    if (quarter > 0 && inYears.stream().anyMatch(row -> row.quarter() == 0)) {
      throw new BadInputException("invalid-query", "quarter: this effort is by whole years");
    }
    Map<String, double[]> amounts = new LinkedHashMap<>();
    Stream.of(Gear.BEAM.key(), Effort.SHRIMP_BEAM, Gear.OTTER.key())
        .forEach(key -> amounts.put(key, new double[IcesRectangle.COUNT]));
    for (Effort.Row row : inYears) {
      amounts
              .computeIfAbsent(row.fleet(), key -> new double[IcesRectangle.COUNT])[
              row.rectangle().index()] +=
          quarter == 0 || row.quarter() == quarter ? row.amount() / years.size() : 0;
    }
    boolean hours = effort.unit().equals(Effort.HOURS);
    List<IcesRectangle> listed =
        inYears.stream().map(Effort.Row::rectangle).distinct().sorted().toList();
    List<Column> columns = new ArrayList<>();
    for (var fleet : amounts.entrySet()) {
      String key = fleet.getKey();
      String shortKey = key.replace("_beam", "");
      boolean told = !key.equals(Effort.SHRIMP_BEAM) || effort.meshKnown();
      ToDoubleFunction<IcesRectangle> amount = r -> told ? fleet.getValue()[r.index()] : Double.NaN;
      String what = "Effort of " + key.replace('_', ' ') + " trawls";
      columns.add(
          Column.of(
              new Field("hours_" + key, "h_" + shortKey, "hours", what),
              hours ? listed : List.of(),
              amount));
      if (!hours) {
        columns.add(
            Column.of(
                new Field("effort_" + key, "e_" + shortKey, effort.unit(), what), listed, amount));
      }
    }
    return effort.unit().equals(Effort.PROXY_UNITS)
        ? new Layer("effort", "Effort proxy", listed, columns, List.of(Effort.PROXY_CAVEAT))
        : layer("effort", "Imported effort", listed, columns, years);
  }

  private static Layer survey(Survey survey, @Nullable Integer year, int quarter, Species species) {
    List<Integer> years = years(survey.hauls().stream().map(Survey.Haul::year), year);
    List<Survey.Haul> hauls = survey.select(years.get(0), years.get(years.size() - 1), quarter);
    CatchRates rates = CatchRates.of(hauls, species.aphiaId());
    List<IcesRectangle> listed =
        IcesRectangle.all().stream().filter(r -> rates.hauls(r) > 0).toList();
    return layer(
        "survey",
        "Survey catch rate of " + species.name(),
        listed,
        List.of(
            Column.of(
                new Field("hauls", "hauls", "hauls", "Valid hauls", Field.Type.WHOLE),
                listed,
                rates::hauls),
            Column.of(
                new Field("cpue_n_per_hour", "cpue_n_h", "fish an hour", "Mean catch rate"),
                listed,
                rates::numberPerHour)),
        years);
  }

  private static Layer landings(Landings landings, @Nullable Integer year, Species species) {
    List<Integer> years = years(landings.rows().stream().map(Landings.Row::year), year);
    List<Landings.Row> rows =
        landings.rows().stream().filter(r -> years.contains(r.year())).toList();
    double[] tonnes = new double[IcesRectangle.COUNT];
    for (Landings.Row row : rows) {
      tonnes[row.rectangle().index()] +=
          row.faoCode().equals(species.faoCode()) ? row.tonnes() / years.size() : 0;
    }
    return layer(
        "landings",
        "Recorded landings of " + species.name(),
        rows.stream().map(Landings.Row::rectangle).distinct().sorted().toList(),
        List.of(
            new Column(new Field("landings_t", "land_t", "t a year", "Recorded landings"), tonnes)),
        years);
  }

  private static Layer layer(
      String name,
      String title,
      List<IcesRectangle> listed,
      List<Column> columns,
      List<Integer> years) {
    String span = DataChoice.Years.text(years.get(0), years.get(years.size() - 1));
    return new Layer(name, title, listed, columns, List.of("Imported; mean of " + span + "."));
  }

  /** The year that was asked for, or all that the dataset has, in order. */
  private static List<Integer> years(Stream<Integer> ofRows, @Nullable Integer asked) {
    TreeSet<Integer> years = ofRows.collect(toCollection(TreeSet::new));
    if (years.isEmpty()) {
      throw new BadInputException("no-rectangles", "this dataset has no hauls or rows to map");
    }
    if (asked != null && !years.contains(asked)) {
      throw new BadInputException(
          "unknown-year", "year " + asked + " is not in this dataset, which has " + years);
    }
    return asked == null ? List.copyOf(years) : List.of(asked);
  }

  private static Species taxon(Survey survey, String name) {
    return BuiltInSpecies.catalogue()
        .find(name)
        .or(
            () ->
                survey.scientificNames().entrySet().stream()
                    .filter(
                        e ->
                            e.getValue().equalsIgnoreCase(name)
                                || e.getKey().toString().equals(name))
                    .map(e -> Species.uncatalogued(e.getKey(), e.getValue()))
                    .findAny())
        .orElseGet(() -> BuiltInSpecies.catalogue().parse(name));
  }
}
