package gadus.model.seabed;

import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How long the seabed of an area takes to regain nine tenths of the biomass that it will regain.
 *
 * <p>Each class of longevity grows logistically, dB/dt = rB(1 − B) − FB, from its equilibrium under
 * the old depletion F to that under the new (Pitcher et al. 2017). A class that trawling had wiped
 * out could never start, so it is assumed to resettle at 1% of its untrawled biomass. Patches whose
 * depletions and longevities are within about a fifth of each other are taken together. Growth has
 * a closed form, and the time is found by bisection. It says nothing of reefs and other structures,
 * which take far longer to rebuild than biomass does.
 */
public final class Recovery {
  private static final double REGAINED_SHARE = 0.9;
  private static final double RESETTLED = 0.01;
  private static final int CLASSES = 40;
  private static final double FIRST_LOGIT = -6;
  private static final double LOGIT_STEP = 0.4;
  private static final double LONGEST_YEARS = 200;
  private static final double BINS_PER_E = 5;

  /** Sums, each weighted by area. */
  private static final class Bin {
    double km2;
    double before;
    double after;
    double medianYears;
    double slope;
  }

  private record Key(long before, long after, long median, long slope) {}

  /** One class of one bin, with its biomass as a share of the untrawled. */
  private record Growth(double km2, double from, double to, double ratePerYear) {
    double gain(double years) {
      return km2 * (to / (1 + (to / from - 1) * Math.exp(-ratePerYear * years)) - from);
    }
  }

  private Recovery() {}

  /** NaN when nothing in the area gains. */
  public static double years(Trawling before, Trawling after, Cover area) {
    Map<Key, Bin> bins = new LinkedHashMap<>();
    for (IcesRectangle rectangle : area.rectangles()) {
      Trawling.Block old = before.block(rectangle);
      Trawling.Block now = after.block(rectangle);
      long[] masks = area.masks(rectangle);
      for (int i = 0; old != null && now != null && i < masks.length; i++) {
        int square = CSquare.first(rectangle) + i;
        for (int p = old.patches.first[i]; masks[i] != 0 && p < old.patches.first[i + 1]; p++) {
          for (int q = now.patches.first[i]; q < now.patches.first[i + 1]; q++) {
            long points = masks[i] & old.patches.points[p] & now.patches.points[q];
            if (points != 0 && now.depletion[q] < old.depletion[p]) {
              add(
                  bins,
                  before.ground().km2(square, points),
                  old.depletion[p],
                  now.depletion[q],
                  before.ground().longevity(square));
            }
          }
        }
      }
    }
    List<Growth> classes = new ArrayList<>();
    bins.values().forEach(bin -> addClasses(bin, classes));
    return years(classes);
  }

  private static void add(
      Map<Key, Bin> bins, double km2, double before, double after, Longevity longevity) {
    var key =
        new Key(
            step(Math.max(before, 0.01)),
            Math.round(2 * BINS_PER_E * after / before),
            step(longevity.medianYears()),
            step(longevity.slope()));
    Bin bin = bins.computeIfAbsent(key, k -> new Bin());
    bin.km2 += km2;
    bin.before += km2 * before;
    bin.after += km2 * after;
    bin.medianYears += km2 * longevity.medianYears();
    bin.slope += km2 * longevity.slope();
  }

  private static long step(double value) {
    return Math.round(BINS_PER_E * Math.log(value));
  }

  /** The classes are even in the logit, since the few longest-lived animals set the time. */
  private static void addClasses(Bin bin, List<Growth> classes) {
    for (int i = 0; i < CLASSES; i++) {
      double logit = FIRST_LOGIT + i * LOGIT_STEP;
      double share =
          1 / (1 + Math.exp(-logit - LOGIT_STEP / 2)) - 1 / (1 + Math.exp(LOGIT_STEP / 2 - logit));
      double years = bin.medianYears / bin.km2 * Math.exp(logit / (bin.slope / bin.km2));
      double rate = Longevity.RECOVERY_TIMES_LONGEVITY / years;
      double from = Math.max(RESETTLED, 1 - bin.before / bin.km2 / rate);
      double to = 1 - bin.after / bin.km2 / rate;
      if (to > from) {
        classes.add(new Growth(share * bin.km2, from, to, rate * to));
      }
    }
  }

  private static double years(List<Growth> classes) {
    if (classes.isEmpty()) {
      return Double.NaN;
    }
    double wanted = REGAINED_SHARE * gain(classes, Double.POSITIVE_INFINITY);
    double early = 0;
    double late = LONGEST_YEARS;
    while (late - early > 0.05) {
      double middle = (early + late) / 2;
      if (gain(classes, middle) < wanted) {
        early = middle;
      } else {
        late = middle;
      }
    }
    return Math.rint(5 * (early + late)) / 10;
  }

  private static double gain(List<Growth> classes, double years) {
    double gain = 0;
    for (Growth growth : classes) {
      gain += growth.gain(years);
    }
    return gain;
  }
}
