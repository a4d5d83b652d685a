package gadus.scenario.question;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import gadus.json.Given;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a scenario's costs are added up over the years, and in what money. */
@Given
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Appraisal(
    double discountRatePct,
    @JsonPropertyDescription("From the first projected year; all of them by default.")
        @Nullable Integer years,
    @JsonPropertyDescription("Three letters, such as GBP.") String currency,
    @JsonPropertyDescription("What one euro buys of it.") double currencyPerEur) {
  private static final String EURO = "EUR";

  /** The rate is that of the UK Treasury's Green Book. */
  public static final Appraisal DEFAULT = new Appraisal(3.5, null, EURO, 1);

  static Appraisal read(JsonFields json) {
    JsonFields code = json.get("currency");
    JsonFields rate = json.get("currency_per_eur");
    String currency = code.text(ScenarioJson.LONGEST_TEXT).orElse(EURO).toUpperCase(Locale.ROOT);
    Optional<Double> perEur = rate.number(1e-6, 1e6);
    if (!currency.matches("[A-Z]{3}")) {
      code.refuse("must be three letters, such as GBP");
    } else if (!currency.equals(EURO) && !rate.isGiven()) {
      rate.refuse("is needed: what one euro buys in " + currency);
    } else if (currency.equals(EURO) && perEur.orElse(1.0) != 1) {
      rate.refuse("must be 1 while the currency is EUR");
    }
    return new Appraisal(
        json.get("discount_rate_pct").number(0, 30).orElse(DEFAULT.discountRatePct),
        json.get("years").whole(1, ScenarioJson.MOST_YEARS).orElse(null),
        currency,
        perEur.orElse(1.0));
  }

  /** What a cost is worth so many years before it falls. */
  public double discount(int yearsAhead) {
    return Math.pow(1 + discountRatePct / 100, -yearsAhead);
  }
}
