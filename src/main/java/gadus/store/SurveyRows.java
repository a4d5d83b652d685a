package gadus.store;

import static gadus.store.Database.real;
import static gadus.store.DatasetRows.label;
import static gadus.store.DatasetRows.rectangle;
import static gadus.store.RowTable.cells;

import com.google.common.base.Splitter;
import gadus.model.data.Survey;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** A survey's tables. Length classes go in arrays, which makes several times fewer rows. */
final class SurveyRows {
  private record Tow(Survey.Haul haul, boolean unmeasured) {}

  /** One species in one haul. An unmeasured haul has no classes. */
  private record SpeciesCatch(int haul, Survey.Total total, List<Survey.Catch> classes) {}

  private static final RowTable<Tow> HAULS =
      new RowTable<>(
          "survey_hauls",
          "haul_key, year, quarter, rectangle, country, gear, minutes, swept_km2_per_hour,"
              + " unmeasured, unrecorded_aphia_ids",
          SurveyRows::towCells,
          SurveyRows::tow);

  private static final RowTable<SpeciesCatch> CATCHES =
      new RowTable<>(
          "survey_catches",
          "haul, aphia_id, total_per_hour, kg_per_hour, lengths_cm, numbers_per_hour",
          c ->
              cells(
                  c.haul(),
                  c.total().aphiaId(),
                  c.total().numberPerHour(),
                  c.total().kgPerHour(),
                  c.classes().stream().map(Survey.Catch::lengthCm).toArray(Integer[]::new),
                  c.classes().stream().map(Survey.Catch::numberPerHour).toArray(Double[]::new)),
          SurveyRows::speciesCatch);

  private static final RowTable<Survey.AgeReading> AGES =
      new RowTable<>(
          "survey_ages",
          "aphia_id, year, quarter, rectangle, length_cm, age, fish",
          a ->
              cells(
                  a.aphiaId(),
                  a.year(),
                  a.quarter(),
                  a.rectangle().code(),
                  a.lengthCm(),
                  a.age(),
                  a.fish()),
          row ->
              new Survey.AgeReading(
                  row.getInt("aphia_id"),
                  row.getInt("year"),
                  row.getInt("quarter"),
                  rectangle(row),
                  real(row, "length_cm"),
                  row.getInt("age"),
                  row.getInt("fish")));

  private static final RowTable<Map.Entry<Integer, String>> TAXA =
      new RowTable<>(
          "survey_taxa",
          "aphia_id, scientific_name",
          taxon -> cells(taxon.getKey(), taxon.getValue()),
          row -> Map.entry(row.getInt("aphia_id"), row.getString("scientific_name")));

  private SurveyRows() {}

  static void write(Database database, String id, Survey survey) {
    List<Tow> tows = new ArrayList<>();
    survey.hauls().forEach(haul -> tows.add(new Tow(haul, false)));
    List<SpeciesCatch> catches = bySpecies(survey.hauls());
    for (Survey.Unmeasured other : survey.unmeasured()) {
      other.totals().forEach(total -> catches.add(new SpeciesCatch(tows.size(), total, List.of())));
      tows.add(new Tow(other.haul(), true));
    }
    HAULS.write(database, id, tows);
    CATCHES.write(database, id, catches);
    AGES.write(database, id, survey.ages());
    TAXA.write(database, id, new TreeMap<>(survey.scientificNames()).entrySet());
  }

  static Survey read(Handle transaction, String id) {
    Map<Integer, List<SpeciesCatch>> byHaul =
        CATCHES.read(transaction, id).stream().collect(Collectors.groupingBy(SpeciesCatch::haul));
    List<Survey.Haul> hauls = new ArrayList<>();
    List<Survey.Unmeasured> unmeasured = new ArrayList<>();
    for (Tow tow : HAULS.read(transaction, id)) {
      Stream<SpeciesCatch> catches =
          byHaul.getOrDefault(hauls.size() + unmeasured.size(), List.of()).stream();
      if (tow.unmeasured) {
        unmeasured.add(new Survey.Unmeasured(tow.haul, catches.map(SpeciesCatch::total).toList()));
      } else {
        hauls.add(tow.haul.with(tow.haul.key(), catches.flatMap(c -> c.classes.stream()).toList()));
      }
    }
    Map<Integer, String> names =
        TAXA.read(transaction, id).stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    return new Survey(hauls, AGES.read(transaction, id), names, unmeasured);
  }

  private static Object[] towCells(Tow tow) {
    Survey.Haul h = tow.haul;
    return cells(
        h.key(),
        h.year(),
        h.quarter(),
        h.rectangle().code(),
        h.country(),
        h.gear(),
        h.minutes(),
        h.sweptKm2PerHour(),
        tow.unmeasured,
        h.unrecorded().stream().sorted().map(String::valueOf).collect(Collectors.joining(" ")));
  }

  private static Tow tow(ResultSet row) throws SQLException {
    return new Tow(
        new Survey.Haul(
            row.getString("haul_key"),
            row.getInt("year"),
            row.getInt("quarter"),
            rectangle(row),
            label(row, "country"),
            label(row, "gear"),
            real(row, "minutes"),
            real(row, "swept_km2_per_hour"),
            List.of(),
            Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(label(row, "unrecorded_aphia_ids"))
                .map(Integer::valueOf)
                .collect(Collectors.toSet())),
        row.getBoolean("unmeasured"));
  }

  private static List<SpeciesCatch> bySpecies(List<Survey.Haul> hauls) {
    List<SpeciesCatch> runs = new ArrayList<>();
    for (int haul = 0; haul < hauls.size(); haul++) {
      List<Survey.Catch> catches = hauls.get(haul).catches();
      int start = 0;
      for (int end = 1; end <= catches.size(); end++) {
        if (end == catches.size() || catches.get(end).aphiaId() != catches.get(start).aphiaId()) {
          List<Survey.Catch> classes = catches.subList(start, end);
          double perHour = classes.stream().mapToDouble(Survey.Catch::numberPerHour).sum();
          runs.add(
              new SpeciesCatch(
                  haul, new Survey.Total(classes.get(0).aphiaId(), perHour, Double.NaN), classes));
          start = end;
        }
      }
    }
    return runs;
  }

  private static SpeciesCatch speciesCatch(ResultSet row) throws SQLException {
    int aphiaId = row.getInt("aphia_id");
    Object[] lengths = Database.array(row, "lengths_cm");
    Object[] numbers = Database.array(row, "numbers_per_hour");
    List<Survey.Catch> classes = new ArrayList<>(lengths.length);
    for (int i = 0; i < lengths.length; i++) {
      classes.add(new Survey.Catch(aphiaId, (Integer) lengths[i], (Double) numbers[i]));
    }
    return new SpeciesCatch(
        row.getInt("haul"),
        new Survey.Total(aphiaId, real(row, "total_per_hour"), real(row, "kg_per_hour")),
        classes);
  }
}
