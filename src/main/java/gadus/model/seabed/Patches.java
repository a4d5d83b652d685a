package gadus.model.seabed;

import gadus.model.data.Fleet;
import gadus.model.fleet.Months;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A rectangle's sea, cut into patches: the parts of each c-square that are closed alike. A square
 * has at most one patch for each of its points, so the work is linear in the number of closures.
 */
final class Patches {
  /** The patches of square i are those from {@code first[i]} up to {@code first[i + 1]}. */
  final int[] first = new int[CSquare.PER_RECTANGLE + 1];

  final long[] points;

  /** For each patch, its place in {@link #closedDays}. */
  final int[] regime;

  /** For each regime, the closed days of one fleet after another. The first regime is open sea. */
  private final List<BitSet> closedDays = new ArrayList<>(List.of(new BitSet()));

  private final Map<BitSet, Integer> regimes = new HashMap<>(Map.of(new BitSet(), 0));

  private record Patch(long points, int regime) {}

  Patches(IcesRectangle rectangle, Cover sea, List<Trawling.Ban> bans, List<Fleet> fleets) {
    List<List<Patch>> squares = new ArrayList<>();
    for (long wet : sea.masks(rectangle)) {
      squares.add(wet == 0 ? List.of() : List.of(new Patch(wet, 0)));
    }
    bans.forEach(ban -> cut(squares, ban.cover().masks(rectangle), days(ban, fleets)));
    for (int i = 0; i < squares.size(); i++) {
      first[i + 1] = first[i] + squares.get(i).size();
    }
    points = new long[first[squares.size()]];
    regime = new int[points.length];
    for (int i = 0; i < squares.size(); i++) {
      for (int p = first[i]; p < first[i + 1]; p++) {
        points[p] = squares.get(i).get(p - first[i]).points;
        regime[p] = squares.get(i).get(p - first[i]).regime;
      }
    }
  }

  private static BitSet days(Trawling.Ban ban, List<Fleet> fleets) {
    var days = new BitSet();
    for (int day = 0; day < Months.DAYS_IN_YEAR; day++) {
      if (ban.season().contains(day)) {
        days.set(day);
      }
    }
    var all = new BitSet();
    for (int f = 0; f < fleets.size(); f++) {
      int offset = f * Months.DAYS_IN_YEAR;
      if (fleets.get(f).isIn(ban.gears())) {
        days.stream().forEach(day -> all.set(offset + day));
      }
    }
    return all;
  }

  private void cut(List<List<Patch>> squares, long[] banned, BitSet days) {
    Map<Integer, Integer> stricter = new HashMap<>();
    for (int i = 0; i < banned.length; i++) {
      if (banned[i] == 0) {
        continue;
      }
      List<Patch> parts = new ArrayList<>();
      for (Patch patch : squares.get(i)) {
        long inside = patch.points & banned[i];
        if (inside != 0) {
          parts.add(new Patch(inside, stricter.computeIfAbsent(patch.regime, r -> with(r, days))));
        }
        if (inside != patch.points) {
          parts.add(new Patch(patch.points & ~inside, patch.regime));
        }
      }
      squares.set(i, parts);
    }
  }

  private int with(int earlier, BitSet days) {
    BitSet both = (BitSet) days.clone();
    both.or(closedDays.get(earlier));
    if (regimes.putIfAbsent(both, closedDays.size()) == null) {
      closedDays.add(both);
    }
    return regimes.getOrDefault(both, 0);
  }

  int regimes() {
    return closedDays.size();
  }

  /** The share of a month's days on which a regime lets a fleet fish. */
  double openShare(int inRegime, int fleet, int month) {
    int from = fleet * Months.DAYS_IN_YEAR + Months.firstDay(month);
    int days = Months.days(month);
    return 1 - closedDays.get(inRegime).get(from, from + days).cardinality() / (double) days;
  }

  boolean isEverClosed(int patch) {
    return regime[patch] != 0;
  }
}
