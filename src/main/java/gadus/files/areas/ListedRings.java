package gadus.files.areas;

import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.BadInputException;
import gadus.model.Limits;
import gadus.model.grid.Earth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;

/**
 * Cuts a list of corners into rings.
 *
 * <p>A return to the first corner ends a ring, and so does numbering that starts again. Other signs
 * are weaker: a blank line may part two areas or be a page break. Such a gap is a cut only if both
 * sides have three corners, and joining them would make an outline that crosses itself or is longer
 * than the two apart. That is a judgement, so the report always states it, with the option that
 * overrules it. An open list that still crosses itself, and is long enough to be two areas, is
 * refused.
 */
final class ListedRings {
  /**
   * A corner as listed.
   *
   * @param label its number or letter in the list, or empty
   * @param gap what stands between it and the corner before, such as "a blank line", or empty
   */
  record Corner(Coordinate at, String label, String gap, String where) {}

  /**
   * A ring, not yet closed.
   *
   * @param apart whether the list sets it apart from the ring before, as an area of its own
   */
  record Ring(List<Corner> listed, boolean apart) {
    Coordinate[] corners() {
      return positions(listed);
    }

    String where() {
      return listed.get(0).where;
    }
  }

  private static final int LEAST_CORNERS = 3;

  /** Weighing a gap takes a pass over the ring so far. */
  private static final long MOST_WEIGHED_CORNERS = 20_000_000;

  private final String option;
  private final Tally tally;
  private long weighedCorners;

  ListedRings(ImportOptions options, Tally tally) {
    option = options.text("rings").orElse("");
    this.tally = tally;
  }

  /**
   * The rings of one name.
   *
   * @param told whether the file has a column that tells its areas apart
   */
  List<Ring> of(List<Corner> listed, boolean told) {
    List<Ring> rings = new ArrayList<>();
    for (List<Corner> run : runs(inOrder(listed))) {
      boolean apart = !rings.isEmpty() && !run.get(0).gap.isEmpty();
      for (List<Corner> ring : cut(run)) {
        check(ring, told);
        rings.add(new Ring(ring, apart));
        apart = true;
      }
    }
    return rings;
  }

  /** A table that was sorted by another column keeps its corners' order only in their numbers. */
  private List<Corner> inOrder(List<Corner> listed) {
    if (!listed.stream().allMatch(corner -> corner.label.matches("\\d{1,7}"))
        || listed.stream().map(Corner::label).distinct().count() < listed.size()) {
      return listed;
    }
    List<Corner> sorted =
        listed.stream().sorted(Comparator.comparingInt(c -> Integer.parseInt(c.label))).toList();
    if (sorted.equals(listed) || !crosses(listed) || crosses(sorted)) {
      return listed;
    }
    tally.warn(listed.get(0).where + ": the corners were taken in the order of their numbers");
    return sorted.stream().map(c -> new Corner(c.at, c.label, "", c.where)).toList();
  }

  private List<List<Corner>> runs(List<Corner> listed) {
    List<List<Corner>> runs = new ArrayList<>();
    List<Corner> run = new ArrayList<>();
    for (Corner corner : listed) {
      boolean renumbered =
          run.size() >= LEAST_CORNERS
              && !option.equals("one")
              && corner.label.matches("[01AI]|0+1")
              && corner.label.equals(run.get(0).label)
              && !corner.label.equals(run.get(1).label)
              && !corner.at.equals2D(run.get(0).at);
      if (renumbered) {
        tally.warn(corner.where + ": the numbering starts again, so another outline starts here");
        runs.add(run);
        run =
            new ArrayList<>(
                List.of(new Corner(corner.at, corner.label, "new numbers", corner.where)));
        continue;
      }
      run.add(corner);
      if (isClosed(run)) {
        runs.add(run);
        run = new ArrayList<>();
      }
    }
    if (!run.isEmpty()) {
      runs.add(run);
    }
    return runs;
  }

  private List<List<Corner>> cut(List<Corner> run) {
    List<Integer> gaps = new ArrayList<>();
    for (int i = 1; i < run.size(); i++) {
      if (!run.get(i).gap.isEmpty()) {
        gaps.add(i);
      }
    }
    gaps.add(run.size());
    boolean whole =
        gaps.size() > 1 && !crosses(run) && (isClosed(run) || isShorterWhole(run, gaps));
    List<List<Corner>> rings = new ArrayList<>();
    int start = 0;
    for (int g = 0; g < gaps.size() - 1 && !option.equals("one"); g++) {
      int gap = gaps.get(g);
      List<Corner> before = run.subList(start, gap);
      List<Corner> after = run.subList(gap, gaps.get(g + 1));
      if (before.size() < LEAST_CORNERS || after.size() < LEAST_CORNERS) {
        continue;
      }
      Corner first = after.get(0);
      boolean apart =
          option.equals("separate")
              || (!whole && areApart(before, after, run.subList(start, gaps.get(g + 1))));
      if (option.isEmpty()) {
        tally.warn(
            first.where
                + (apart
                        ? ": after %s, another outline was started. If it is one outline, give the option rings=one"
                        : ": the outline was continued after %s. If another area starts here, give the option rings=separate")
                    .formatted(first.gap));
      }
      if (apart) {
        rings.add(before);
        start = gap;
      }
    }
    rings.add(run.subList(start, run.size()));
    return rings;
  }

  private boolean areApart(List<Corner> before, List<Corner> after, List<Corner> joined) {
    weighedCorners += joined.size();
    Limits.check(
        weighedCorners, MOST_WEIGHED_CORNERS, joined.get(0).where, "corners to weigh", "Split it");
    return isClosed(after)
        || crosses(joined)
        || !isShorterWhole(joined, List.of(before.size(), joined.size()));
  }

  /** Weighs the edges across the gaps against those that would close each piece on its own. */
  private static boolean isShorterWhole(List<Corner> corners, List<Integer> ends) {
    double longerKm = 0;
    int start = 0;
    for (int end : ends) {
      Corner last = corners.get(end - 1);
      longerKm += km(last, corners.get(end % corners.size())) - km(last, corners.get(start));
      start = end;
    }
    return longerKm <= 0;
  }

  private void check(List<Corner> ring, boolean told) {
    if (ring.size() < LEAST_CORNERS) {
      throw new BadInputException(
          "not-an-area",
          ring.get(0).where
              + ": an area needs three corners, and this one has or ends with fewer. Check its name on every row, or give the option buffer_m if these are points");
    }
    if (ring.size() >= 2 * LEAST_CORNERS
        && !told
        && !isClosed(ring)
        && !option.equals("one")
        && crosses(ring)) {
      throw new BadInputException(
          "crossing-outline",
          ring.get(0).where
              + ": these %d corners make an outline that crosses itself, so they may be of several areas. Put a name above each area, or give the column that tells them apart as the option column area=HEADER. If it is one outline, give the option rings=one"
                  .formatted(ring.size()));
    }
  }

  private static boolean isClosed(List<Corner> run) {
    return run.size() > LEAST_CORNERS && run.get(0).at.equals2D(run.get(run.size() - 1).at);
  }

  static boolean crosses(List<Corner> corners) {
    LinearRing ring = Rings.closed(positions(corners));
    return !ring.isSimple();
  }

  private static Coordinate[] positions(List<Corner> corners) {
    return corners.stream().map(Corner::at).toArray(Coordinate[]::new);
  }

  private static double km(Corner from, Corner to) {
    return Earth.distanceKm(from.at.x, from.at.y, to.at.x, to.at.y);
  }
}
