package gadus.files.exports;

import gadus.model.data.Gear;
import gadus.scenario.results.History;
import gadus.scenario.results.Provenance;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A history as one long table: a row for each year, fleet or group, and length. */
public final class HistoryCsv {
  private HistoryCsv() {}

  /**
   * A row with no length is of all lengths, and only it has the hours. No data is blank.
   *
   * @param data the effort and the fish that it rests on, in words
   */
  public static String text(History history, Provenance provenance, String data)
      throws IOException {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out = new CSVPrinter(text, CSVFormat.RFC4180)) {
      out.printRecord(
          "rectangle", "aphia_id", "year", "fleet", "length_cm", "hours", "f", "provenance");
      for (int i = 0; i < history.years().size(); i++) {
        var rows = new Rows(out, history, i, provenance.text() + "; " + data);
        rows.all(
            "trawls", history.hoursBeam().get(i) + history.hoursOtter().get(i), history.f().get(i));
        rows.byLength("trawls", history.byLength().f().get(i));
        rows.all(Gear.BEAM.key(), history.hoursBeam().get(i), history.fBeam().get(i));
        rows.all(Gear.OTTER.key(), history.hoursOtter().get(i), history.fOtter().get(i));
        for (History.OfFleet fleet : history.fleets()) {
          rows.all(fleet.id(), fleet.hours().get(i), fleet.f().get(i));
          rows.byLength(fleet.id(), fleet.fByLength().get(i));
        }
      }
    }
    return text.toString();
  }

  private record Rows(CSVPrinter out, History history, int yearIndex, String provenance) {
    void all(String fleet, double hours, double f) throws IOException {
      print(fleet, null, hours, f);
    }

    void byLength(String fleet, List<Double> f) throws IOException {
      for (int i = 0; i < f.size(); i++) {
        if (!f.get(i).isNaN()) {
          print(fleet, history.byLength().lengthCm().get(i), Double.NaN, f.get(i));
        }
      }
    }

    private void print(String fleet, @Nullable Integer lengthCm, double hours, double f)
        throws IOException {
      out.printRecord(
          history.rectangle(),
          history.species().aphiaId(),
          history.years().get(yearIndex),
          fleet,
          lengthCm,
          cell(hours),
          cell(f),
          provenance);
    }

    private static String cell(double value) {
      return Double.isFinite(value)
          ? new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
          : "";
    }
  }
}
