package gadus.files.exports;

import gadus.builtin.BuiltInSpecies;
import gadus.model.Cancellation;
import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.scenario.Outcome;
import gadus.scenario.layers.LayerKind;
import gadus.scenario.layers.LayerKind.About;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.FeatureTable.Feature;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Summary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Layers side by side, with a block of rows for each year and species. The numbers wait in a file
 * and become rows a block at a time, so the memory needed does not grow with the table.
 */
final class RectangleTable {
  private final Outcome outcome;
  private final Summary summary;
  private final List<About> kinds;
  private final Spool spool;
  private final Set<String> notes = new LinkedHashSet<>();
  private final NavigableMap<Integer, Block> byFirstRow = new TreeMap<>();

  /** The last of each layer, which serves again while nothing that it heeds has changed. */
  private final Map<String, Map.Entry<LayerQuery, Layer>> latest = new HashMap<>();

  /** By field, what its layer is computed from. */
  private final Map<String, LayerKind.Basis> bases = new HashMap<>();

  private int rowCount;

  private record Block(
      LayerQuery query,
      String title,
      List<IcesRectangle> rectangles,
      List<Field> fields,
      long position) {}

  private RectangleTable(Outcome outcome, List<About> kinds, Spool spool) {
    this.outcome = outcome;
    this.kinds = kinds;
    this.spool = spool;
    summary = outcome.summary();
  }

  /** One thread may read its rows, for as long as the spool is open. */
  static FeatureTable of(Outcome outcome, List<About> kinds, List<LayerQuery> queries, Spool spool)
      throws IOException {
    RectangleTable table = new RectangleTable(outcome, kinds, spool);
    for (LayerQuery query : queries) {
      Cancellation.check();
      table.add(query);
    }
    return table.whole(queries);
  }

  static boolean heeds(List<About> layers, String parameter) {
    return layers.stream().anyMatch(layer -> layer.parameters().contains(parameter));
  }

  private void add(LayerQuery query) throws IOException {
    Set<IcesRectangle> rectangles = new TreeSet<>();
    Map<String, Layer.Column> columns = new LinkedHashMap<>();
    List<String> titles = new ArrayList<>();
    for (About kind : kinds) {
      Layer layer = layer(kind, query);
      rectangles.addAll(layer.rectangles());
      for (Layer.Column column : layer.columns()) {
        columns.putIfAbsent(column.name(), column);
        bases.putIfAbsent(column.name(), kind.basis());
      }
      notes.addAll(layer.notes());
      titles.add(layer.title());
    }
    ByteBuffer numbers = ByteBuffer.allocate(bytes(columns.size()));
    columns
        .values()
        .forEach(column -> IcesRectangle.all().forEach(r -> numbers.putDouble(column.at(r))));
    List<Field> fields = columns.values().stream().map(Layer.Column::field).toList();
    byFirstRow.put(
        rowCount,
        new Block(query, String.join("; ", titles), List.copyOf(rectangles), fields, spool.size()));
    spool.output().write(numbers.array());
    rowCount += rectangles.size();
  }

  private Layer layer(About kind, LayerQuery query) {
    var last = latest.get(kind.name());
    if (last == null
        || (kind.parameters().contains("year")
            && !Objects.equals(last.getKey().year(), query.year()))
        || (kind.parameters().contains("species")
            && !Objects.equals(last.getKey().species(), query.species()))) {
      last = Map.entry(query, outcome.layer(kind.name(), query));
      latest.put(kind.name(), last);
    }
    return last.getValue();
  }

  private static int bytes(int columns) {
    return columns * IcesRectangle.COUNT * Double.BYTES;
  }

  private FeatureTable whole(List<LayerQuery> queries) {
    FeatureTable first = read(byFirstRow.firstEntry().getValue());
    notes.addAll(outcome.warnings());
    String title =
        queries.size() == 1
            ? first.title()
            : kinds.stream().map(About::name).collect(Collectors.joining(", "))
                + ", by year and species";
    boolean oneYear = queries.stream().map(LayerQuery::year).distinct().count() == 1;
    List<Field> fields =
        first.fields().stream()
            .map(field -> dated(field, oneYear ? queries.get(0) : null))
            .toList();
    return new FeatureTable(first.name(), title, fields, new Rows(first), List.copyOf(notes));
  }

  /**
   * The cod and the trawls are by default of different years, so each field's description has its
   * own.
   */
  private Field dated(Field field, @Nullable LayerQuery only) {
    LayerKind.Basis basis = bases.getOrDefault(field.name(), LayerKind.Basis.SEA);
    if (basis == LayerKind.Basis.SEA) {
      return field;
    }
    String year = only == null ? "the row's year" : Long.toString(year(basis, only));
    return new Field(
        field.name(),
        field.shortName(),
        field.unit(),
        field.description() + " (" + year + ")",
        field.type(),
        field.title(),
        field.twin(),
        field.moreIsBetter());
  }

  private long year(LayerKind.Basis basis, LayerQuery query) {
    return Objects.requireNonNullElse(
        query.year(), basis == LayerKind.Basis.COD ? outcome.lastYear() : summary.year());
  }

  private FeatureTable read(Block block) {
    Cancellation.check();
    DoubleBuffer numbers;
    try {
      numbers =
          ByteBuffer.wrap(spool.from(block.position).readNBytes(bytes(block.fields.size())))
              .asDoubleBuffer();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Layer.Column> columns = new ArrayList<>();
    double[] values = new double[IcesRectangle.COUNT];
    for (Field field : block.fields) {
      numbers.get(values);
      columns.add(new Layer.Column(field, values));
    }
    String name = kinds.size() == 1 ? kinds.get(0).name() : "rectangles";
    return label(
        FeatureTable.of(new Layer(name, block.title, block.rectangles, columns, List.of())),
        kinds,
        block.query);
  }

  private final class Rows extends AbstractList<Feature> {
    private FeatureTable block;
    private int firstRow;

    Rows(FeatureTable first) {
      block = first;
    }

    @Override
    public int size() {
      return rowCount;
    }

    @Override
    public Feature get(int row) {
      Objects.checkIndex(row, rowCount);
      if (row < firstRow || row >= firstRow + block.features().size()) {
        var entry = Objects.requireNonNull(byFirstRow.floorEntry(row));
        firstRow = entry.getKey();
        block = read(entry.getValue());
      }
      Feature feature = block.features().get(row - firstRow);
      return byFirstRow.size() == 1
          ? feature
          : new Feature(feature.id() + "." + (row + 1), feature.geometry(), feature.values());
    }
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
              Field.text("region", "Which of the four seas the rectangle is in, if any"),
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
    long trawlYear = year(LayerKind.Basis.TRAWLS, query);
    if (cod && trawls && query.year() == null) {
      labelled =
          labelled.with(
              yearField("trawl_year", "The year of the effort and swept-area fields"), trawlYear);
    }
    return cod || trawls
        ? labelled.with(
            yearField("year", cod ? "The year of the cod's fields" : "Year"),
            cod ? year(LayerKind.Basis.COD, query) : trawlYear)
        : labelled;
  }

  private static String subject(LayerQuery query) {
    if (query.group() != null) {
      return query.group();
    }
    String given = query.species() == null ? "cod" : query.species();
    return BuiltInSpecies.catalogue().find(given).map(Species::name).orElse(given);
  }

  static Field yearField(String name, String description) {
    return new Field(name, name, "", description, Field.Type.WHOLE);
  }
}
