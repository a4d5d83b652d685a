package gadus.files.datasets;

import static gadus.model.data.Assessment.NORTHERN_SHELF_COD;

import gadus.files.datasets.StockRecords.Stock;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Settles which stock and substock a row or a file is about. */
final class StockNames {
  static final String ASK =
      "the table does not name its stock. Give the option stock, such as cod.27.7a";

  private static final Map<String, String> COD_SUBSTOCKS =
      Map.of(
          "northwestern", "northwestern",
          "northwest", "northwestern",
          "southern", "southern",
          "south", "southern",
          "viking", "viking");

  private final ImportOptions options;
  private final Tally tally;
  private boolean inferred;

  StockNames(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  static boolean isCodSubstock(String word) {
    return COD_SUBSTOCKS.containsKey(Words.fold(word));
  }

  /** Either may be empty. The file's own key comes first, then the user's, then a substock's. */
  Optional<Stock> of(String key, String component) {
    String stock = key.isEmpty() ? options.text("stock").orElse("").toLowerCase(Locale.ROOT) : key;
    String part = component.toLowerCase(Locale.ROOT).replaceFirst("sub-?stock$", "").strip();
    // ICES has also told the substocks apart by an ending, as in cod.27.46a7d20V.
    if (part.isEmpty() && stock.startsWith(NORTHERN_SHELF_COD)) {
      String ending = Words.fold(stock.substring(NORTHERN_SHELF_COD.length()));
      part =
          Map.of("nw", "northwestern", "n", "northwestern", "s", "southern", "v", "viking")
              .getOrDefault(ending, ending);
      stock = NORTHERN_SHELF_COD;
    }
    if (stock.isEmpty() && isCodSubstock(part)) {
      inferred = true;
      stock = NORTHERN_SHELF_COD;
      tally.warn("The substocks were taken for those of Northern Shelf cod, " + NORTHERN_SHELF_COD);
    }
    if (stock.equals(NORTHERN_SHELF_COD)) {
      part = COD_SUBSTOCKS.getOrDefault(Words.fold(part), part);
    }
    return stock.isEmpty()
        ? Optional.empty()
        : Optional.of(new Stock(stock, Words.shorten(part, 100)));
  }

  /** The stock that other files' substocks gave away, for a file that names none; else empty. */
  String ofTheOthers() {
    return inferred ? NORTHERN_SHELF_COD : "";
  }
}
