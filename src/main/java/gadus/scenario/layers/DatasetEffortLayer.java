package gadus.scenario.layers;

import gadus.model.BadInputException;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import gadus.model.data.FleetIds;
import gadus.model.data.Gear;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An imported effort table or c-square layer as it stands, by rectangle. */
final class DatasetEffortLayer {
  private static final int DEFAULT_YEARS = 3;

  /** The groups, which come first, and the fleets that the dataset tells apart within them. */
  private final Map<String, double[]> groups = new LinkedHashMap<>();

  private final Map<String, double[]> fleets = new TreeMap<>();
  private final double[] total = new double[IcesRectangle.COUNT];
  private final Set<IcesRectangle> listed = new TreeSet<>();

  private DatasetEffortLayer() {
    Stream.of(Gear.BEAM.key(), FleetIds.SHRIMP_BEAM, Gear.OTTER.key())
        .forEach(key -> groups.put(key, new double[IcesRectangle.COUNT]));
  }

  static Layer of(Effort effort, @Nullable Integer year, int quarter) {
    List<Integer> years =
        last(DatasetLayers.years(effort.rows().stream().map(Effort.Row::year), year));
    var sums = new DatasetEffortLayer();
    for (Effort.Row row : effort.rows()) {
      if (years.contains(row.year())) {
        requireQuarters(quarter, row.quarter() > 0);
        boolean wanted = quarter == 0 || row.quarter() == quarter;
        sums.add(row.rectangle(), row.fleet(), wanted ? row.amount() / years.size() : 0);
      }
    }
    List<Column> columns = sums.columns(effort.unit(), effort.meshKnown());
    List<IcesRectangle> listed = List.copyOf(sums.listed);
    return effort.unit().equals(Effort.PROXY_UNITS)
        ? new Layer("effort", "Effort proxy", listed, columns, List.of(Effort.PROXY_CAVEAT))
        : DatasetLayers.layer("effort", "Imported effort", listed, columns, years);
  }

  /** Swept-area ratios are averaged over a rectangle's squares, and anything else is added up. */
  static Layer of(EffortPattern pattern, @Nullable Integer year, int quarter) {
    requireQuarters(quarter, false);
    boolean dated = !pattern.years().isEmpty();
    List<Integer> years =
        dated ? last(DatasetLayers.years(pattern.years().stream(), year)) : List.of(0);
    boolean ratio = pattern.unit().equals(EffortPattern.SWEPT_AREA_RATIO);
    double divisor = years.size() * (ratio ? CSquare.PER_RECTANGLE : 1);
    var sums = new DatasetEffortLayer();
    for (EffortPattern.Square square : pattern.squares()) {
      if (years.contains(square.year())
          && (pattern.byGear() || square.fleet().equals(Gear.BEAM.key()))) {
        IcesRectangle.at(square.lon(), square.lat())
            .ifPresent(
                r ->
                    sums.add(
                        r, pattern.byGear() ? square.fleet() : "", square.intensity() / divisor));
      }
    }
    String unit = pattern.unit().isEmpty() ? "the file's units" : pattern.unit();
    List<Column> columns = sums.columns(unit, sums.fleets.containsKey(FleetIds.BEAM_SHRIMP));
    List<IcesRectangle> listed = List.copyOf(sums.listed);
    List<Column> shown =
        pattern.byGear() ? columns : columns.subList(columns.size() - 1, columns.size());
    return dated
        ? DatasetLayers.layer("effort", "Imported effort", listed, shown, years)
        : new Layer(
            "effort",
            "Imported effort",
            listed,
            shown,
            List.of("Imported; the layer states no year."));
  }

  private static List<Integer> last(List<Integer> years) {
    return years.subList(Math.max(0, years.size() - DEFAULT_YEARS), years.size());
  }

  private static void requireQuarters(int asked, boolean given) {
    if (asked > 0 && !given) {
      throw new BadInputException("invalid-query", "quarter: this effort is by whole years");
    }
  }

  private void add(IcesRectangle rectangle, String fleet, double amount) {
    listed.add(rectangle);
    total[rectangle.index()] += amount;
    String group = FleetIds.listedAs(fleet);
    if (!fleet.isEmpty()) {
      groups.computeIfAbsent(group, key -> new double[total.length])[rectangle.index()] += amount;
    }
    if (!fleet.equals(group)) {
      fleets.computeIfAbsent(fleet, key -> new double[total.length])[rectangle.index()] += amount;
    }
  }

  /** The last column is the total. */
  private List<Column> columns(String unit, boolean shrimpersApart) {
    Map<String, double[]> all = new LinkedHashMap<>(groups);
    all.putAll(fleets);
    List<IcesRectangle> rows = List.copyOf(listed);
    boolean hours = unit.equals(Effort.HOURS);
    List<Column> columns = new ArrayList<>();
    all.forEach(
        (key, amounts) -> {
          boolean told =
              shrimpersApart
                  || !key.equals(FleetIds.SHRIMP_BEAM)
                  || fleets.containsKey(FleetIds.BEAM_SHRIMP);
          // A shapefile's field name has ten letters at most.
          String word =
              key.equals(FleetIds.SHRIMP_BEAM) ? "shrimp" : key.replaceFirst("^(.)[a-z]*_", "$1_");
          String brief = word.substring(0, Math.min(word.length(), 8));
          String what = "Effort of " + key.replace('_', ' ') + " gear";
          var inHours = new Field("hours_" + key, "h_" + brief, "hours", what);
          columns.add(
              Column.of(inHours, hours && told ? rows : List.of(), r -> amounts[r.index()]));
          if (!hours) {
            var asGiven = new Field("effort_" + key, "e_" + brief, unit, what);
            columns.add(Column.of(asGiven, told ? rows : List.of(), r -> amounts[r.index()]));
          }
        });
    columns.add(
        Column.of(
            new Field("effort", "effort", unit, "Effort of all gears"),
            rows,
            r -> total[r.index()]));
    return columns;
  }
}
