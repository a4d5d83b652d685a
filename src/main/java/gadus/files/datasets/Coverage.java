package gadus.files.datasets;

import gadus.files.tables.Row;
import gadus.model.data.Species;
import java.util.Set;

/**
 * Which species were looked for in a haul, by its codes for the standard species and the rest.
 * Where a code names a list that DATRAS does not publish with the data, it covers nothing here, and
 * the caller goes by what the same cruise recorded.
 */
record Coverage(String standard, String bycatch, boolean beamTrawl) {
  static final Coverage ALL = new Coverage("", "", false);

  private static final Set<Integer> HERRING_SPRAT_MACKEREL = Set.of(126417, 126425, 127023);
  private static final int NORWAY_POUT = 126444;
  private static final int SAITHE = 126441;
  private static final Set<Integer> ROUNDFISH =
      Set.of(Species.COD, Species.HADDOCK, Species.WHITING, NORWAY_POUT, SAITHE);

  static Coverage of(Row row) {
    return new Coverage(
        Datras.code(row, Datras.RECORDED),
        Datras.code(row, Datras.BYCATCH_RECORDED),
        Datras.code(row, Datras.GEAR).startsWith("BT"));
  }

  boolean isWhole() {
    return allStandard() && allBycatch();
  }

  boolean covers(int aphiaId) {
    if (HERRING_SPRAT_MACKEREL.contains(aphiaId)) {
      return allStandard() || standard.equals("2");
    }
    if (ROUNDFISH.contains(aphiaId)) {
      return allStandard() || standard.equals("3");
    }
    boolean flatfish = aphiaId == Species.PLAICE || (beamTrawl && aphiaId == Species.SOLE);
    return flatfish ? allStandard() : allBycatch();
  }

  private boolean allStandard() {
    return standard.isEmpty() || standard.equals("1");
  }

  private boolean allBycatch() {
    return bycatch.isEmpty() ? allStandard() : bycatch.equals("1");
  }
}
