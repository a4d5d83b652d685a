package gadus.files.datasets;

import gadus.builtin.BuiltInSpecies;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** FISHGLOB's tables, which have a row for each haul and taxon, and no lengths. */
final class FishglobHauls {
  private static final Column ID = new Column("haul_id", "haul_id");
  private static final Column NUMBER = new Column("number_per_hour", "num_cpue");
  private static final Column WEIGHT = new Column("kg_per_hour", "wgt_cpue");
  private static final Column SWEPT = new Column("area_swept", "area_swept");
  private static final Column NAME = new Column("accepted_name", "accepted_name");
  static final List<Column> COLUMNS = List.of(ID, NUMBER, WEIGHT, SWEPT, NAME);

  /** FISHGLOB heads its duration as DATRAS does, but gives hours. No survey tows for this long. */
  private static final double LONGEST_HOURS = 5;

  private record Catch(Header source, Survey.Haul haul, Map<Integer, Survey.Total> totals) {}

  private final Tally tally;
  private final Map<Integer, String> names;
  private final Map<String, Catch> byId = new TreeMap<>();

  /** It adds the taxa's names to the given map. */
  FishglobHauls(Tally tally, Map<Integer, String> names) {
    this.tally = tally;
    this.names = names;
  }

  static boolean isIn(Header header) {
    return header.has(ID)
        && (header.has(NUMBER) || header.has(WEIGHT))
        && !header.has(Datras.LENGTH);
  }

  void start(Header header) {
    RectangleCell.requireIn(header, tally);
    header.require(
        Column.YEAR, Column.QUARTER, Datras.MINUTES, header.has(NAME) ? NAME : Datras.APHIA);
    header.readAs(Datras.MINUTES, "hours");
    header.readAs(NUMBER, "fish an hour");
    header.readAs(WEIGHT, "kg an hour");
    header.readAs(SWEPT, "km²");
    tally.warn("These hauls have no lengths, only the number and weight of each species");
  }

  void add(Row row) {
    String id = row.text(ID);
    Catch known = byId.get(id);
    if (id.isEmpty()) {
      tally.skip("haul with no id");
    } else if (known != null && !known.source.equals(row.header())) {
      tally.skip(SurveyImporter.CATCH_ALREADY_READ);
    } else {
      Optional.ofNullable(known)
          .or(() -> haul(row, id).map(haul -> new Catch(row.header(), haul, new TreeMap<>())))
          .ifPresent(
              haul -> {
                byId.put(id, haul);
                addTotal(row, haul.totals);
              });
    }
  }

  private Optional<Survey.Haul> haul(Row row, String id) {
    double hours = row.smallNumber(Datras.MINUTES);
    if (hours > LONGEST_HOURS) {
      throw row.badCell(row.header().index(Datras.MINUTES), "is too long for a haul in hours");
    }
    return Tow.rectangle(row)
        .orSkip(tally, row)
        .map(
            rectangle ->
                new Survey.Haul(
                    id,
                    row.year(),
                    row.whole(Column.QUARTER, 1, 4),
                    rectangle,
                    country(row, id),
                    Datras.code(row, Datras.GEAR),
                    hours > 0 ? hours * 60 : Double.NaN,
                    hours > 0 ? row.smallNumber(SWEPT) / hours : Double.NaN,
                    List.of()));
  }

  /** An id from DATRAS has the country's code, where the column says only "uk". */
  private static String country(Row row, String id) {
    String[] parts = id.split(" ", -1);
    String named = Datras.code(row, Column.COUNTRY);
    return parts.length == 8 ? parts[3] : named;
  }

  private void addTotal(Row row, Map<Integer, Survey.Total> totals) {
    int given = Datras.id(row, Datras.APHIA);
    String name = row.text(NAME);
    int aphiaId =
        BuiltInSpecies.catalogue()
            .find(given > 0 ? Integer.toString(given) : name)
            .map(Species::aphiaId)
            .orElse(given);
    if (aphiaId == 0) {
      tally.skip(SurveyImporter.UNKNOWN_SPECIES);
      return;
    }
    if (!name.isEmpty()) {
      names.putIfAbsent(aphiaId, Words.shorten(name, 100));
    }
    // Taxa that were merged under one accepted name keep a row each.
    totals.merge(
        aphiaId,
        new Survey.Total(aphiaId, Datras.amount(row, NUMBER), Datras.amount(row, WEIGHT)),
        (a, b) ->
            new Survey.Total(
                aphiaId, a.numberPerHour() + b.numberPerHour(), a.kgPerHour() + b.kgPerHour()));
  }

  List<Survey.Unmeasured> finish() {
    return byId.values().stream()
        .map(haul -> new Survey.Unmeasured(haul.haul, List.copyOf(haul.totals.values())))
        .toList();
  }
}
