package gadus.files.exports;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import gadus.builtin.BuiltInSpecies;
import gadus.files.upload.CoordinateSystem;
import gadus.json.Json;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.data.FleetSet;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.Outcome;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.LayerKind.About;
import gadus.scenario.layers.Layers;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.question.ScenarioDocument;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import gadus.scenario.results.Figures;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Summary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scenario's chosen layers as one table of rectangles, with its closures beside it. */
public final class ScenarioExport {
  /** What the route and the command both take, with a line of help. */
  public static final ImmutableMap<String, String> OPTIONS =
      ImmutableMap.of(
          "layer",
              "Layer names joined by commas, `closures`, or `all`; by default ssb, mortality and effort",
          "species", "A species, or `all` for a row for each; cod by default",
          "year", "A year, a span such as 1990-2030, or `all` for every projected year",
          "group", "A species group, in place of a species",
          "gear", "`beam` or `otter`; both by default",
          "rectangle", "For connectivity: a rectangle's code, in place of the closures",
          "epsg", "The EPSG code of the coordinates; WGS 84 by default");

  private static final String ALL = "all";
  private static final String CLOSURES = "closures";
  private static final List<String> USUAL_LAYERS = List.of("ssb", "mortality", "effort");

  /** A table of rectangles for each year and species: about 130,000 rows. */
  private static final int MOST_BLOCKS = 250;

  private static final List<String> SOURCES =
      List.of(
          "Cod model after Andrews et al. (2006). Swept-area mortality after Piet, van Hal and Greenstreet (2009).",
          "Rectangles: ICES. Coastline: Natural Earth. Built-in bathymetry and temperature: NOAA.",
          "The built-in cod fits rest on ICES assessments and ICES DATRAS surveys; the modelled effort on"
              + " Couce et al. (2020, Cefas); the modelled fish distribution on ICES DATRAS.",
          "Imported data belong to their producers: credit them when you publish.");

  private final Outcome outcome;
  private final Map<String, String> options;
  private final Summary summary;
  private final Set<String> notes = new LinkedHashSet<>();

  private ScenarioExport(Outcome outcome, Map<String, String> options) {
    this.outcome = outcome;
    this.options = options;
    summary = outcome.summary();
  }

  /** The whole file. The options are those of {@link #OPTIONS}, and none is blank. */
  public static byte[] bytes(Outcome outcome, ExportFormat format, Map<String, String> options)
      throws IOException {
    String code = options.getOrDefault("epsg", Integer.toString(CoordinateSystem.WGS84_EPSG));
    Integer epsg = Ints.tryParse(code.replaceFirst("(?i)^EPSG:", ""));
    if (epsg == null) {
      throw new BadInputException(
          "unknown-crs", "epsg must be a number such as 3035, not '" + code + "'");
    }
    var out = new ByteArrayOutputStream();
    format.write(new ScenarioExport(outcome, options).export(), epsg, out);
    return out.toByteArray();
  }

