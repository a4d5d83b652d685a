package gadus.store;

import static gadus.store.Database.real;
import static gadus.store.DatasetRows.label;
import static gadus.store.DatasetRows.rectangle;
import static gadus.store.RowTable.cells;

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
  /** Neighbouring catches of one species in one haul. */
  private record SpeciesCatch(int haul, List<Survey.Catch> classes) {}

  private static final RowTable<Survey.Haul> HAULS =
      new RowTable<>(
          "survey_hauls",
          "haul_key, year, quarter, rectangle, country, gear, minutes, swept_km2_per_hour",
          h ->
              cells(
                  h.key(),
                  h.year(),
                  h.quarter(),
                  h.rectangle().code(),
                  h.country(),
                  h.gear(),
                  h.minutes(),
                  h.sweptKm2PerHour()),
          row ->
              new Survey.Haul(
                  row.getString("haul_key"),
                  row.getInt("year"),
                  row.getInt("quarter"),
                  rectangle(row),
                  label(row, "country"),
                  label(row, "gear"),
                  real(row, "minutes"),
                  real(row, "swept_km2_per_hour"),
                  List.of()));

  private static final RowTable<SpeciesCatch> CATCHES =
      new RowTable<>(
          "survey_catches",
          "haul, aphia_id, total_per_hour, lengths_cm, numbers_per_hour",
          c ->
              cells(
                  c.haul(),
                  c.classes().get(0).aphiaId(),
                  c.classes().stream().mapToDouble(Survey.Catch::numberPerHour).sum(),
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
    HAULS.write(database, id, survey.hauls());
    CATCHES.write(database, id, bySpecies(survey.hauls()));
    AGES.write(database, id, survey.ages());
    TAXA.write(database, id, new TreeMap<>(survey.scientificNames()).entrySet());
  }

  static Survey read(Handle transaction, String id) {
    List<Survey.Haul> bare = HAULS.read(transaction, id);
    List<List<Survey.Catch>> catches =
        Stream.<List<Survey.Catch>>generate(ArrayList::new).limit(bare.size()).toList();
    CATCHES.read(transaction, id).forEach(c -> catches.get(c.haul()).addAll(c.classes()));
    List<Survey.Haul> hauls = new ArrayList<>();
    for (Survey.Haul h : bare) {
      hauls.add(
          new Survey.Haul(
              h.key(),
              h.year(),
              h.quarter(),
              h.rectangle(),
              h.country(),
              h.gear(),
              h.minutes(),
              h.sweptKm2PerHour(),
              catches.get(hauls.size())));
    }
    Map<Integer, String> names =
        TAXA.read(transaction, id).stream()
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    return new Survey(hauls, AGES.read(transaction, id), names);
  }

  private static List<SpeciesCatch> bySpecies(List<Survey.Haul> hauls) {
    List<SpeciesCatch> runs = new ArrayList<>();
    for (int haul = 0; haul < hauls.size(); haul++) {
      List<Survey.Catch> catches = hauls.get(haul).catches();
      int start = 0;
      for (int end = 1; end <= catches.size(); end++) {
        if (end == catches.size() || catches.get(end).aphiaId() != catches.get(start).aphiaId()) {
          runs.add(new SpeciesCatch(haul, catches.subList(start, end)));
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
    return new SpeciesCatch(row.getInt("haul"), classes);
  }
}
