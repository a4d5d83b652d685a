package gadus.app.cli.makedata;

import static gadus.scenario.results.Figures.sum;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import gadus.model.data.Fleet;
import gadus.model.fleet.Market;
import gadus.model.fleet.ReportingArea;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The last three years of ICES WGMIXFISH's landings and value, by division, metier and species. */
record FleetTotals(int firstYear, int lastYear, List<CSVRecord> rows) {
  private static final int YEARS = 3;

  /** Fewer tonnes a year than this give no price. */
  private static final double LEAST_T = 250;

  /** Pelagic and industrial fish, and the deep-water prawn, which no fleet here stands for. */
  private static final Set<String> LEFT_OUT =
      Set.of("HER", "MAC", "SPR", "NOP", "WHB", "HOM", "JAX", "SAN", "PRA");

  /** TR3 is left out: meshes under 32 mm are the industrial fishery's. */
  private static final ImmutableMap<String, String> FLEET_BY_METIER =
      ImmutableMap.of(
          "otter_TR1", "otter_whitefish",
          "otter_TR2", "otter_nephrops",
          "beam_BT", "beam_flatfish",
          "Dseine", "seine",
          "nets", "static",
          "longlines", "static",
          "pots", "static");

  private static final Map<String, Set<ReportingArea>> SEAS =
      Map.of(
          "27.4", Set.of(ReportingArea.NORTH_SEA),
          "27.3", Set.of(ReportingArea.SKAGERRAK, ReportingArea.KATTEGAT_AND_BELTS),
          "27.7.d", Set.of(ReportingArea.EASTERN_CHANNEL));

  static FleetTotals read(Path file) throws IOException {
    try (InputStream plain = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(plain) : plain;
        CSVParser parser =
            CSVParser.parse(
                in, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      List<CSVRecord> all = parser.getRecords();
      int last = (int) all.stream().mapToDouble(row -> number(row, "Year")).max().orElseThrow();
      return new FleetTotals(
          last - YEARS + 1,
          last,
          all.stream()
              .filter(
                  row ->
                      number(row, "Year") > last - YEARS
                          && !fleet(row).isEmpty()
                          && !LEFT_OUT.contains(species(row)))
              .toList());
    }
  }

  /** A fleet's value in a mean year, in each sea that the file covers. */
  Map<Set<ReportingArea>, Double> eurBySea(Fleet fleet) {
    Map<Set<ReportingArea>, Double> sums = new HashMap<>();
    SEAS.forEach(
        (code, areas) ->
            sums.put(
                areas,
                sum(
                    rows,
                    row ->
                        fleet(row).equals(fleet.id()) && row.get("Area").startsWith(code)
                            ? number(row, "Value") / YEARS
                            : 0)));
    return sums;
  }

  /** By FAO code. "OTH" is a mixture, and has no price. */
  Map<String, Market.Price> prices() {
    Map<String, List<CSVRecord>> bySpecies =
        rows.stream()
            .filter(row -> number(row, "Value") > 0)
            .collect(groupingBy(FleetTotals::species));
    bySpecies.remove("OTH");
    bySpecies.values().removeIf(sold -> tonnes(sold) < YEARS * LEAST_T);
    return Maps.transformValues(bySpecies, FleetTotals::price);
  }

  private static Market.Price price(List<CSVRecord> sold) {
    SortedMap<String, Double> shares = new TreeMap<>();
    sold.stream()
        .collect(groupingBy(FleetTotals::fleet))
        .forEach(
            (fleet, own) -> shares.put(fleet, Math.rint(1000 * tonnes(own) / tonnes(sold)) / 1000));
    shares.values().removeIf(share -> share == 0);
    return new Market.Price(
        10 * Math.rint(sum(sold, row -> number(row, "Value")) / tonnes(sold) / 10), shares);
  }

  private static double tonnes(List<CSVRecord> some) {
    return sum(some, row -> number(row, "Landings"));
  }

  private static String fleet(CSVRecord row) {
    return FLEET_BY_METIER.entrySet().stream()
        .filter(metier -> row.get("metCat").startsWith(metier.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }

  /** Nephrops is coded by its ground, as NEP.FU.6. */
  private static String species(CSVRecord row) {
    return Ascii.truncate(row.get("Species"), 3, "");
  }

  private static double number(CSVRecord row, String column) {
    return row.get(column).equals("NA") ? 0 : Double.parseDouble(row.get(column));
  }
}
