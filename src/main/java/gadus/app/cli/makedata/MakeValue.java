package gadus.app.cli.makedata;

import static gadus.scenario.results.Figures.sum;

import com.google.common.base.Splitter;
import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInValue;
import gadus.builtin.BuiltInValue.Rate;
import gadus.builtin.GisData;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.data.Fleet;
import gadus.model.data.Landings;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Market;
import gadus.model.fleet.RecordedValue;
import gadus.model.fleet.ReportingArea;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.csv.CSVRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * {@code gadus make-data value}. The landings by rectangle say where each fleet earns, at recent
 * prices, and the totals say how much it earns now.
 */
@Command(name = "value", description = "Fit the prices, and each fleet's value per hour.")
public final class MakeValue extends GadusCommand {
  /** Value per hour varies less than effort does, and needs fewer numbers. */
  private static final int NUMBERS = 60;

  /** Of a fleet's mean value per hour. */
  private static final double MOST_TIMES_MEAN = 5;

  @Option(
      names = "--landings",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Landings of all species by rectangle.")
  List<Path> landings = new ArrayList<>();

  @Option(
      names = "--totals",
      required = true,
      paramLabel = "FILE",
      description = "ICES WGMIXFISH's landings and value by division and metier.")
  Path totals = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: gis-data).")
  Path out = Path.of("gis-data");

  @Override
  protected void run() throws IOException {
    FleetTotals recent = FleetTotals.read(totals);
    Market market = market(recent);
    EffortField effort = BuiltInFleet.field();
    List<InputFile> files = landings.stream().map(InputFile::of).toList();
    var rows =
        (Landings)
            Importer.read(DatasetKind.LANDINGS, files, ImportOptions.NONE, Progress.NONE).dataset();
    var recorded = new RecordedValue(List.of(rows), market, effort);
    SortedMap<String, Rate> rates = new TreeMap<>();
    for (Fleet fleet : effort.fleets().all()) {
      progress("Fitting " + fleet.id());
      rates.put(
          fleet.id(),
          rate(fleet, r -> effort.hours(fleet, r), r -> recorded.eur(fleet, r), recent));
    }
    var fit = new BuiltInValue.Fit(recent.firstYear(), recent.lastYear(), market, rates);
    Path file = out.resolve(BuiltInValue.FILE);
    Files.createDirectories(file.getParent());
    Files.writeString(
        file, GisData.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(fit) + "\n");
    int species = market.species().size();
    print(
        Map.of("species", species),
        "Fitted " + rates.size() + " fleets, with " + species + " prices.");
  }

  private Market market(FleetTotals recent) {
    SortedMap<String, Market.Price> prices = new TreeMap<>(recent.prices());
    for (CSVRecord row : assumedPrices()) {
      Market.Price like = prices.get(row.get("like"));
      var shares = like == null ? new TreeMap<>(Map.of(row.get("like"), 1.0)) : like.shares();
      for (String code : Splitter.on(' ').split(row.get("fao_codes"))) {
        prices.put(code, new Market.Price(Double.parseDouble(row.get("eur_per_t")), shares));
      }
    }
    return new Market(prices);
  }

  private Rate rate(
      Fleet fleet,
      ToDoubleFunction<IcesRectangle> hours,
      ToDoubleFunction<IcesRectangle> eur,
      FleetTotals recent) {
    List<IcesRectangle> fished = sea().stream().filter(r -> hours.applyAsDouble(r) > 0).toList();
    double meanEurPerHour = sum(fished, eur) / sum(fished, hours);
    double assumedEur =
        sum(
            assumedPrices().stream()
                .filter(row -> row.get("like").equals(fleet.id()) && !row.get("tonnes").isEmpty())
                .toList(),
            row ->
                Double.parseDouble(row.get("tonnes")) * Double.parseDouble(row.get("eur_per_t")));
    var plain =
        new Rate(
            ShelfFit.ofRate(fished, hours, eur, NUMBERS),
            Math.rint(MOST_TIMES_MEAN * meanEurPerHour),
            new TreeMap<>(),
            assumedEur > 0);
    Map<Set<ReportingArea>, Double> targets =
        plain.assumed()
            ? Map.of(Set.of(ReportingArea.values()), assumedEur)
            : recent.eurBySea(fleet);
    SortedMap<ReportingArea, Double> factors = new TreeMap<>();
    targets.forEach(
        (areas, targetEur) -> {
          double fittedEur =
              sum(
                  fished,
                  r ->
                      areas.contains(ReportingArea.of(r))
                          ? hours.applyAsDouble(r) * plain.eurPerHour(r)
                          : 0);
          if (fittedEur > 0) {
            areas.forEach(
                area -> factors.put(area, Math.rint(1000 * targetEur / fittedEur) / 1000));
          }
        });
    return new Rate(plain.logEurPerHour(), plain.most(), factors, plain.assumed());
  }

  private static List<CSVRecord> assumedPrices() {
    return GisData.csv("fleets/assumed-prices.csv");
  }

  /** Not a field, since every command is made before any is run. */
  private static List<IcesRectangle> sea() {
    return BuiltInSea.grid().rectangles();
  }
}
