package gadus.files.datasets;

import com.google.common.base.Splitter;
import gadus.files.datasets.StockRecords.Stock;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.model.data.Assessment.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Files the figures of Lowestoft files under their stock and quantity. The code in such a file is
 * often wrong, and is the same for catches and landings, so the customary file name comes first.
 */
final class LowestoftImporter {
  private static final Map<String, Quantity> BY_NAME =
      Map.of(
          "cn", Quantity.CATCH_THOUSANDS,
          "cw", Quantity.CATCH_WEIGHT_KG,
          "lf", Quantity.LANDED_FRACTION,
          "lw", Quantity.LANDED_WEIGHT_KG,
          "dw", Quantity.DISCARD_WEIGHT_KG,
          "sw", Quantity.STOCK_WEIGHT_KG,
          "mo", Quantity.MATURITY,
          "nm", Quantity.M,
          "pf", Quantity.F_BEFORE_SPAWNING,
          "pm", Quantity.M_BEFORE_SPAWNING);
  private static final Map<String, String> SEAS =
      Map.of("ns", "north_sea", "ws", "west_of_scotland");

  private final ImportOptions options;
  private final StockNames names;
  private final StockRecords records;
  private final Tally tally;
  private final List<Lowestoft> files = new ArrayList<>();

  LowestoftImporter(ImportOptions options, StockNames names, StockRecords records, Tally tally) {
    this.options = options;
    this.names = names;
    this.records = records;
    this.tally = tally;
  }

  /** False when the file is of another format. */
  boolean take(InputFile file) {
    return Lowestoft.of(file, options).map(files::add).orElse(false);
  }

  /** The substocks' files go first, since they may tell the stock of the rest. */
  void finish() {
    files.sort(Comparator.comparing(file -> !StockNames.isCodSubstock(component(file))));
    files.forEach(this::read);
  }

  private void read(Lowestoft file) {
    Stock stock =
        names
            .of(names.ofTheOthers(), component(file))
            .orElseThrow(() -> file.file().problem("missing-stock", StockNames.ASK));
    List<Lowestoft.Cell> cells = file.cells(tally);
    Quantity quantity = quantity(file, cells);
    tally.warn(
        "%s was read as %s of %s"
            .formatted(
                file.file().name(),
                quantity.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                stock));
    tally.unused("Lines", file.title());
    for (Lowestoft.Cell cell : cells) {
      records.addInput(
          cell.survey().isEmpty() ? stock : new Stock(stock.key(), cell.survey()),
          quantity,
          cell.year(),
          cell.age(),
          cell.value(),
          file.file()::name);
    }
  }

  private static Quantity quantity(Lowestoft file, List<Lowestoft.Cell> cells) {
    Quantity quantity =
        Optional.ofNullable(BY_NAME.get(words(file).get(0)))
            .or(file::declared)
            .orElseThrow(
                () ->
                    file.file()
                        .problem(
                            "missing-variable",
                            "the file does not say what it holds by age. Name it cn, cw, lf, lw, dw, sw, mo, nm, pf or pm"));
    // Some assessments keep the landed numbers in the file that is meant for their fraction.
    boolean numbers = cells.stream().anyMatch(cell -> cell.value() > 1.001);
    return quantity == Quantity.LANDED_FRACTION && numbers ? Quantity.LANDED_THOUSANDS : quantity;
  }

  private static String component(Lowestoft file) {
    return words(file).stream()
        .map(word -> StockNames.isCodSubstock(word) ? word : SEAS.getOrDefault(word, ""))
        .filter(word -> !word.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static List<String> words(Lowestoft file) {
    return Splitter.onPattern("[^a-z0-9]").splitToList(file.file().stem().toLowerCase(Locale.ROOT));
  }
}
