package gadus.builtin;

import gadus.model.data.Species;
import java.util.List;

/** Table 4 of Piet et al. (2009): the percent of each species' biomass that trawls take a year. */
public final class PietTable {
  private PietTable() {}

  public record Row(String name, double beamPct, double otterPct, double totalPct) {
    public Species species() {
      return BuiltInSpecies.catalogue().parse(name);
    }
  }

  public static List<Row> rows() {
    return GisData.rows("piet2009-table4.csv", Row.class);
  }
}
