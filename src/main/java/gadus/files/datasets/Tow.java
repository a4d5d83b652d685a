package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.upload.Tally;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import java.util.List;
import java.util.Optional;

/**
 * What an HH row says of a haul.
 *
 * @param haul without catches; empty when the haul cannot be used
 * @param toPerHour the factor from the haul's counts to numbers per hour
 * @param fault why the haul cannot be used
 */
record Tow(
    String station,
    String cruise,
    Optional<Survey.Haul> haul,
    double toPerHour,
    Coverage coverage,
    String fault) {

  static Tow of(Row row, Tally tally) {
    String validity = Datras.code(row, Datras.VALIDITY);
    if (row.header().has(Datras.VALIDITY) && !validity.equals("V")) {
      return unusable(row, "haul not valid (HaulVal is not V)");
    }
    if (Datras.code(row, Datras.RECORDED).equals("0")) {
      return unusable(row, "haul whose standard species were not recorded");
    }
    double minutes = Datras.amount(row, Datras.MINUTES);
    double toPerHour =
        switch (row.header().has(Datras.PER_HOUR) ? "C" : Datras.code(row, Datras.DATA_TYPE)) {
          case "C" -> 1;
          case "R", "S", "P" -> 60 / minutes;
          default -> Double.NaN;
        };
    if (!(minutes >= 1) || Double.isNaN(toPerHour)) {
      return unusable(row, "haul with no duration or no DataType");
    }
    RectangleCell cell = rectangle(row);
    Optional<Survey.Haul> haul =
        cell.find(tally, row)
            .map(
                rectangle ->
                    new Survey.Haul(
                        identity(row, rectangle),
                        row.year(),
                        row.whole(Column.QUARTER, 1, 4),
                        rectangle,
                        country(row),
                        Datras.code(row, Datras.GEAR),
                        minutes,
                        Datras.sweptKm2PerHour(row, minutes),
                        List.of()));
    return new Tow(
        Datras.station(row),
        Datras.cruise(row),
        haul,
        toPerHour,
        Coverage.of(row),
        "haul's " + cell.reason());
  }

  /** A row of a product that gives one mean catch rate for a rectangle's hauls. */
  static Tow meanOf(Row row, Tally tally) {
    RectangleCell cell = RectangleCell.parse(row.text(Datras.SUBAREA));
    Optional<Survey.Haul> haul =
        cell.find(tally, row)
            .map(
                rectangle ->
                    Survey.Haul.rectangleMean(
                        Datras.code(row, Datras.SURVEY),
                        row.year(),
                        row.whole(Column.QUARTER, 1, 4),
                        rectangle));
    return new Tow(meanStation(row), Datras.cruise(row), haul, 1, Coverage.ALL, cell.reason());
  }

  static String meanStation(Row row) {
    return Datras.cruise(row) + " " + Datras.code(row, Datras.SUBAREA);
  }

  private static Tow unusable(Row row, String fault) {
    return new Tow(
        Datras.station(row), Datras.cruise(row), Optional.empty(), 0, Coverage.ALL, fault);
  }

  /** Old web-service tables have no country, but Scotland's ships bear its code. */
  private static String country(Row row) {
    String country = Datras.code(row, Column.COUNTRY);
    return country.isEmpty() && Datras.code(row, Datras.SHIP).startsWith("SCO") ? "SCO" : country;
  }

  /** The stated rectangle, else the one in which the trawl was shot. */
  static RectangleCell rectangle(Row row) {
    RectangleCell cell =
        RectangleCell.parse(
            row.text(row.header().has(Column.RECTANGLE) ? Column.RECTANGLE : Datras.SUBAREA));
    if (cell.reason().equals(RectangleCell.OUTSIDE)) {
      return cell;
    }
    double lon = row.smallNumber(Column.LON);
    return IcesRectangle.at(lon == -9 ? Double.NaN : lon, row.smallNumber(Column.LAT))
        .map(rectangle -> new RectangleCell(rectangle, false, ""))
        .orElse(cell);
  }

  /**
   * DATRAS has recoded countries, ships and stations and corrected times over the years, so two
   * downloads of one haul agree only on its day, gear, rectangle and number.
   */
  private static String identity(Row row, IcesRectangle rectangle) {
    double day = Datras.amount(row, Column.MONTH) * 100 + Datras.amount(row, Datras.DAY);
    return Double.isNaN(day)
        ? Datras.station(row)
        : String.join(
            " ",
            Long.toString(row.year() * 10_000L + (long) day),
            Datras.code(row, Datras.GEAR),
            rectangle.code(),
            Datras.haul(row));
  }
}
