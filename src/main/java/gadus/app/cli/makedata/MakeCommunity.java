package gadus.app.cli.makedata;

import gadus.app.cli.command.GadusCommand;
import gadus.builtin.BuiltInCommunity;
import gadus.builtin.BuiltInCommunity.Fit;
import gadus.builtin.GisData;
import gadus.model.community.Community;
import gadus.model.community.CommunityModel;
import gadus.model.community.CommunitySpecies;
import gadus.model.community.Fishing;
import gadus.model.community.Trait;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes fit.json and hindcast.json.gz of gis-data/community, after every step of the fit. */
@Command(
    name = "community",
    description = "Refit the community model, and store its run from 1960 to 2008.")
public final class MakeCommunity extends GadusCommand {
  @Parameters(
      index = "0",
      paramLabel = "F_AT_AGE",
      description = "CSV with species, year, age0 to age10 and origin.")
  Path fAtAge;

  @Parameters(
      index = "1",
      paramLabel = "SURVEY",
      description = "CSV with Year, AphiaID, LngtClas (mm) and CPUE_bio_per_hour.")
  Path survey;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
  Path out = Path.of("gis-data", "community");

  @Option(names = "--steps", description = "Steps of the fit. Default: ${DEFAULT-VALUE}.")
  int steps = 6;

  @Option(names = "--resume", description = "Go on from the fit that is in the folder.")
  boolean resume;

  @Override
  protected void run() throws IOException {
    Community start =
        CommunityEvidence.withSelection(
            BuiltInCommunity.unfitted(), CommunityEvidence.rows(fAtAge));
    CommunityFit fit =
        new CommunityFit(start, CommunityEvidence.surveyLfi(start, CommunityEvidence.rows(survey)));
    Path file = out.resolve(BuiltInCommunity.FIT_FILE);
    Community from =
        resume ? GisData.JSON.readValue(file.toFile(), Fit.class).appliedTo(start) : start;
    Files.createDirectories(out);
    double[] point = CommunityFit.pointOf(from);
    save(fit, point);
    if (steps > 0) {
      save(fit, ResidualFit.minimise(fit::residuals, point, steps, step -> save(fit, step)));
    }
    print(Map.of("file", file.toString()), "Wrote " + file + " and its hindcast.");
  }

  private void save(CommunityFit fit, double[] point) {
    double misfit = Arrays.stream(fit.residuals(point)).map(r -> r * r).sum();
    progress(String.format(Locale.ROOT, "Misfit %.1f", misfit));
    Community fitted = fit.at(point);
    try (OutputStream hindcast =
        new GZIPOutputStream(Files.newOutputStream(out.resolve(BuiltInCommunity.HINDCAST_FILE)))) {
      GisData.JSON.writeValue(
          hindcast,
          new CommunityModel(fitted).hindcast(Fishing.HISTORY, CommunityModel.REFERENCE_YEAR));
      write(changes(fitted), out.resolve(BuiltInCommunity.FIT_FILE));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Fit fit, Path file) throws IOException {
    Files.writeString(
        file, GisData.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(fit) + "\n");
  }

  private static Fit changes(Community fitted) {
    Map<String, Map<String, Double>> values = new TreeMap<>();
    for (CommunitySpecies before : BuiltInCommunity.unfitted().stocks()) {
      for (Trait trait : Trait.values()) {
        double value = fitted.stock(before.name()).get(trait);
        if (value != before.get(trait)) {
          values.computeIfAbsent(before.name(), name -> new TreeMap<>()).put(trait.key(), value);
        }
      }
    }
    return new Fit(values);
  }
}
