package gadus.model.cod;

import gadus.model.ocean.TransferMatrix;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Appendix A of Andrews et al. (2006) as printed: narrow classes, each cell promoting whole classes
 * at its own times, and crowding from the biomass of the moment. It shares with the fast scheme
 * only its inputs: transfer matrices, spawning grounds, growth rates, the year's conditions and F,
 * and for a conditioned stock its rates at age and its recruitment curve.
 */
final class LiteralAppendixA {
  private static final double Q_S = Math.log((197 - 0.14) / (197 - 3.5));
  private static final int EGG_CLASSES = 24;
  private static final int LARVAL_CLASSES = 56;
  private static final int UNSETTLED_CLASSES = 4 * LARVAL_CLASSES;
  private static final int LARVAL_PER_SETTLED_CLASS = 7;
  private static final double LARVAL_DQ = Q_S / LARVAL_CLASSES;
  private static final double DQ = LARVAL_DQ * LARVAL_PER_SETTLED_CLASS;
  private static final int CLASSES = (int) (2.4 / DQ);
  private static final int TICKS_PER_TRANSPORT = 60;
  private static final double TICK_DAYS = 365.0 / 24 / TICKS_PER_TRANSPORT;

  private final Habitat habitat;
  private final CodModel model;
  private final double[] weightT = byClass(q -> 0.0104 * Math.pow(length(q), 3) / 1e6);
  private final double[] eggsPerDay =
      byClass(q -> 0.5 * 73.09 * Math.pow(0.0104 * Math.pow(length(q), 3), 1.248) / (121 - 31));

  /** By stock and class. */
  private final double[][] natural;

  private final double[][] selectivity;
  private final double[][] maturity;
  private final double[][] phase;
  private double[][] eggs;
  private double[][] unsettled;
  private double[][] immature;
  private double[][] mature;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Year(double[] ssbT, double[] catchT) {}

  LiteralAppendixA(Habitat habitat, CodModel model, double[][] ages) {
    this.habitat = habitat;
    this.model = model;
    natural = byStock(s -> byClass(q -> naturalPerYear(s, q + DQ / 2)));
    selectivity = byStock(s -> byClass(q -> model.vitalRates(s).selectivity(q + DQ / 2)));
    maturity =
        byStock(
            s ->
                byClass(
                    q ->
                        model.vitalRates(s) instanceof Biology paper
                            ? 1 - Math.exp(-Math.pow(q / paper.ageKeyPerYear() / 4.118, 3.984))
                            : model.vitalRates(s).maturity(q)));
    eggs = new double[habitat.cells()][EGG_CLASSES];
    unsettled = new double[habitat.cells()][UNSETTLED_CLASSES];
    immature = new double[habitat.shelfCells()][CLASSES];
    mature = new double[habitat.shelfCells()][CLASSES];
    phase = new double[habitat.cells()][3];
    var random = new SplittableRandom(1);
    Arrays.stream(phase).forEach(cell -> Arrays.setAll(cell, i -> random.nextDouble()));
    for (double[] moments : ages) {
      for (int cell = 0; cell < habitat.shelfCells(); cell++) {
        double half = Moments.fish(moments, cell) / 2;
        for (int side = -1; half > 0 && side <= 1; side += 2) {
          double place = (Moments.meanQ(moments, cell) + side * Moments.sdQ(moments, cell)) / DQ;
          int below = Math.min((int) place, CLASSES - 2);
          double above = Math.min(1, place - below);
          immature[cell][below] += (1 - above) * half;
          immature[cell][below + 1] += above * half;
        }
      }
    }
  }

  Year advance(Conditions conditions, double[][] fishing) {
    matureAndGather();
    Year year = new Year(new double[habitat.shelfCells()], new double[habitat.shelfCells()]);
    for (int interval = 0; interval < 24; interval++) {
      transport(interval);
      if (interval == 0) {
        Arrays.setAll(year.ssbT, cell -> dot(mature[cell], weightT));
      }
      int now = interval;
      IntStream.range(0, habitat.cells())
          .parallel()
          .forEach(cell -> live(cell, now, conditions, fishing[now / 2], year));
    }
    return year;
  }

