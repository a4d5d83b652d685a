package gadus.files.grids;

import com.google.common.base.Splitter;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.model.Words;
import gadus.model.data.OceanGrid.Variable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What ocean variables are called in files, and what a file's name says where its content cannot.
 */
final class GridVariables {
  private static final Pattern MONTH =
      Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-_]?(0[1-9]|1[0-2])(?!\\d)");

  private GridVariables() {}

  static List<Variable> of(DatasetKind kind) {
    return switch (kind) {
      case BATHYMETRY -> List.of(Variable.ELEVATION_M);
      case CURRENTS -> List.of(Variable.EASTWARD_M_PER_S, Variable.NORTHWARD_M_PER_S);
      default -> List.of(Variable.TEMPERATURE_C);
    };
  }

  /** Folded CF standard names and usual variable names, the likeliest first; or the user's. */
  static List<String> names(Variable variable, ImportOptions options) {
    List<String> given = Splitter.on(',').splitToList(options.text("variable").orElse(""));
    if (options.text("variable").isPresent()) {
      int index = variable == Variable.NORTHWARD_M_PER_S ? 1 : 0;
      return index < given.size() ? List.of(Words.fold(given.get(index))) : List.of();
    }
    String names =
        switch (variable) {
          case ELEVATION_M ->
              "elevation seafloordepthbelowgeoid seafloordepthbelowseasurface"
                  + " heightabovemeansealevel bathymetry bathy deptho topo depth altitude rose z band1";
          case TEMPERATURE_C ->
              "thetao seawaterpotentialtemperature seawatertemperature seasurfacetemperature"
                  + " temperature temp votemper watertemp tan analysedsst sst tos bottomt";
          case EASTWARD_M_PER_S -> "uo eastwardseawatervelocity u wateru vozocrtx east eastward";
          case NORTHWARD_M_PER_S ->
              "vo northwardseawatervelocity v waterv vomecrty north northward";
        };
    return Splitter.on(' ').splitToList(names);
  }

  /** An image holds one variable. For currents its name must say which, as in uo_2020-03.tif. */
  static Variable ofImage(InputFile file, DatasetKind kind) {
    List<String> words =
        Splitter.onPattern("[^a-z]+").splitToList(file.stem().toLowerCase(Locale.ROOT));
    List<Variable> named =
        of(kind).stream()
            .filter(
                v ->
                    kind != DatasetKind.CURRENTS
                        || names(v, ImportOptions.NONE).stream().anyMatch(words::contains))
            .toList();
    if (named.size() != 1) {
      throw file.problem(
          "missing-variable", "name the file for its component, as in uo_2020-03 or vo_2020-03");
    }
    return named.get(0);
  }

  /** The month of a grid that has no time axis. */
  static YearMonth month(InputFile file, Variable variable, ImportOptions options) {
    if (variable == Variable.ELEVATION_M) {
      return YearMonth.from(LocalDate.EPOCH);
    }
    Matcher month = MONTH.matcher(options.text("month").orElse(file.stem()));
    if (!month.find()) {
      throw file.problem(
          "missing-date",
          "the grid has no date. Put its month in the file's name or the option month, as 2020-03");
    }
    return YearMonth.of(Integer.parseInt(month.group(1)), Integer.parseInt(month.group(2)));
  }
}
