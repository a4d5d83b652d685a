package gadus.files.exports;

import static gadus.files.exports.RectangleTable.heeds;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import gadus.files.upload.CoordinateSystem;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.scenario.LayerScales;
import gadus.scenario.Outcome;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.LayerKind.About;
import gadus.scenario.layers.Layers;
import gadus.scenario.layers.SeabedLayer;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Figures;
import gadus.scenario.results.Provenance;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scenario's chosen layers as one table of rectangles, with its closures beside it. */
public final class ScenarioExport {
  /** What the route and the command both take, with a line of help. */
  public static final ImmutableMap<String, String> OPTIONS =
      ImmutableMap.of(
          "layer",
          "Layer names joined by commas, `closures`, or `all` for all but the large `seabed`; by default ssb, mortality and effort",
          "species",
          "A species, or `all` for a row for each; cod by default",
          "year",
          "A year, a span such as 1990-2030, or `all` for every projected year",
          "group",
          "A species group, in place of a species",
          "gear",
          "`beam` or `otter`; both by default",
          "rectangle",
          "For connectivity: a rectangle's code, in place of the closures",
          "bbox",
          "For the seabed: WEST,SOUTH,EAST,NORTH in degrees",
          "epsg",
          "The EPSG code of the coordinates; WGS 84 by default",
          "digits",
          "Significant digits, from 1 to 15 or `all`; 7 by default, and all in GeoJSON");

  private static final String ALL = "all";

  /** Within a millionth of the full figure. */
  private static final String USUAL_DIGITS = "7";

  private static final String CLOSURES = "closures";
  private static final List<String> USUAL_LAYERS = List.of("ssb", "mortality", "effort");

  /** A table of rectangles for each year and species: about 130,000 rows. */
  private static final int MOST_BLOCKS = 250;

  private static final List<String> SOURCES =
      List.of(
          "Cod model after Andrews et al. (2006). Swept-area mortality after Piet, van Hal and Greenstreet (2009).",
          "Rectangles: ICES. Coastline: Natural Earth. Built-in bathymetry and temperature: NOAA.",
          "The built-in cod fits rest on ICES assessments and ICES DATRAS surveys; the modelled effort and value on"
              + " the ICES VMS layers, STECF and ICES WGMIXFISH, and that of the earlier fits on Couce et al. (2020, Cefas); the modelled fish distribution on ICES DATRAS.",
          "Imported data belong to their producers: credit them when you publish.");

  private final Outcome outcome;
  private final Map<String, String> options;
  private final ExportFormat format;
  private final Map<String, Map<String, LayerScales.OfField>> scales = new HashMap<>();

  private ScenarioExport(Outcome outcome, ExportFormat format, Map<String, String> options) {
    this.outcome = outcome;
    this.format = format;
    this.options = options;
  }

  /**
   * The file, which is made whole on disk first: so it takes little memory, and a failure comes
   * before its first byte. Closing the stream deletes it.
   *
   * @param options those of {@link #OPTIONS}, of which none is blank
   */
  public static InputStream open(Outcome outcome, ExportFormat format, Map<String, String> options)
      throws IOException {
    ScenarioExport export = new ScenarioExport(outcome, format, options);
    int epsg = export.epsg();
    Spool file = new Spool();
    try (Spool numbers = new Spool()) {
      OutputStream out = new BufferedOutputStream(file.output(), 1 << 16);
      format.write(export.export(numbers), epsg, out);
      out.flush();
      return file.from(0);
    } catch (Throwable e) {
      file.close();
      throw e;
    }
  }

  /** Each with its gears, season and years as the run applied them. */
  public static FeatureTable closures(Outcome outcome) {
    return closures(outcome.closures());
  }

  private static FeatureTable closures(List<AppliedClosure> applied) {
    List<FeatureTable.Closure> closures = new ArrayList<>();
    for (AppliedClosure closure : applied) {
      closures.add(
          new FeatureTable.Closure(
              Integer.toString(closures.size() + 1),
              closure.name(),
              closure.geometry(),
              closure.seaKm2(),
              closure.gears().stream()
                  .sorted(FleetSet.ORDER)
                  .map(FleetSet::key)
                  .collect(Collectors.joining(", ")),
              closure.season().fromText() + " to " + closure.season().toText(),
              closure.firstYear() + " to " + closure.lastYear()));
    }
    return FeatureTable.closures(closures);
  }

  private int epsg() {
    String code = options.getOrDefault("epsg", Integer.toString(CoordinateSystem.WGS84_EPSG));
    Integer epsg = Ints.tryParse(code.replaceFirst("(?i)^EPSG:", ""));
    if (epsg == null) {
      throw new BadInputException(
          "unknown-crs", "epsg must be a number such as 3035, not '" + code + "'");
    }
    return epsg;
  }

