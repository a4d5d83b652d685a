package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Heading;
import gadus.files.tables.Row;
import gadus.files.tables.Unit;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Takes landed weights to tonnes, and their value to euros. */
final class LandingsUnits {
  /** The units that the data calls lay down for their columns, and that the MMO's layers have. */
  private static final Map<String, String> LAID_DOWN =
      Map.of(
          "totwghtlandg|qty", "tonnes",
          "cl(scientific|official)weight|officiallandingsweight|totweight|lekgtot", "kg",
          "totvallandg|totvalue|cltotalofficiallandingsvalue|officiallandingsvalue", "EUR",
          "val", "GBP");

  private final ImportOptions options;
  private final Tally tally;
  private final Map<List<Object>, Double> tonnesPerUnit = new HashMap<>();
  private final Map<List<Object>, Unit> currencies = new HashMap<>();
  private final Map<String, Double> notConverted = new TreeMap<>();

  LandingsUnits(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  double tonnesPerUnit(Row row, int index, Heading measure) {
    String stated = options.text("unit").orElse(row.text(Column.UNIT));
    return tonnesPerUnit.computeIfAbsent(
        List.of(row.header(), index, stated),
        key -> {
          String label = stated.isEmpty() ? unitOf(row.header(), measure, Unit.Kind.MASS) : stated;
          if (label.isEmpty()) {
            tally.warn(
                "The column "
                    + Words.quote(measure.name())
                    + " does not state its unit, and was read as tonnes. If it is kg, give the option unit");
            label = "tonnes";
          }
          Unit unit = Unit.parse(label);
          if (unit.kind() != Unit.Kind.MASS) {
            throw row.problem(
                "unknown-unit",
                Words.quote(stated.isEmpty() ? measure.name() : stated)
                    + " is not in tonnes or kg. Convert it first, or give the option unit");
          }
          row.header().readAs(index, "landings", label.strip());
          return unit.factor();
        });
  }

  /** NaN for another currency, unless the user gives its rate. */
  double euros(Row row, int index, Heading measure, double value) {
    Unit unit =
        currencies.computeIfAbsent(
            List.of(row.header(), index),
            key -> {
              Unit found = Unit.parse(unitOf(row.header(), measure, Unit.Kind.MONEY));
              row.header().readAs(index, "value", found.currency());
              return found;
            });
    double amount = value * (unit.scaled() ? unit.factor() : 1);
    if (unit.currency().equals("EUR")) {
      return amount;
    }
    notConverted.merge(unit.currency(), amount, Double::sum);
    return amount * options.exchangeRate().orElse(Double.NaN);
  }

  private static String unitOf(Header header, Heading measure, Unit.Kind kind) {
    if (Unit.parse(measure.unit()).kind() == kind) {
      return measure.unit();
    }
    String folded = measure.folded();
    if (kind == Unit.Kind.MASS
        && measure.unit().isEmpty()
        && !folded.matches(".*(000|thousand|kiloton).*")) {
      if (folded.matches(".*(kg|kilo).*")) {
        return "kg";
      } else if (folded.matches("t|landingst|.*ton.*")) {
        return "tonnes";
      }
    }
    if (Unit.parse(measure.name()).kind() == kind) {
      return measure.name();
    }
    return LAID_DOWN.entrySet().stream()
        .filter(entry -> folded.matches(entry.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .or(() -> Optional.of(measure.unit()).filter(unit -> !unit.isEmpty()))
        .or(() -> header.table().unitInTitle(unit -> Unit.parse(unit).kind() == kind))
        .orElse("");
  }

  void report() {
    if (notConverted.size() > 1 && options.exchangeRate().isPresent()) {
      throw ImportOptions.bad(
          "exchange_rate", "cannot serve for several currencies. Import them apart");
    }
    notConverted.forEach(
        (currency, sum) ->
            tally.warn(
                "The value, %s %s in all, %s"
                    .formatted(
                        Words.count(sum),
                        currency.isEmpty() ? "of an unnamed currency" : currency,
                        options
                            .exchangeRate()
                            .map(rate -> "was multiplied by " + rate + " to give euros")
                            .orElse(
                                "was not kept. To keep it, give the option exchange_rate: the euros in one unit"))));
  }
}
