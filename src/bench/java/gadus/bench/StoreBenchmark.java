package gadus.bench;

import com.google.common.base.Stopwatch;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import gadus.model.data.ImportReport;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import gadus.store.DatasetStore;
import gadus.store.Store;
import gadus.store.StoreLocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Stores and reads back made-up surveys of growing size. An argument is a PostGIS JDBC URL. */
public final class StoreBenchmark {
  private static final int SPECIES_PER_HAUL = 20;
  private static final int LENGTHS_PER_SPECIES = 5;
  private static final int AGES_PER_HAUL = 25;
  private static final int ROWS_PER_HAUL = SPECIES_PER_HAUL * LENGTHS_PER_SPECIES + AGES_PER_HAUL;

  private StoreBenchmark() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("gadus-bench-");
    try (Store store =
        Store.open(
            args.length == 0
                ? new StoreLocation.Embedded(folder)
                : new StoreLocation.Postgis(args[0]))) {
      for (int rows : new int[] {250_000, 1_000_000, 2_000_000}) {
        Survey survey = survey(rows / ROWS_PER_HAUL);
        Stopwatch writing = Stopwatch.createStarted();
        var arrival =
            new DatasetStore.Arrival("survey", "survey", "Made up", List.of(), false, survey);
        String id =
            store
                .datasets()
                .add(arrival, (key, chosen) -> new ImportReport(rows, rows, List.of(), List.of()))
                .id();
        writing.stop();
        Stopwatch reading = Stopwatch.createStarted();
        if (!store.datasets().load(id).equals(survey)) {
          throw new AssertionError("the survey came back changed");
        }
        System.out.printf("%,d survey rows: stored in %s, read in %s%n", rows, writing, reading);
      }
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static Survey survey(int haulCount) {
    Random random = new Random(1);
    List<Survey.Haul> hauls = new ArrayList<>();
    List<Survey.AgeReading> ages = new ArrayList<>();
    for (int haul = 0; haul < haulCount; haul++) {
      IcesRectangle rectangle = IcesRectangle.of(haul % IcesRectangle.COUNT);
      List<Survey.Catch> catches = new ArrayList<>();
      for (int i = 0; i < SPECIES_PER_HAUL * LENGTHS_PER_SPECIES; i++) {
        catches.add(
            new Survey.Catch(126_000 + i / LENGTHS_PER_SPECIES, 10 + i, random.nextDouble(100)));
      }
      hauls.add(
          new Survey.Haul("haul " + haul, 2010, 1, rectangle, "NED", "GOV", 30, 0.13, catches));
      for (int i = 0; i < AGES_PER_HAUL; i++) {
        ages.add(new Survey.AgeReading(126_436, 2010, 1, rectangle, 20 + i, i / 5, 1));
      }
    }
    return new Survey(hauls, ages, Map.of());
  }
}