  /**
   * Empty for every digit. GeoJSON is read by programs, which may hold it against the layer routes.
   */
  private OptionalInt digits() {
    String text =
        options.getOrDefault("digits", format == ExportFormat.GEOJSON ? ALL : USUAL_DIGITS);
    if (!text.matches("(?i)all|[1-9]|1[0-5]")) {
      throw new BadInputException(
          "invalid-query", "digits must be 1 to 15 or all, not '" + text + "'");
    }
    return text.equalsIgnoreCase(ALL)
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(text));
  }

  private Export export(Spool numbers) throws IOException {
    OptionalInt digits = digits();
    List<FeatureTable> tables = tables(numbers);
    tables.replaceAll(Columns::withChanges);
    digits.ifPresent(count -> tables.replaceAll(table -> Columns.rounded(table, count)));
    List<String> credits = new ArrayList<>();
    outcome
        .summary()
        .data()
        .byKind()
        .forEach(
            (kind, s) ->
                credits.add("%s (%s, %s): %s".formatted(kind, s.origin(), s.id(), s.label())));
    credits.addAll(SOURCES);
    Provenance provenance = outcome.summary().provenance();
    credits.add(provenance.text());
    return new Export(
        outcome.scenario().name(),
        tables,
        PortableScenario.of(outcome),
        credits,
        provenance,
        scales,
        digits);
  }

  private List<FeatureTable> tables(Spool numbers) throws IOException {
    List<About> layers = layers().stream().map(name -> Layers.named(name).about()).toList();
    List<About> joined = layers.stream().filter(About::isByRectangle).toList();
    List<FeatureTable> tables = new ArrayList<>();
    if (!joined.isEmpty()) {
      List<LayerQuery> queries = queries(joined);
      tables.add(RectangleTable.of(outcome, joined, queries, numbers));
      joined.forEach(
          layer ->
              style(
                  tables.get(0),
                  layer,
                  isAll("species") ? query(years().get(0), "") : queries.get(0)));
    }
    for (About layer : layers) {
      if (!joined.contains(layer) && (tables.isEmpty() || format.holdsManyTables())) {
        tables.add(apart(layer));
      }
    }
    tables.add(closures(outcome));
    if (!outcome.baselineClosures().isEmpty()) {
      FeatureTable standing = closures(outcome.baselineClosures());
      tables.add(
          new FeatureTable(
              "baseline_closures",
              "Closures in the baseline",
              standing.fields(),
              standing.features(),
              standing.notes()));
    }
    return tables;
  }

  /**
   * A layer that is not by rectangle has a table of its own, of the last year that was asked for.
   */
  private FeatureTable apart(About layer) {
    LayerQuery query = query(Figures.last(years()), "");
    FeatureTable table = outcome.table(layer.name(), query);
    style(table, layer, query);
    long year =
        Objects.requireNonNullElse(
            layer.parameters().contains("year") ? query.year() : null, outcome.summary().year());
    return layer.basis() == LayerKind.Basis.TRAWLS
        ? Columns.append(table, RectangleTable.yearField("year", "Year"), year)
        : table;
  }

  private void style(FeatureTable table, About layer, LayerQuery query) {
    if (format.holdsStyles() && !table.multipart()) {
      LayerScales.of(outcome, layer.name(), query)
          .fields()
          .forEach(scales.computeIfAbsent(table.name(), name -> new HashMap<>())::putIfAbsent);
    }
  }

  private boolean isAll(String option) {
    return ALL.equalsIgnoreCase(options.get(option));
  }

  private List<String> layers() {
    if (isAll("layer")) {
      return Layers.names().stream().filter(name -> !name.equals(SeabedLayer.NAME)).toList();
    }
    if (!options.containsKey("layer")) {
      return isAll("species") ? List.of("mortality") : USUAL_LAYERS;
    }
    return Splitter.on(',')
        .trimResults()
        .splitToStream(options.getOrDefault("layer", "").toLowerCase(Locale.ROOT))
        .filter(name -> !name.equals(CLOSURES))
        .distinct()
        .toList();
  }

  /** An empty text stands for each layer's own default year. */
  private List<String> years() {
    String text = options.getOrDefault("year", "");
    if (isAll("year")) {
      text = outcome.firstYear() + "-" + outcome.lastYear();
    }
    if (!text.matches("\\d{4}-\\d{4}")) {
      return List.of(text);
    }
    int first = Integer.parseInt(text.substring(0, 4));
    int last = Integer.parseInt(text.substring(5));
    return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
        .mapToObj(Integer::toString)
        .toList();
  }

  private LayerQuery query(String year, String species) {
    Map<String, String> parameters = new HashMap<>(options);
    parameters.put("year", year);
    parameters.put("species", species);
    return LayerQuery.parse(parameters);
  }

  private List<LayerQuery> queries(List<About> layers) {
    List<String> years = heeds(layers, "year") ? years() : List.of("");
    List<String> species =
        isAll("species") && heeds(layers, "species") && !outcome.species().isEmpty()
            ? outcome.species().stream().map(Species::name).toList()
            : List.of(isAll("species") ? "" : options.getOrDefault("species", ""));
    if ((long) years.size() * species.size() > MOST_BLOCKS) {
      throw new BadInputException(
          Limits.TOO_LARGE,
          "%d years of %d species are too many for one export: take all years or all species, not both"
              .formatted(years.size(), species.size()));
    }
    return years.stream().flatMap(year -> species.stream().map(name -> query(year, name))).toList();
  }
}
