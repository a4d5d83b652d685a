package gadus.builtin;

import gadus.model.data.Species;
import java.util.List;

/** Table 4 of Piet et al. (2009): the percent of each species' biomass that trawls take a year. */
public final class PietTable {
  private PietTable() {}

  public record Row(Species species, double beamPct, double otterPct, double totalPct) {}

  public static List<Row> rows() {
    return GisData.csv("piet2009-table4.csv").stream()
        .map(
            row ->
                new Row(
                    BuiltInSpecies.catalogue().parse(row.get("species")),
                    Double.parseDouble(row.get("beam_pct")),
                    Double.parseDouble(row.get("otter_pct")),
                    Double.parseDouble(row.get("total_pct"))))
        .toList();
  }
}
