package gadus.app.cli.makedata;

import com.fasterxml.jackson.databind.SerializationFeature;
import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.BuiltInSpecies;
import gadus.builtin.GisData;
import gadus.builtin.PietTable;
import gadus.builtin.StarterSurface;
import gadus.files.datasets.Importer;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Progress;
import gadus.model.data.Assessment;
import gadus.model.data.Dataset;
import gadus.model.data.Effort;
import gadus.model.data.Survey;
import gadus.model.fleet.RecordedEffort;
import gadus.model.sweptarea.Abundance;
import gadus.model.sweptarea.RaisingFactors;
import gadus.model.sweptarea.SurveyRaising;
import gadus.model.sweptarea.SurveyedFish;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code gadus make-data starter}. */
@Command(name = "starter", description = "Fit the starter effort, fish and raising factors.")
public final class MakeStarter extends GadusCommand {
  @Option(
      names = "--effort",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Effort in hours; its last three years are fitted.")
  List<Path> effort = new ArrayList<>();

  @Option(
      names = "--survey",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "DATRAS files; fitted both as plain means and robustly.")
  List<Path> survey = new ArrayList<>();

  @Option(
      names = "--assessment",
      required = true,
      arity = "1..*",
      paramLabel = "FILE",
      description = "Numbers at age in the survey's years.")
  List<Path> assessment = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: gis-data).")
  Path out = Path.of("gis-data");

  @Override
  protected void run() throws IOException {
    var hours = List.of((Effort) read(DatasetKind.EFFORT, effort));
    var effortSurfaces =
        StarterFit.effort(
            RecordedEffort.ofLastYears(hours, BuiltInSea.grid(), BuiltInFleet.groups()));
    var surveys = List.of((Survey) read(DatasetKind.SURVEY, survey));
    var atAge = ((Assessment) read(DatasetKind.ASSESSMENT, assessment)).atAge();
    BuiltInFish.Surfaces fishSurfaces =
        fish(
            quarter(surveys, 3),
            SurveyRaising.derive(quarter(surveys, 3), atAge),
            () -> quarter(surveys, 1),
            StarterFit.FISH_RIDGE);
    SurveyedFish allYear = robust(surveys, null);
    write(
        BuiltInFish.ROBUST_FILE,
        fish(
            allYear,
            SurveyRaising.derive(robust(surveys, 3), atAge),
            () -> allYear,
            StarterFit.ROBUST_FISH_RIDGE));
    write(BuiltInFleet.GROUP_EFFORT_FILE, effortSurfaces);
    write(BuiltInFish.FILE, fishSurfaces);
    int species = fishSurfaces.species().size();
    print(Map.of("species", species), "Fitted two gears and " + species + " species.");
  }

  private BuiltInFish.Surfaces fish(
      SurveyedFish surveyed,
      RaisingFactors raising,
      Supplier<SurveyedFish> firstQuarter,
      double ridge) {
    Abundance summer = covered(surveyed);
    Supplier<Abundance> winter = Suppliers.memoize(() -> covered(firstQuarter.get()));
    List<BuiltInFish.Fish> fish = new ArrayList<>();
    for (PietTable.Row row : PietTable.rows()) {
      int id = row.species().aphiaId();
      // A species too rare to show in the third quarter is taken from the first.
      Abundance seen = summer.stock(id).isPresent() ? summer : winter.get();
      seen.stock(id)
          .ifPresentOrElse(
              stock -> fish.add(StarterFit.fish(stock, seen.surveyed(), ridge)),
              () -> progress("The survey has no " + row.species().name() + "."));
    }
    List<Integer> years = surveyed.years();
    return new BuiltInFish.Surfaces(
        years.get(0),
        years.get(years.size() - 1),
        surveyed.quarter(),
        new RaisingFactors(
            Maps.transformValues(raising.otterSurvey(), MakeStarter::rounded), Map.of()),
        fish);
  }

  private static SurveyedFish quarter(List<Survey> surveys, int quarter) {
    return SurveyedFish.of(
        surveys, 0, Integer.MAX_VALUE, quarter, BuiltInSpecies.catalogue(), BuiltInSea.grid());
  }

  private static SurveyedFish robust(List<Survey> surveys, @Nullable Integer quarter) {
    return SurveyedFish.robust(
        surveys,
        0,
        Integer.MAX_VALUE,
        quarter,
        BuiltInSpecies.catalogue(),
        BuiltInSea.grid(),
        BuiltInFish.abundance());
  }

  private static Abundance covered(SurveyedFish surveyed) {
    return surveyed.otterTrawled().within(Set.copyOf(StarterSurface.fishCoverage())::contains);
  }

  private static List<Double> rounded(List<Double> factors) {
    return factors.stream()
        .map(f -> BigDecimal.valueOf(f).round(new MathContext(3)).doubleValue())
        .toList();
  }

  private Dataset read(DatasetKind kind, List<Path> files) throws IOException {
    progress("Reading " + kind.key());
    List<InputFile> inputs = files.stream().map(InputFile::of).toList();
    return Importer.read(kind, inputs, ImportOptions.NONE, Progress.NONE).dataset();
  }

  private void write(String name, Object value) throws IOException {
    Path file = out.resolve(name);
    Files.createDirectories(file.getParent());
    var writer =
        GisData.JSON
            .writerWithDefaultPrettyPrinter()
            .with(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    Files.writeString(file, writer.writeValueAsString(value) + "\n");
  }
}
