package gadus.files.datasets;

import gadus.files.tables.Header;
import gadus.files.tables.Heading;
import gadus.files.tables.Row;
import gadus.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A table with a column for each gear, headed like "Beam hours", "TBB_SurfSAR" or "mobkwdays". */
final class GearColumns {
  /** The MMO's layers split the UK fleet into mobile and passive gear, and no further. */
  static final String MOBILE = "mobile";

  private static final Pattern MMO = Pattern.compile("(?i)(mob|pass)(kwdays|qty|val)");
  private static final Pattern BREAK = Pattern.compile("[ _.(\\[]+");

  /**
   * One gear's column, and its header without the gear.
   *
   * @param less for a column of totals, the other gears' columns, so that it gives what is left
   */
  record Gear(int index, String name, String fleet, Heading measure, List<Integer> less) {
    Gear(int index, String name, String fleet, Heading measure) {
      this(index, name, fleet, measure, List.of());
    }

    /** NaN when missing, and when nothing is left of a total. */
    double amount(Row row) {
      double whole = row.number(index, false);
      double rest = whole - less.stream().mapToDouble(other -> row.number(other, false)).sum();
      return less.isEmpty() ? whole : rest > 1e-9 * whole ? rest : Double.NaN;
    }
  }

  private GearColumns() {}

  /** The columns whose header is a gear and a wanted measure, in either order. */
  static List<Gear> in(Header header, GearCodes gears, Predicate<Heading> wanted) {
    List<Gear> found = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      for (List<String> split : splits(Words.shorten(header.heading(i).name(), 100))) {
        String name = split.get(0);
        Heading measure = Heading.of(split.get(1));
        if (wanted.test(measure)) {
          String fleet = gears.fleet(name);
          if (!fleet.equals(GearCodes.UNKNOWN) || name.equals(MOBILE)) {
            found.add(new Gear(i, name, fleet, measure));
            break;
          }
        }
      }
    }
    if (found.stream().anyMatch(gear -> MMO.matcher(header.names().get(gear.index)).matches())) {
      Heading measure = found.get(0).measure;
      int total = header.names().indexOf("tot" + measure.name());
      if (total >= 0) {
        found.add(
            new Gear(
                total, "", GearCodes.UNKNOWN, measure, found.stream().map(Gear::index).toList()));
      }
    }
    return found;
  }

  /** Each way to part a header into a gear and a measure, the longest measure first. */
  private static List<List<String>> splits(String name) {
    var mmo = MMO.matcher(name);
    if (mmo.matches()) {
      return List.of(
          List.of(mmo.group(1).equalsIgnoreCase("mob") ? MOBILE : "passive", mmo.group(2)));
    }
    List<List<String>> splits = new ArrayList<>();
    BREAK
        .matcher(name)
        .results()
        .forEach(
            at -> {
              String before = name.substring(0, at.start());
              String after = name.substring(at.end()).replaceFirst("^([^(\\[]*)[)\\]]$", "$1");
              splits.add(List.of(before, after));
              splits.add(List.of(after, before));
            });
    splits.sort(Comparator.comparingInt(split -> split.get(0).length()));
    splits.add(List.of(name, ""));
    return splits;
  }
}
