package gadus.app.cli;

import gadus.files.upload.DatasetKind;
import gadus.model.BadInputException;
import gadus.model.data.Dataset;
import gadus.model.data.EffortPattern;
import gadus.model.data.Seabed;
import gadus.study.validation.Check;
import gadus.study.validation.SeabedChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "seabed", description = "The seabed model beside ICES's assessment of 2022.")
final class ValidateSeabed extends PagedValidation {
  @Option(
      names = "--effort",
      arity = "1..*",
      required = true,
      paramLabel = "FILE",
      description = "The VMS layers of effort.")
  List<Path> effort = new ArrayList<>();

  @Option(
      names = "--ratios",
      arity = "1..*",
      paramLabel = "FILE",
      description = "The VMS layers of swept-area ratios.")
  List<Path> ratios = new ArrayList<>();

  @Option(
      names = "--north-sea",
      arity = "1..*",
      required = true,
      paramLabel = "FILE",
      description = "Longevity and habitats of the Greater North Sea.")
  List<Path> northSea = new ArrayList<>();

  @Option(
      names = "--celtic-seas",
      arity = "1..*",
      required = true,
      paramLabel = "FILE",
      description = "The same for the Celtic Seas.")
  List<Path> celticSeas = new ArrayList<>();

  @Override
  List<Check> measure() {
    List<EffortPattern> layers = new ArrayList<>();
    for (Dataset dataset : read(DatasetKind.EFFORT, ratios)) {
      if (!(dataset instanceof EffortPattern layer)
          || !layer.unit().equals(EffortPattern.SWEPT_AREA_RATIO)) {
        throw new BadInputException("bad-option", "--ratios takes swept-area ratios by c-square");
      }
      layers.add(layer);
    }
    return SeabedChecks.all(
        read(DatasetKind.EFFORT, effort).get(0),
        layers,
        (Seabed) read(DatasetKind.SEABED, northSea).get(0),
        (Seabed) read(DatasetKind.SEABED, celticSeas).get(0));
  }

  @Override
  String page(List<Check> checks) {
    return SeabedChecks.page(checks);
  }
}
