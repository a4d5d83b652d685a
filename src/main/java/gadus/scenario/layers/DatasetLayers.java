package gadus.scenario.layers;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import gadus.builtin.BuiltInSpecies;
import gadus.model.BadInputException;
import gadus.model.data.CatchRates;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.Landings;
import gadus.model.data.OceanGrid;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.DataChoice;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An imported dataset as it stands, by rectangle. */
public final class DatasetLayers {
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
      return DatasetEffortLayer.of(effort, year, requireNonNullElse(quarter, 0));
    }
    if (dataset instanceof EffortPattern pattern) {
      return DatasetEffortLayer.of(pattern, year, requireNonNullElse(quarter, 0));
    }
    if (dataset instanceof Survey survey) {
      return survey(survey, year, requireNonNullElse(quarter, 0), taxon(survey, name));
    }
    if (dataset instanceof Landings landings) {
      return landings(landings, year, requireNonNullElse(quarter, 0), name);
    }
    if (dataset instanceof OceanGrid grid) {
      return OceanGridLayer.of(grid, year, quarter);
    }
    throw new BadInputException(
        "no-rectangles", "only effort, surveys, landings and ocean grids have values by rectangle");
  }

  private static Layer survey(Survey survey, @Nullable Integer year, int quarter, Species species) {
    List<Integer> years = years(survey.allHauls().map(Survey.Haul::year), year);
    CatchRates rates =
        CatchRates.of(
            survey, years.get(0), years.get(years.size() - 1), quarter, species.aphiaId());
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

  /** An FAO code will do for a species that the catalogue lacks, such as CSH. */
  private static Layer landings(
      Landings landings, @Nullable Integer year, int quarter, String name) {
    List<Integer> years = years(landings.rows().stream().map(Landings.Row::year), year);
    List<Landings.Row> rows =
        landings.rows().stream().filter(r -> years.contains(r.year())).toList();
    boolean allSpecies = rows.stream().allMatch(row -> row.faoCode().isEmpty());
    boolean isCode =
        BuiltInSpecies.catalogue().find(name).isEmpty()
            && rows.stream().anyMatch(row -> row.faoCode().equalsIgnoreCase(name));
    Species species = isCode ? null : BuiltInSpecies.catalogue().parse(name);
    String code = species == null ? name : species.faoCode();
    boolean byQuarter = quarter > 0 && rows.stream().allMatch(row -> row.quarter() > 0);
    double[] tonnes = new double[IcesRectangle.COUNT];
    for (Landings.Row row : rows) {
      boolean wanted = allSpecies || (!code.isEmpty() && row.faoCode().equalsIgnoreCase(code));
      tonnes[row.rectangle().index()] +=
          wanted && (!byQuarter || row.quarter() == quarter) ? row.tonnes() / years.size() : 0;
    }
    return layer(
        "landings",
        "Recorded landings of "
            + (allSpecies ? "all species" : species == null ? name : species.name()),
        rows.stream().map(Landings.Row::rectangle).distinct().sorted().toList(),
        List.of(
            new Column(new Field("landings_t", "land_t", "t a year", "Recorded landings"), tonnes)),
        years);
  }

  static Layer layer(
      String name,
      String title,
      List<IcesRectangle> listed,
      List<Column> columns,
      List<Integer> years) {
    String span = DataChoice.Years.text(years.get(0), years.get(years.size() - 1));
    return new Layer(name, title, listed, columns, List.of("Imported; mean of " + span + "."));
  }

  /** The year that was asked for, or all that the dataset has, in order. */
  static List<Integer> years(Stream<Integer> ofRows, @Nullable Integer asked) {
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
