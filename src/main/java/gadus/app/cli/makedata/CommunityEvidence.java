package gadus.app.cli.makedata;

import gadus.builtin.BuiltInCommunity;
import gadus.builtin.PublishedCommunity;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunitySpecies;
import gadus.model.community.Trait;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What the community fit takes from assessment and survey files. */
final class CommunityEvidence {
  private CommunityEvidence() {}

  static List<CSVRecord> rows(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream bytes = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
        CSVParser parser =
            CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      return parser.getRecords();
    }
  }

  /** The eight-species LFI by year up to 2008, from biomass caught per hour by length in mm. */
  static Map<Integer, Double> surveyLfi(Community community, List<CSVRecord> catchRates) {
    Set<String> surveyed =
        community.stocks().stream()
            .filter(stock -> stock.get(Trait.SURVEY_WEIGHT) > 0)
            .map(stock -> String.valueOf(BuiltInCommunity.aphiaId(stock)))
            .collect(Collectors.toSet());
    Map<Integer, Double> all = new TreeMap<>();
    Map<Integer, Double> large = new TreeMap<>();
    for (CSVRecord row : catchRates) {
      int year = Integer.parseInt(row.get("Year"));
      if (surveyed.contains(row.get("AphiaID")) && year <= CommunityModel.REFERENCE_YEAR) {
        double g = Double.parseDouble(row.get("CPUE_bio_per_hour"));
        all.merge(year, g, Double::sum);
        large.merge(year, Double.parseDouble(row.get("LngtClas")) >= 400 ? g : 0, Double::sum);
      }
    }
    all.replaceAll((year, g) -> large.getOrDefault(year, 0.0) / g);
    all.putIfAbsent(PublishedCommunity.FIRST_SURVEY_YEAR, PublishedCommunity.LFI_TARGET);
    return all;
  }

  /** The community with each assessed stock's selection curve fitted to its F at age since 1983. */
  static Community withSelection(Community start, List<CSVRecord> fAtAge) {
    Community community = start;
    for (CommunitySpecies stock : start.stocks()) {
      List<CSVRecord> years =
          fAtAge.stream()
              .filter(row -> row.get("species").equals(stock.name()))
              .filter(row -> row.get("origin").startsWith("sms"))
              .filter(r -> Integer.parseInt(r.get("year")) >= PublishedCommunity.FIRST_SURVEY_YEAR)
              .toList();
      if (!years.isEmpty()) {
        double[] pattern = pattern(stock, years);
        double[] from = {stock.get(Trait.SELECTION_AGE), stock.get(Trait.SELECTION_SLOPE)};
        double[] best =
            ResidualFit.minimise(
                point -> {
                  CommunitySpecies tried = withCurve(start, stock, point).stock(stock.name());
                  return ages().mapToDouble(a -> tried.selection(a) - pattern[a]).toArray();
                },
                from,
                200,
                point -> {});
        community = withCurve(community, stock, best);
      }
    }
    return community;
  }

  private static Community withCurve(Community community, CommunitySpecies stock, double[] curve) {
    return community
        .with(stock.name(), Trait.SELECTION_AGE, Math.max(-4, Math.min(9, curve[0])))
        .with(stock.name(), Trait.SELECTION_SLOPE, Math.max(0.1, Math.min(20, curve[1])));
  }

  /** F at each age over mean F, with the years summed. */
  private static double[] pattern(CommunitySpecies stock, List<CSVRecord> years) {
    double[] f =
        ages()
            .mapToDouble(
                a -> years.stream().mapToDouble(r -> Double.parseDouble(r.get("age" + a))).sum())
            .toArray();
    double mean =
        IntStream.rangeClosed(
                (int) stock.get(Trait.FIRST_MEAN_AGE), (int) stock.get(Trait.LAST_MEAN_AGE))
            .mapToDouble(a -> f[a])
            .average()
            .orElseThrow();
    return ages().mapToDouble(a -> f[a] / mean).toArray();
  }

  private static IntStream ages() {
    return IntStream.rangeClosed(0, CommunitySpecies.PLUS_AGE);
  }
}