  /**
   * Scales the year's young, which are those shorter than a fish a year past hatching, as a
   * conditioned stock does.
   */
  void anchor(Dynamics dynamics, Anchoring anchoring) {
    IntUnaryOperator classes = cell -> (int) (1.25 * habitat.growthPerYear()[cell] / DQ);
    double[] young =
        IntStream.range(0, immature.length)
            .mapToDouble(cell -> Arrays.stream(immature[cell], 0, classes.applyAsInt(cell)).sum())
            .toArray();
    double[][] factors = anchoring.factors(model.stocks.sums(cell -> young[cell]));
    double[] evened = Anchoring.evening(dynamics, young);
    for (int cell = 0; cell < young.length; cell++) {
      for (int q = 0; q < classes.applyAsInt(cell); q++) {
        immature[cell][q] *= evened[cell] * factors[model.stocks.ofCell[cell]][0];
      }
    }
  }

  /** Eq. A29 and A32, then the gathering of the main text. */
  private void matureAndGather() {
    double[][] catchment = habitat.spawning().catchment;
    double[][] gathered = new double[catchment.length][CLASSES];
    for (int cell = 0; cell < mature.length; cell++) {
      double[] share = maturity[model.stocks.ofCell[cell]];
      for (int q = 0; q < CLASSES; q++) {
        double all = immature[cell][q] + mature[cell][q];
        mature[cell][q] = share[q] * all;
        immature[cell][q] = all - mature[cell][q];
      }
      for (int g = 0; g < catchment.length; g++) {
        add(catchment[g][cell], mature[cell], gathered[g], 0, CLASSES);
      }
    }
    for (int cell = 0; cell < mature.length && catchment.length > 0; cell++) {
      Arrays.fill(mature[cell], 0);
      for (int g = 0; g < catchment.length; g++) {
        add(habitat.spawning().arrival[g][cell], gathered[g], mature[cell], 0, CLASSES);
      }
    }
  }

  /** Eq. A7-A10. */
  private void transport(int interval) {
    int quarter = interval / 6;
    int pelagic = Math.min(quarter, 2);
    eggs = moved(habitat.eggDrift().get(pelagic), eggs);
    double[][] next = new double[unsettled.length][UNSETTLED_CLASSES];
    move(habitat.larvalDrift().get(pelagic), unsettled, next, 0, LARVAL_CLASSES);
    move(habitat.settlingDrift().get(pelagic), unsettled, next, LARVAL_CLASSES, UNSETTLED_CLASSES);
    unsettled = next;
    if (interval % 2 == 0) {
      immature = moved(habitat.settledDrift().get(quarter), immature);
      mature = moved(habitat.settledDrift().get(quarter), mature);
    }
  }

  private void live(int cell, int interval, Conditions conditions, double[] fishing, Year year) {
    boolean shelf = cell < habitat.shelfCells();
    double growthPerDay = habitat.growthPerYear()[cell] / 365;
    double eggRate = conditions.eggDevelopmentPerDay()[Math.max(1, interval / 2)][cell];
    double spawnedPerDay = shelf ? dot(mature[cell], eggsPerDay) : 0;
    for (int tick = 0; tick < TICKS_PER_TRANSPORT; tick++) {
      double day = (interval * TICKS_PER_TRANSPORT + tick + 0.5) * TICK_DAYS;
      // Half of a tick's eggs come before its updates and half after, so that none is favoured.
      double spawned = day >= 31 && day < 121 ? spawnedPerDay * TICK_DAYS : 0;
      eggs[cell][0] += spawned / 2;
      if (due(cell, 0, eggRate * EGG_CLASSES)) {
        promoteEggs(cell, 1 / (eggRate * EGG_CLASSES));
      }
      if (due(cell, 1, growthPerDay / LARVAL_DQ)) {
        promoteUnsettled(cell, LARVAL_DQ / growthPerDay, conditions);
      }
      if (shelf && due(cell, 2, growthPerDay / DQ)) {
        year.catchT[cell] +=
            promoteSettled(
                cell, DQ / growthPerDay / 365, fishing[cell], conditions.capacityT()[cell]);
        spawnedPerDay = dot(mature[cell], eggsPerDay);
      }
      eggs[cell][0] += spawned / 2;
    }
  }

  /** Eq. A11, A14 and A17. */
  private boolean due(int cell, int stage, double classesPerDay) {
    phase[cell][stage] += classesPerDay * TICK_DAYS;
    boolean due = phase[cell][stage] >= 1;
    phase[cell][stage] -= due ? 1 : 0;
    return due;
  }

