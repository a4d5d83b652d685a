package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Heading;
import gadus.files.tables.Row;
import gadus.files.tables.Unit;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Effort;
import gadus.model.data.EffortPattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Settles the one unit of an effort dataset, from the user, a unit column, a header or a title. */
final class EffortUnits {
  private static final Pattern OTHER_UNIT =
      Pattern.compile("kw|mw|day|^gt|nominal|minute|min$|km|sar$|sweptarea");
  private static final Pattern HOURS = Pattern.compile("hour|hrs|^hr?$|efforth$");
  private static final Pattern POWER_HOURS = Pattern.compile("([km])w(fishing)?(h|fshn)");

  /** A unit, and the factor that takes a file's figure to it. */
  private record Found(String unit, double factor) {}

  private final ImportOptions options;
  private final Tally tally;
  private final Map<List<Object>, Found> known = new HashMap<>();
  private String unit = "";
  private boolean bySquare;

  EffortUnits(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  /** A c-square layer is never taken to be in hours unless it says so. */
  void expectSquares() {
    bySquare = true;
  }

  /** The factor for one cell. The measure is its header, less any gear that the header names. */
  double factor(Row row, int index, Heading measure) {
    String stated = options.text("unit").orElse(row.text(Column.UNIT));
    Found found =
        known.computeIfAbsent(
            List.of(row.header(), index, stated),
            key -> {
              Found first = find(row, measure, stated);
              row.header().readAs(index, "effort", first.factor == 1 ? first.unit : measure.name());
              return first;
            });
    if (known.size() > 1
        && !unit.equals(found.unit)
        && !Words.fold(unit).equals(Words.fold(found.unit))) {
      throw row.problem(
          "mixed-units",
          "effort is in %s here and in %s before. Import them apart"
              .formatted(Words.quote(found.unit), Words.quote(unit)));
    }
    unit = found.unit;
    return found.factor;
  }

  private Found find(Row row, Heading measure, String stated) {
    String label = stated.isEmpty() ? measure.name() : stated;
    if (stated.isEmpty()
        && measure.unit().isEmpty()
        && !OTHER_UNIT.matcher(measure.folded()).find()) {
      boolean saysHours = HOURS.matcher(measure.folded()).find();
      label =
          row.header()
              .table()
              .unitInTitle(
                  u -> u.matches(".*(hours|days)") && (!saysHours || Unit.parse(u).scaled()))
              .orElse(label);
    }
    String folded = Words.fold(label);
    Heading heading = Heading.of(label);
    Unit written = Unit.parse(label);
    double scale = written.scaled() ? written.factor() : 1;
    boolean asGiven = options.hoursPerUnit().isPresent();
    if (written.kind() == Unit.Kind.RELATIVE || (written.scaled() && asGiven)) {
      return new Found(label, 1);
    }
    var power = POWER_HOURS.matcher(folded);
    if (bySquare && !asGiven && power.find()) {
      return new Found(EffortPattern.MW_HOURS, scale * (power.group(1).equals("k") ? 1e-3 : 1));
    }
    if (folded.matches(".*(sar|sweptarearatio)")) {
      return new Found(EffortPattern.SWEPT_AREA_RATIO, 1);
    }
    if (OTHER_UNIT.matcher(folded).find()) {
      return new Found(label, 1);
    }
    if (HOURS.matcher(folded).find() || HOURS.matcher(Words.fold(heading.unit())).find()) {
      if (scale != 1) {
        tally.warn(
            Words.quote(label) + " was multiplied by " + Words.count(scale) + " to give hours");
      }
      return new Found(Effort.HOURS, scale);
    }
    if (bySquare || asGiven || !stated.isEmpty() || !heading.unit().isEmpty() || written.scaled()) {
      return new Found(label, 1);
    }
    tally.warn(
        "The column "
            + Words.quote(label)
            + " does not state its unit, and was read as hours. If it is not, give the option unit");
    return new Found(Effort.HOURS, 1);
  }

  /** Settles the dataset's unit, and returns the factor that takes the sums to it. */
  double convert() {
    Optional<Double> factor = options.hoursPerUnit();
    if (unit.equals(Effort.HOURS)) {
      if (factor.isPresent() && !bySquare) {
        throw ImportOptions.bad("hours_per_unit", "does not apply: the effort is already in hours");
      }
      return 1;
    } else if (factor.isPresent()) {
      tally.warn(
          "Effort in "
              + Words.quote(unit)
              + " was multiplied by "
              + factor.get()
              + " to give hours");
      unit = Effort.HOURS;
    } else if (!bySquare) {
      tally.warn(
          "Effort is in "
              + Words.quote(unit)
              + ", not in hours, so it serves as a pattern only. To convert it, give the option hours_per_unit");
    }
    return factor.orElse(1.0);
  }

  String unit() {
    return unit;
  }
}
