package gadus.bench;

import gadus.RealData;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads ever more years of DATRAS exchange files. The time for each row should stay level. */
public final class SurveyReadBenchmark {
  private SurveyReadBenchmark() {}

  public static void main(String[] args) {
    List<InputFile> files =
        IntStream.concat(IntStream.rangeClosed(2004, 2013), IntStream.of(1991))
            .mapToObj(year -> RealData.path("surveys/ns_ibts_exchange/NS-IBTS_" + year + ".csv.gz"))
            .map(InputFile::of)
            .toList();
    read("Cold", files);
    for (int years : List.of(1, 3, 6, 11)) {
      read("Warm", files.subList(0, years));
    }
  }

  private static void read(String label, List<InputFile> files) {
    long start = System.nanoTime();
    long rows =
        Importer.read(DatasetKind.SURVEY, files, ImportOptions.NONE, Progress.NONE)
            .report()
            .rowsRead();
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s, %2d years: %,9d rows in %4.1f s, %.1f microseconds a row%n",
        label,
        files.size(),
        rows,
        seconds,
        seconds * 1e6 / (double) rows);
  }
}
