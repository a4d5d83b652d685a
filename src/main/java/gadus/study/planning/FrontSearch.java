package gadus.study.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the closures that no cheaper one beats.
 *
 * <p>A run of the full model is dear, so a cheap stand-in chooses which closures get one: the sum
 * of what each rectangle gains when it is closed alone. {@link Annealing} on that sum proposes a
 * closure for each of several budgets. Gains are not quite additive, since effort displaced from
 * one rectangle lands in another, so every proposal is run in the full model. Then the neighbours
 * of the front, one or two rectangles away, are ranked by how far they might pass it, and the best
 * are run until the runs are spent. Every reported gain is therefore the full model's. The front is
 * the best found, not a proven one: it can miss rectangles that gain only when many are closed
 * together.
 */
final class FrontSearch {
  private static final int RUNS_PER_ROUND = 6;

  private static final double MOST_OPTIMISM = 0.3;

  /** The gain is the full model's, and the score is that less the outline's penalty. */
  record Point(BitSet closed, double valueEur, double gain, double score) {}

  private final Landscape landscape;
  private final ToDoubleFunction<BitSet> fullModel;
  private final Map<BitSet, Point> tried = new LinkedHashMap<>();
  private int runs;

  /**
   * A neighbour is worth a run if it could reach the front with this much luck on its change. It is
   * the worst that the sum of gains has erred, so a goal that adds up spends no runs on hope.
   */
  private double optimism;

  FrontSearch(Landscape landscape, ToDoubleFunction<BitSet> fullModel) {
    this.landscape = landscape;
    this.fullModel = fullModel;
  }

  int runs() {
    return runs;
  }

  /**
   * The front in order of cost, from the closure of nothing.
   *
   * @param moreRuns after those of single sites
   * @param estimated whether the sites' gains are estimates, which may not be reported
   */
  List<Point> find(int budgets, int moreRuns, long seed, boolean estimated) {
    record(new BitSet(), 0);
    for (int site = 0; site < landscape.sites.size(); site++) {
      if (landscape.sites.get(site).seaKm2() <= landscape.largestKm2) {
        record(flipped(new BitSet(), site), landscape.sites.get(site).gain());
      }
    }
    if (estimated) {
      List<Point> singles = front(List.copyOf(tried.values()), Point::score);
      tried.keySet().removeIf(closed -> !closed.isEmpty());
      run(singles.stream().map(Point::closed).filter(closed -> !closed.isEmpty()).toList());
    }
    int mostRuns = runs + moreRuns;
    if (!landscape.sites.isEmpty()) {
      run(proposals(Math.min(budgets, moreRuns), seed));
    }
    for (List<BitSet> next = promising(); runs < mostRuns && !next.isEmpty(); next = promising()) {
      run(next.subList(0, Math.min(next.size(), mostRuns - runs)));
    }
    return front(front(tried.values().stream().toList(), Point::score), Point::gain);
  }

  /** The budgets crowd towards zero, where the front is steepest. */
  private List<BitSet> proposals(int budgets, long seed) {
    BitSet dearest = Annealing.best(landscape, Double.MAX_VALUE, new SplittableRandom(seed));
    double mostEur = landscape.sum(dearest, Site::valueEur);
    return IntStream.rangeClosed(1, budgets)
        .parallel()
        .mapToObj(
            k ->
                k == budgets
                    ? dearest
                    : Annealing.best(
                        landscape,
                        mostEur * Math.pow((double) k / budgets, 2),
                        new SplittableRandom(seed + 1_000_003L * k).split()))
        .toList()
        .stream()
        .distinct()
        .filter(closed -> !tried.containsKey(closed))
        .toList();
  }

