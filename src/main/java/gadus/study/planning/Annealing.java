package gadus.study.planning;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The best closure within a budget if gains were additive, by simulated annealing.
 *
 * <p>This is a knapsack whose items interact, because a shared edge shortens the outline. Each move
 * opens or closes a site, or swaps two. A move over the budget or the area is undone, and one that
 * loses score is kept with the chance exp(−loss / temperature). The temperature starts at a site's
 * mean gain, where almost any move passes, and falls a thousandfold, so the walk first roams and
 * then climbs. The best closure seen is returned. It always fits the budget, but nothing proves it
 * the best, and it is only as good as the additive gains: {@link FrontSearch} runs it in the full
 * model.
 */
final class Annealing {
  private static final int MOVES_PER_SITE = 1500;
  private static final double COOLING = 1e-3;

  private final Landscape landscape;
  private final BitSet closed = new BitSet();
  private double score;
  private double valueEur;
  private double seaKm2;

  private Annealing(Landscape landscape) {
    this.landscape = landscape;
  }

  static BitSet best(Landscape landscape, double budgetEur, SplittableRandom random) {
    return new Annealing(landscape).run(budgetEur, random);
  }

  private BitSet run(double budgetEur, SplittableRandom random) {
    int sites = landscape.sites.size();
    int moves = MOVES_PER_SITE * sites;
    double temperature =
        landscape.sites.stream().mapToDouble(site -> Math.abs(site.gain())).average().orElse(0);
    double factor = Math.pow(COOLING, 1.0 / moves);
    BitSet best = new BitSet();
    double bestScore = 0;
    for (int move = 0; move < moves; move++, temperature *= factor) {
      double before = score;
      int first = random.nextInt(sites);
      // Half the moves also open a closed site, which is how a full budget can still change.
      int second = random.nextBoolean() ? closed.nextSetBit(random.nextInt(sites)) : -1;
      flip(first);
      flip(second);
      boolean allowed = valueEur <= budgetEur && seaKm2 <= landscape.largestKm2;
      if (!allowed
          || (score < before && random.nextDouble() >= Math.exp((score - before) / temperature))) {
        flip(second);
        flip(first);
      } else if (score > bestScore) {
        bestScore = score;
        best = (BitSet) closed.clone();
      }
    }
    return best;
  }

  private void flip(int site) {
    if (site >= 0) {
      int sign = closed.get(site) ? -1 : 1;
      score += landscape.flipScore(closed, site);
      valueEur += sign * landscape.sites.get(site).valueEur();
      seaKm2 += sign * landscape.sites.get(site).seaKm2();
      closed.flip(site);
    }
  }
}
