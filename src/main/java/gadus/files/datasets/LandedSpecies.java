package gadus.files.datasets;

import gadus.builtin.BuiltInSpecies;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.model.Words;
import gadus.model.data.Species;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The FAO code of a row of landings, from a code, an AphiaID, or a scientific or English name. */
final class LandedSpecies {
  static final Column CODE =
      new Column(
          "species",
          "species code, FAO code, FAO, species FAO, CLspeciesFaoCode, 3A_CODE, species");
  static final Column NAME =
      new Column(
          "species_name",
          "CLspeciesCode, AphiaID, scientific name, latin name, species name, common name, english name");

  /** The market names of species and groups that the catalogue of surveyed fish does not have. */
  private static final Map<String, String> MARKET_NAMES = new HashMap<>();

  static {
    Map.of(
            "CSH", "brown shrimp;brown shrimps;common shrimp;Crangon crangon;107552",
            "PRA", "northern prawn;northern shrimp;Pandalus borealis;107649",
            "SCE", "scallop;scallops;king scallop;great Atlantic scallop;Pecten maximus;140712",
            "QSC", "queen scallop;queen scallops;Aequipecten opercularis;140687",
            "CRE", "edible crab;brown crab;Cancer pagurus;107276",
            "LBE", "lobster;lobsters;European lobster;Homarus gammarus;107253",
            "WHE", "whelk;whelks;Buccinum undatum;138878",
            "ANF", "monks or anglers;anglerfishes nei;Lophiidae",
            "NEP", "Nephrops (Norway lobster);langoustine",
            "CTL", "cuttlefish")
        .forEach(
            (code, names) ->
                List.of(names.split(";")).forEach(n -> MARKET_NAMES.put(Words.fold(n), code)));
  }

  private final Map<String, Optional<String>> codes = new HashMap<>();

  static boolean namedIn(Header header) {
    return header.has(CODE) || header.has(NAME);
  }

  /** What the row calls its species. */
  static String name(Row row) {
    return row.text(row.text(CODE).isEmpty() ? NAME : CODE);
  }

  Optional<String> faoCode(Row row) {
    return find(row.text(CODE)).or(() -> find(row.text(NAME)));
  }

  /** Three capitals are a code, so that EEL stays as it is and "Eel" becomes ELE. */
  private Optional<String> find(String cell) {
    return codes.computeIfAbsent(
        cell,
        text -> {
          if (text.matches("[A-Z]{3}(\\.FU\\..*)?")) {
            return Optional.of(text.substring(0, 3));
          }
          String name = text.matches("\\d[\\d.,\\h]*") ? text.replaceAll("\\.0$|\\D", "") : text;
          return BuiltInSpecies.catalogue()
              .find(name)
              .map(Species::faoCode)
              .filter(code -> !code.isEmpty())
              .or(() -> Optional.ofNullable(MARKET_NAMES.get(Words.fold(name))))
              .or(
                  () ->
                      Optional.of(text.toUpperCase(Locale.ROOT))
                          .filter(code -> code.matches("[A-Z]{3}")));
        });
  }
}
