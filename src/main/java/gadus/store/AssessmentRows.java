package gadus.store;

import static gadus.store.Database.real;
import static gadus.store.DatasetRows.label;
import static gadus.store.RowTable.cells;

import gadus.model.data.Assessment;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** An assessment's tables. */
final class AssessmentRows {
  private static final RowTable<Assessment.Summary> SUMMARIES =
      new RowTable<>(
          "assessment_years",
          "stock, component, assessment_year, year, ssb_t, mean_f, recruits_thousands,"
              + " recruitment_age, catch_t, landings_t",
          s ->
              cells(
                  s.stock(),
                  s.component(),
                  s.assessmentYear(),
                  s.year(),
                  s.ssbT(),
                  s.meanF(),
                  s.recruitsThousands(),
                  s.recruitmentAge(),
                  s.catchT(),
                  s.landingsT()),
          row ->
              new Assessment.Summary(
                  label(row, "stock"),
                  label(row, "component"),
                  row.getInt("assessment_year"),
                  row.getInt("year"),
                  real(row, "ssb_t"),
                  real(row, "mean_f"),
                  real(row, "recruits_thousands"),
                  row.getInt("recruitment_age"),
                  real(row, "catch_t"),
                  real(row, "landings_t")));

  private static final RowTable<Assessment.AtAge> AT_AGE =
      new RowTable<>(
          "assessment_ages",
          "stock, component, assessment_year, year, age, f, m, numbers_thousands, weight_kg",
          a ->
              cells(
                  a.stock(),
                  a.component(),
                  a.assessmentYear(),
                  a.year(),
                  a.age(),
                  a.f(),
                  a.m(),
                  a.numbersThousands(),
                  a.weightKg()),
          row ->
              new Assessment.AtAge(
                  label(row, "stock"),
                  label(row, "component"),
                  row.getInt("assessment_year"),
                  row.getInt("year"),
                  row.getInt("age"),
                  real(row, "f"),
                  real(row, "m"),
                  real(row, "numbers_thousands"),
                  real(row, "weight_kg")));

  private static final RowTable<Assessment.ReferencePoints> POINTS =
      new RowTable<>(
          "assessment_reference_points",
          "stock, component, assessment_year, f_ages, f_msy, f_pa, f_lim, b_lim_t, b_pa_t, msy_btrigger_t",
          p ->
              cells(
                  p.stock(),
                  p.component(),
                  p.assessmentYear(),
                  p.fAges(),
                  p.fMsy(),
                  p.fPa(),
                  p.fLim(),
                  p.bLimT(),
                  p.bPaT(),
                  p.msyBtriggerT()),
          row ->
              new Assessment.ReferencePoints(
                  label(row, "stock"),
                  label(row, "component"),
                  row.getInt("assessment_year"),
                  label(row, "f_ages"),
                  real(row, "f_msy"),
                  real(row, "f_pa"),
                  real(row, "f_lim"),
                  real(row, "b_lim_t"),
                  real(row, "b_pa_t"),
                  real(row, "msy_btrigger_t")));

  private static final RowTable<Assessment.Input> INPUTS =
      new RowTable<>(
          "assessment_inputs",
          "stock, component, quantity, year, age, amount",
          i ->
              cells(
                  i.stock(),
                  i.component(),
                  DatasetRows.key(i.quantity()),
                  i.year(),
                  i.age(),
                  i.value()),
          row ->
              new Assessment.Input(
                  label(row, "stock"),
                  label(row, "component"),
                  DatasetRows.named(Assessment.Quantity.class, row, "quantity"),
                  row.getInt("year"),
                  row.getInt("age"),
                  real(row, "amount")));

  private static final RowTable<Assessment.AreaLandings> LANDINGS =
      new RowTable<>(
          "assessment_area_landings",
          "stock, component, year, quarter, landings_t",
          l -> cells(l.stock(), l.component(), l.year(), l.quarter(), l.landingsT()),
          row ->
              new Assessment.AreaLandings(
                  label(row, "stock"),
                  label(row, "component"),
                  row.getInt("year"),
                  row.getInt("quarter"),
                  real(row, "landings_t")));

  private AssessmentRows() {}

  /** Returns the first table that has rows. */
  static String write(Database database, String id, Assessment assessment) {
    List<String> filled =
        List.of(
            write(database, id, SUMMARIES, assessment.summaries()),
            write(database, id, AT_AGE, assessment.atAge()),
            write(database, id, POINTS, assessment.referencePoints()),
            write(database, id, INPUTS, assessment.inputs()),
            write(database, id, LANDINGS, assessment.areaLandings()));
    return filled.stream().filter(name -> !name.isEmpty()).findFirst().orElse(SUMMARIES.name());
  }

  private static <T> String write(Database database, String id, RowTable<T> table, List<T> rows) {
    table.write(database, id, rows);
    return rows.isEmpty() ? "" : table.name();
  }

  static Assessment read(Handle transaction, String id) {
    return new Assessment(
        SUMMARIES.read(transaction, id),
        AT_AGE.read(transaction, id),
        POINTS.read(transaction, id),
        INPUTS.read(transaction, id),
        LANDINGS.read(transaction, id));
  }
}