  /** Eq. A12-A13. */
  private void promoteEggs(int cell, double days) {
    double survival = Math.exp(-0.232 * days);
    unsettled[cell][0] += survival * eggs[cell][EGG_CLASSES - 1];
    for (int p = EGG_CLASSES - 1; p > 0; p--) {
      eggs[cell][p] = survival * eggs[cell][p - 1];
    }
    eggs[cell][0] = 0;
  }

  /** Eq. A15-A16, A27 and A37. */
  private void promoteUnsettled(int cell, double days, Conditions conditions) {
    double[] fish = unsettled[cell];
    double larvalSurvival = Math.exp(-conditions.larvalMortalityPerDay()[cell] * days);
    for (int q = UNSETTLED_CLASSES - 1; q > 0; q--) {
      double survival = larvalSurvival;
      if (q > LARVAL_CLASSES && fish[q - 1] > 0) {
        double middle = (q - 0.5) * LARVAL_DQ;
        double excess = Math.exp((length(middle) - 3.5) / 2);
        survival =
            Math.exp(-naturalPerYear(model.stocks.ofCell[cell], middle) * excess * days / 365);
      }
      fish[q] = survival * fish[q - 1];
      if (q >= LARVAL_CLASSES && cell < habitat.shelfCells()) {
        immature[cell][Math.round((float) q / LARVAL_PER_SETTLED_CLASS)] +=
            conditions.yearClassStrength()[cell] * fish[q];
        fish[q] = 0;
      }
    }
    fish[0] = 0;
  }

  /** Eq. A18 and A38-A42. Returns the catch. */
  private double promoteSettled(int cell, double years, double fishing, double capacityT) {
    double biomassT = dot(immature[cell], weightT) + dot(mature[cell], weightT);
    double excess = Math.max(0, biomassT / capacityT - 1);
    double catchT = 0;
    for (int q = CLASSES - 1; q >= 0; q--) {
      double f = selectivity[model.stocks.ofCell[cell]][q] * fishing;
      double z = natural[model.stocks.ofCell[cell]][q] * (1 + excess) + f;
      double survival = Math.exp(-z * years);
      int next = Math.min(q + 1, CLASSES - 1);
      double young = immature[cell][q];
      double adults = mature[cell][q];
      catchT += f / z * (1 - survival) * (young + adults) * (weightT[q] + weightT[next]) / 2;
      immature[cell][q] = 0;
      mature[cell][q] = 0;
      immature[cell][next] += survival * young;
      mature[cell][next] += survival * adults;
    }
    return catchT;
  }

  /** Eq. A39. */
  private double naturalPerYear(int stock, double q) {
    return model.vitalRates(stock) instanceof Biology paper
        ? Math.max(0.2, 1.095 * Math.pow(q / paper.ageKeyPerYear(), paper.mortalityPower()))
        : model.vitalRates(stock).naturalMortalityPerYear(q);
  }

  private double[][] byStock(IntFunction<double[]> ofStock) {
    return IntStream.range(0, model.stocks.count).mapToObj(ofStock).toArray(double[][]::new);
  }

  private static double length(double q) {
    return 197 - (197 - 0.14) * Math.exp(-q);
  }

  private static double[] byClass(DoubleUnaryOperator ofQ) {
    return IntStream.range(0, CLASSES).mapToDouble(q -> ofQ.applyAsDouble(q * DQ)).toArray();
  }

  private static double[][] moved(TransferMatrix matrix, double[][] fish) {
    double[][] next = new double[fish.length][fish[0].length];
    move(matrix, fish, next, 0, fish[0].length);
    return next;
  }

  private static void move(
      TransferMatrix matrix, double[][] fish, double[][] into, int from, int to) {
    for (int source = 0; source < fish.length; source++) {
      double[] shares = matrix.from(source);
      for (int cell = 0; cell < shares.length; cell++) {
        if (shares[cell] > 0) {
          add(shares[cell], fish[source], into[cell], from, to);
        }
      }
    }
  }

  private static void add(double share, double[] fish, double[] into, int from, int to) {
    for (int q = from; q < to; q++) {
      into[q] += share * fish[q];
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