  /** Each with its gears, season and years as the run applied them. */
  public static FeatureTable closures(Outcome outcome) {
    List<FeatureTable.Closure> closures = new ArrayList<>();
    for (AppliedClosure closure : outcome.closures()) {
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

  private Export export() {
    List<About> layers = layers().stream().map(name -> Layers.named(name).about()).toList();
    List<About> joined = layers.stream().filter(About::isByRectangle).toList();
    List<FeatureTable> tables = new ArrayList<>();
    if (!joined.isEmpty()) {
      tables.add(rectangles(joined));
    }
    layers.stream()
        .filter(layer -> !joined.contains(layer))
        .forEach(
            layer -> tables.add(outcome.table(layer.name(), query(Figures.last(years()), ""))));
    tables.add(closures(outcome));
    List<String> credits = new ArrayList<>();
    summary
        .data()
        .byKind()
        .forEach(
            (kind, s) ->
                credits.add("%s (%s, %s): %s".formatted(kind, s.origin(), s.id(), s.label())));
    credits.addAll(SOURCES);
    String scenario = Json.tree(ScenarioDocument.of(outcome.scenario())).toPrettyString();
    return new Export(outcome.scenario().name(), tables, scenario, credits);
  }

  private boolean isAll(String option) {
    return ALL.equalsIgnoreCase(options.get(option));
  }

  private List<String> layers() {
    if (isAll("layer")) {
      return Layers.names();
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

  private static boolean heeds(List<About> layers, String parameter) {
    return layers.stream().anyMatch(layer -> layer.parameters().contains(parameter));
  }

  private LayerQuery query(String year, String species) {
    Map<String, String> parameters = new HashMap<>(options);
    parameters.put("year", year);
    parameters.put("species", species);
    return LayerQuery.parse(parameters);
  }

  private FeatureTable rectangles(List<About> layers) {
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
    List<FeatureTable> blocks = new ArrayList<>();
    for (String year : years) {
      species.forEach(name -> blocks.add(block(layers, query(year, name))));
    }
    List<Feature> features = new ArrayList<>();
    for (FeatureTable block : blocks) {
      for (Feature f : block.features()) {
        String id = blocks.size() == 1 ? f.id() : f.id() + "." + (features.size() + 1);
        features.add(new Feature(id, f.geometry(), f.values()));
      }
    }
    FeatureTable first = blocks.get(0);
    notes.addAll(outcome.warnings());
    String title =
        blocks.size() == 1
            ? first.title()
            : layers.stream().map(About::name).collect(Collectors.joining(", "))
                + ", by year and species";
    return new FeatureTable(first.name(), title, first.fields(), features, List.copyOf(notes));
  }

  /** The layers side by side, for one year and one species. */
  private FeatureTable block(List<About> kinds, LayerQuery query) {
    List<Layer> layers = kinds.stream().map(kind -> outcome.layer(kind.name(), query)).toList();
    Set<IcesRectangle> rectangles = new TreeSet<>();
    Map<String, Layer.Column> columns = new LinkedHashMap<>();
    for (Layer layer : layers) {
      rectangles.addAll(layer.rectangles());
      layer.columns().forEach(column -> columns.putIfAbsent(column.name(), column));
      notes.addAll(layer.notes());
    }
    var joined =
        new Layer(
            kinds.size() == 1 ? kinds.get(0).name() : "rectangles",
            layers.stream().map(Layer::title).collect(Collectors.joining("; ")),
            List.copyOf(rectangles),
            List.copyOf(columns.values()),
            List.of());
    return label(FeatureTable.of(joined), kinds, query);
  }

  /** Each row says what it is of and what it rests on, because a CSV has nowhere else to say it. */
  private FeatureTable label(FeatureTable table, List<About> layers, LayerQuery query) {
    boolean cod = layers.stream().anyMatch(layer -> layer.basis() == LayerKind.Basis.COD);
    boolean trawls = layers.stream().anyMatch(layer -> layer.basis() == LayerKind.Basis.TRAWLS);
    FeatureTable labelled = table;
    for (String input : cod || trawls ? List.of("effort", "survey") : List.<String>of()) {
      var field =
          new Field(
              input + "_origin",
              input + "_src",
              "",
              "Whether the " + input + " data were imported or modelled",
              Field.Type.TEXT);
      labelled =
          labelled.with(field, Objects.requireNonNull(summary.data().byKind().get(input)).origin());
    }
    if (cod) {
      labelled =
          labelled.withEach(
              Field.text("region", "The cod stock that the rectangle counts towards, if any"),
              row -> Region.of(IcesRectangle.parse(row.id())).map(Region::key).orElse(null));
    }
    if (heeds(layers, "species")) {
      labelled =
          labelled.with(
              Field.text("species", "The species or group of the swept-area fields"),
              subject(query));
    }
    if (heeds(layers, "rectangle")) {
      labelled =
          labelled.with(
              Field.text("area", "The area whose young the settled fields follow"),
              query.areaName());
    }
    if (query.gear() != null && trawls) {
      labelled =
          labelled.with(
              Field.text("gear", "The gear of the mortality and landings fields"), query.gear());
    }
    long trawlYear = query.year() == null ? summary.year() : query.year();
    if (cod && trawls && query.year() == null) {
      labelled =
          labelled.with(
              year("trawl_year", "The year of the effort and swept-area fields"), trawlYear);
    }
    long year = cod && query.year() == null ? outcome.lastYear() : trawlYear;
    return cod || trawls
        ? labelled.with(year("year", cod ? "The year of the cod's fields" : "Year"), year)
        : labelled;
  }

  private static String subject(LayerQuery query) {
    if (query.group() != null) {
      return query.group();
    }
    String given = query.species() == null ? "cod" : query.species();
    return BuiltInSpecies.catalogue().find(given).map(Species::name).orElse(given);
  }

  private static Field year(String name, String description) {
    return new Field(name, name, "", description, Field.Type.WHOLE);
  }
}
