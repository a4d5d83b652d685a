package gadus.store;

import static gadus.store.Database.real;
import static gadus.store.RowTable.cells;

import gadus.model.data.Seabed;
import gadus.model.grid.CSquare;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jdbi.v3.core.Handle;

/** Writes a seabed dataset to its two tables, and reads back an equal value. */
final class SeabedRows {
  private static final RowTable<Seabed.Square> SQUARES =
      new RowTable<>(
          "seabed_squares",
          "c_square, median_longevity_years, slope, depth_m",
          s -> cells(s.square().code(), s.medianYears(), s.slope(), s.depthM()),
          row ->
              new Seabed.Square(
                  square(row),
                  real(row, "median_longevity_years"),
                  real(row, "slope"),
                  real(row, "depth_m")));

  private static final RowTable<Seabed.Habitat> HABITATS =
      new RowTable<>(
          "seabed_habitats",
          "c_square, habitat, area_km2",
          h -> cells(h.square().code(), h.name(), h.areaKm2()),
          row ->
              new Seabed.Habitat(
                  square(row), DatasetRows.label(row, "habitat"), real(row, "area_km2")));

  private SeabedRows() {}

  /** Returns the table that a preview should show. */
  static String write(Database database, String id, Seabed seabed) {
    SQUARES.write(database, id, seabed.squares());
    HABITATS.write(database, id, seabed.habitats());
    return seabed.squares().isEmpty() ? HABITATS.name() : SQUARES.name();
  }

  static Seabed read(Handle transaction, String id) {
    return new Seabed(SQUARES.read(transaction, id), HABITATS.read(transaction, id));
  }

  private static CSquare square(ResultSet row) throws SQLException {
    return CSquare.find(row.getString("c_square")).orElseThrow();
  }
}