  private void run(List<BitSet> closures) {
    double[] gains = closures.parallelStream().mapToDouble(fullModel).toArray();
    for (int i = 0; i < gains.length; i++) {
      BitSet closed = closures.get(i);
      record(closed, gains[i]);
      double error = Math.abs(gains[i] - landscape.sum(closed, Site::gain));
      double meanSize = landscape.sum(closed, site -> Math.abs(site.gain())) / closed.cardinality();
      if (error > optimism * meanSize) {
        optimism = Math.min(MOST_OPTIMISM, error / meanSize);
      }
    }
    runs += gains.length;
  }

  private void record(BitSet closed, double gain) {
    double valueEur = landscape.sum(closed, Site::valueEur);
    tried.put(closed, new Point(closed, valueEur, gain, gain - landscape.penalty(closed)));
  }

  /** The untried closures, one or two flips from the front, that should pass it by the most. */
  private List<BitSet> promising() {
    List<Point> front = front(tried.values().stream().toList(), Point::score);
    NavigableMap<Double, Double> scoreAtCost = new TreeMap<>();
    front.forEach(point -> scoreAtCost.put(point.valueEur, point.score));
    Map<BitSet, Double> margins = new HashMap<>();
    front.parallelStream()
        .map(point -> neighbours(point, scoreAtCost))
        .toList()
        .forEach(
            found ->
                found.forEach(entry -> margins.merge(entry.getKey(), entry.getValue(), Math::max)));
    return margins.entrySet().stream()
        .sorted(
            Map.Entry.<BitSet, Double>comparingByValue()
                .reversed()
                .thenComparing(entry -> entry.getKey().toString()))
        .limit(RUNS_PER_ROUND)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** A point's best few neighbours: one site closed, one opened, or both. */
  private List<Map.Entry<BitSet, Double>> neighbours(
      Point point, NavigableMap<Double, Double> scoreAtCost) {
    List<Map.Entry<BitSet, Double>> best = new ArrayList<>();
    for (int opened : IntStream.concat(IntStream.of(-1), point.closed.stream()).toArray()) {
      BitSet less = flipped(point.closed, opened);
      double lost = opened < 0 ? 0 : landscape.flipScore(point.closed, opened);
      double lessEur = landscape.sum(less, Site::valueEur);
      double lessKm2 = landscape.sum(less, Site::seaKm2);
      for (int added = -1; added < landscape.sites.size(); added++) {
        Site site = added < 0 ? null : landscape.sites.get(added);
        if (site != null
            && (point.closed.get(added) || lessKm2 + site.seaKm2() > landscape.largestKm2)) {
          continue;
        }
        double won = site == null ? 0 : landscape.flipScore(less, added);
        var rival = scoreAtCost.floorEntry(lessEur + (site == null ? 0 : site.valueEur()));
        double hope = point.score + lost + won + optimism * Math.max(Math.abs(lost), Math.abs(won));
        double margin = hope - (rival == null ? 0 : rival.getValue());
        double least = best.size() < RUNS_PER_ROUND ? 0 : best.get(RUNS_PER_ROUND - 1).getValue();
        if (margin > least && !tried.containsKey(flipped(less, added))) {
          best.add(Map.entry(flipped(less, added), margin));
          best.sort(Map.Entry.<BitSet, Double>comparingByValue().reversed());
          best.subList(Math.min(best.size(), RUNS_PER_ROUND), best.size()).clear();
        }
      }
    }
    return best;
  }

  private static List<Point> front(List<Point> points, ToDoubleFunction<Point> merit) {
    List<Point> front = new ArrayList<>();
    points.stream()
        .sorted(
            Comparator.comparingDouble(Point::valueEur)
                .thenComparing(Comparator.comparingDouble(merit).reversed()))
        .forEachOrdered(
            point -> {
              if (front.isEmpty()
                  || merit.applyAsDouble(point)
                      > merit.applyAsDouble(front.get(front.size() - 1))) {
                front.add(point);
              }
            });
    return front;
  }

  private static BitSet flipped(BitSet closed, int site) {
    BitSet copy = (BitSet) closed.clone();
    if (site >= 0) {
      copy.flip(site);
    }
    return copy;
  }
}
