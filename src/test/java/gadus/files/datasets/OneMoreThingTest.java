package gadus.files.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.files.Samples;
import gadus.files.upload.DatasetKind;
import gadus.model.BadInputException;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.Landings;
import gadus.model.data.Survey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Adds one meaningful column, row or word to a clean table of random figures. The total must then
 * change rightly, or stay as it was with the report naming the addition, or the file be refused.
 */
class OneMoreThingTest extends Samples {
  private static final int TRIES = 150;

  /** The last column holds the figure, the first one the year. A bar parts choices. */
  enum Clean {
    EFFORT(
        "Year,Rectangle,Country,Gear,Hours",
        "37F4|41E9,DNK|NLD,OTB|TBB|SSC",
        "hours=1|thousands=1000|1000 hours=1000"),
    LANDINGS(
        "Year,Rectangle,Country,Species,Landings",
        "37F4|41E9,DNK|NLD,COD|Plaice",
        "t=1|kg=0.001|'000 t=1000|£=0|%=0|lb=0"),
    ASSESSMENT(
        "Year,FishStock,F,SSB",
        "cod.27.7a,0.3|0.5",
        "tonnes=1|kt=1000|thousand tonnes=1000|kg=0.001|relative=0"),
    SURVEY(
        "Year,Quarter,SubArea,AphiaID,LngtClass,CPUE_number_per_hour",
        "1|3,37F4|41E9,126436,300|400",
        "");

    final String header;
    final String cells;
    final String units;

    Clean(String header, String cells, String units) {
      this.header = header;
      this.cells = cells;
      this.units = units;
    }
  }

  /** The right total is NaN when no figure could be right. */
  private record Addition(String words, double rightTotal) {}

  private static final List<String> COLUMNS =
      List.of(
          "Vessels",
          "Hours at sea",
          "kW days",
          "Value (£)",
          "Landed weight",
          "SSB (high)",
          "Discards (%)",
          "Provisional",
          "Depth");

  @ParameterizedTest
  @EnumSource
  void oneMoreColumnRowOrWordIsUsedNamedOrRefused(Clean clean) {
    var random = new Random(15 + clean.ordinal());
    int read = 0;
    for (int i = 0; i < TRIES; i++) {
      List<List<String>> table = new ArrayList<>(List.of(cells(clean.header)));
      IntStream.range(0, 2 + random.nextInt(4))
          .forEach(n -> table.add(row(clean, 2000 + n, random)));
      double total = table.stream().skip(1).mapToDouble(OneMoreThingTest::figure).sum();
      Addition added = add(clean, table, total, random);
      String text = text(table, random);
      Importer.Imported imported;
      try {
        imported = read(DatasetKind.valueOf(clean.name()), text);
      } catch (BadInputException refusal) {
        assertThat(refusal).as(text).hasMessageContaining("table.csv");
        continue;
      }
      read++;
      boolean named =
          imported
              .report()
              .toString()
              .toLowerCase(Locale.ROOT)
              .contains(added.words.toLowerCase(Locale.ROOT));
      if (Double.isNaN(added.rightTotal)) {
        assertThat(total(imported.dataset())).as(text).isZero();
      } else {
        assertThat(total(imported.dataset()))
            .as(text)
            .isCloseTo(added.rightTotal, withinPercentage(1e-6));
      }
      assertThat(named || added.rightTotal != total).as(text + imported.report()).isTrue();
    }
    assertThat(read).as("refusing everything would be no answer").isGreaterThan(TRIES * 3 / 4);
  }

  private static Addition add(Clean clean, List<List<String>> table, double total, Random random) {
    List<String> header = table.get(0);
    int last = header.size() - 1;
    boolean summed = clean == Clean.EFFORT || clean == Clean.LANDINGS;
    List<String> row = row(clean, 2020, random);
    switch (random.nextInt(7)) {
      case 0 -> {
        table.add(1 + random.nextInt(table.size()), row);
        return new Addition("", total + figure(row));
      }
      case 1 -> {
        row.set(last, pick("C|NA|..|*|NK", random));
        table.add(row);
        return new Addition(clean == Clean.ASSESSMENT ? "" : "rows=1", total);
      }
      case 2 -> {
        String note = pick("Figures for 2020 are provisional|Source: national logbooks", random);
        table.add(random.nextBoolean() ? 0 : table.size(), cells(note));
        return new Addition(note, total);
      }
      case 3 -> {
        if (summed) {
          List<String> subtotal = new ArrayList<>(table.get(1));
          subtotal.set(1 + random.nextInt(last - 1), pick("All|Total|TOTAL|Subtotal", random));
          table.add(1 + random.nextInt(table.size()), subtotal);
          return new Addition("subtotal", total);
        }
      }
      case 4, 5 -> {
        if (!clean.units.isEmpty()) {
          String[] unit = pick(clean.units, random).split("=", -1);
          if (random.nextBoolean()) {
            header.set(last, header.get(last) + " (" + unit[0] + ")");
          } else {
            table.add(1, cells(",".repeat(last) + unit[0]));
          }
          double factor = Double.parseDouble(unit[1]);
          return new Addition("", factor > 0 ? total * factor : Double.NaN);
        }
      }
      default -> {}
    }
    String name = COLUMNS.get(random.nextInt(COLUMNS.size()));
    table.forEach(cells -> cells.add(cells.equals(header) ? name : "" + (1 + random.nextInt(90))));
    return new Addition(clean == Clean.LANDINGS && name.contains("£") ? "GBP" : name, total);
  }

  private static List<String> row(Clean clean, int year, Random random) {
    List<String> row = new ArrayList<>(List.of("" + year));
    cells(clean.cells).forEach(choices -> row.add(pick(choices, random)));
    row.add("" + (1 + random.nextInt(900)));
    return row;
  }

  /** With its columns in any order, and either separator. */
  private static String text(List<List<String>> table, Random random) {
    long order = random.nextLong();
    String separator = pick(",|;|\t", random);
    table.forEach(row -> Collections.shuffle(row, new Random(order)));
    return table.stream()
        .map(row -> String.join(separator, row) + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> cells(String line) {
    return new ArrayList<>(List.of(line.split(",", -1)));
  }

  private static String pick(String choices, Random random) {
    String[] all = choices.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  private static double figure(List<String> row) {
    return Double.parseDouble(row.get(row.size() - 1));
  }

  private static double total(Dataset dataset) {
    if (dataset instanceof Effort effort) {
      assertThat(effort.unit()).isEqualTo(Effort.HOURS);
      return effort.rows().stream().mapToDouble(Effort.Row::amount).sum();
    } else if (dataset instanceof Landings landings) {
      return landings.rows().stream().mapToDouble(Landings.Row::tonnes).sum();
    } else if (dataset instanceof Assessment stocks) {
      return stocks.summaries().stream()
          .mapToDouble(Assessment.Summary::ssbT)
          .filter(t -> t > 0)
          .sum();
    }
    return ((Survey) dataset)
        .hauls().stream()
            .flatMap(haul -> haul.catches().stream())
            .mapToDouble(Survey.Catch::numberPerHour)
            .sum();
  }
}
