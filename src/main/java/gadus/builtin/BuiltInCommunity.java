package gadus.builtin;

import com.google.common.base.Suppliers;
import gadus.model.BadInputException;
import gadus.model.community.Community;
import gadus.model.community.CommunityProjection;
import gadus.model.community.CommunitySpecies;
import gadus.model.community.Fishing;
import gadus.model.community.Resource;
import gadus.model.community.Trait;
import gadus.model.spectrum.SpectrumParameters;
import gadus.model.spectrum.SpectrumParameters.Symbol;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;

/** The parameters of the two community models, from gis-data/community. */
public final class BuiltInCommunity {
  public static final String FIT_FILE = "fit.json";
  public static final String HINDCAST_FILE = "hindcast.json.gz";
  public static final String SPECTRUM_FIT_FILE = "spectrum-fit.json";
  public static final int SPECTRUM_SCENARIOS = 4;

  private static final String FOLDER = "community/";
  private static final Supplier<Community> FITTED =
      Suppliers.memoize(() -> GisData.json(FOLDER + FIT_FILE, Fit.class).appliedTo(unfitted()));
  private static final Supplier<CommunityProjection> HINDCAST =
      Suppliers.memoize(() -> GisData.json(FOLDER + HINDCAST_FILE, CommunityProjection.class));

  private BuiltInCommunity() {}

  /** Fitted values by species or by spectrum scenario, and then by parameter. */
  public record Fit(Map<String, Map<String, Double>> values) {
    public Community appliedTo(Community start) {
      Community community = start;
      for (var species : values.entrySet()) {
        for (var value : species.getValue().entrySet()) {
          community =
              community.with(species.getKey(), Trait.parse(value.getKey()), value.getValue());
        }
      }
      return community;
    }
  }

  public static Community fitted() {
    return FITTED.get();
  }

  /** The fitted community from 1960 to the end of 2008. */
  public static CommunityProjection hindcast() {
    return HINDCAST.get();
  }

  /** The fitted history to 2008, then the assessed F, held at its last value. */
  public static Fishing recentFishing() {
    Map<String, CommunitySpecies> recent = new HashMap<>();
    for (CSVRecord row : GisData.csv(FOLDER + "recent-f.csv")) {
      CommunitySpecies stock = fitted().stock(row.get(0));
      Map<Integer, Double> byYear = new HashMap<>(stock.meanF());
      numbers(row).forEach((year, f) -> byYear.put(Integer.valueOf(year), f));
      recent.put(
          stock.name(), new CommunitySpecies(stock.name(), stock.traits(), stock.diet(), byYear));
    }
    return (stock, year, age) ->
        Fishing.HISTORY.f(recent.getOrDefault(stock.name(), stock), year, age);
  }

  /** The point that the fit starts from. */
  public static Community unfitted() {
    List<CSVRecord> traits = GisData.csv(FOLDER + "species.csv");
    List<CSVRecord> meanF = GisData.csv(FOLDER + "mean-f.csv");
    List<CommunitySpecies> stocks =
        GisData.csv(FOLDER + "diet.csv").stream().map(diet -> stock(diet, traits, meanF)).toList();
    return new Community(stocks, GisData.rows(FOLDER + "resources.csv", Resource.class));
  }

  /** The WoRMS identifier of a stock, which is how surveys name it. */
  public static int aphiaId(CommunitySpecies stock) {
    return Objects.requireNonNull(Ids.BY_NAME.get(stock.name()));
  }

  private static final class Ids {
    static final Map<String, Integer> BY_NAME =
        GisData.csv(FOLDER + "stocks.csv").stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    row -> row.get("name"), row -> Integer.valueOf(row.get("aphia_id"))));
  }

  /** One of the four scenarios of Pope et al. (2006); the first is the key run. */
  public static SpectrumParameters spectrum(int scenario) {
    SpectrumParameters parameters = unfittedSpectrum(scenario);
    Fit fit = GisData.json(FOLDER + SPECTRUM_FIT_FILE, Fit.class);
    for (var value : fit.values().getOrDefault(String.valueOf(scenario), Map.of()).entrySet()) {
      parameters = parameters.with(Symbol.parse(value.getKey()), value.getValue());
    }
    return parameters;
  }

  public static SpectrumParameters unfittedSpectrum(int scenario) {
    if (scenario < 1 || scenario > SPECTRUM_SCENARIOS) {
      throw new BadInputException(
          "bad-parameter", "The size spectrum's scenarios are 1 to 4, not " + scenario + ".");
    }
    Map<Symbol, Double> values = new EnumMap<>(Symbol.class);
    for (CSVRecord row : GisData.csv(FOLDER + "spectrum.csv")) {
      values.put(Symbol.parse(row.get(0)), Double.valueOf(row.get(scenario)));
    }
    return new SpectrumParameters(values);
  }

  private static CommunitySpecies stock(
      CSVRecord diet, List<CSVRecord> traits, List<CSVRecord> meanF) {
    String name = diet.get(0);
    Map<Trait, Double> values = new EnumMap<>(Trait.class);
    traits.forEach(row -> values.put(Trait.parse(row.get(0)), number(row, name)));
    Map<Integer, Double> byYear = new HashMap<>();
    meanF.stream()
        .filter(row -> row.get(0).equals(name))
        .forEach(row -> numbers(row).forEach((year, f) -> byYear.put(Integer.valueOf(year), f)));
    return new CommunitySpecies(name, values, numbers(diet), byYear);
  }

  /** A row's cells after the first, by heading. */
  private static Map<String, Double> numbers(CSVRecord row) {
    return row.getParser().getHeaderNames().stream()
        .skip(1)
        .collect(Collectors.toMap(heading -> heading, heading -> number(row, heading)));
  }

  private static double number(CSVRecord row, String heading) {
    return Double.parseDouble(row.get(heading));
  }
}
