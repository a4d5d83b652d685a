package gadus.model.community;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The daily equations of docs/models/community.md, slowly and with a full preference matrix. */
final class LiteralCommunity {
  /** A class of a stock, or with a null stock of a resource. */
  private record Cell(String name, LengthClasses of, int j, double fromCm, double toCm) {
    double cm() {
      return (fromCm + toCm) / 2;
    }

    double get(Trait trait) {
      return of.stock.get(trait);
    }

    double g() {
      return of == null ? 1 : get(Trait.WEIGHT_A) * Math.pow(cm(), get(Trait.WEIGHT_B));
    }

    boolean settled() {
      return of != null && fromCm >= get(Trait.SETTLE_CM);
    }
  }

  private final Community community;
  private final List<Cell> cells = new ArrayList<>();
  private final List<LengthClasses> stocks = new ArrayList<>();
  private final int year;
  private final int fishCount;
  private final double[][] psi;
  private final double[] eggs;
  private double[] n;

  LiteralCommunity(Community community, CommunityState state) {
    this.community = community;
    for (CommunitySpecies stock : community.stocks()) {
      LengthClasses of = new LengthClasses(stock, cells.size());
      stocks.add(of);
      for (int j = 0; j < of.count; j++) {
        cells.add(new Cell(stock.name(), of, j, of.edgeCm[j], of.edgeCm[j + 1]));
      }
    }
    fishCount = cells.size();
    for (Resource r : community.resources()) {
      for (int j = 0; j < Resource.CLASSES; j++) {
        cells.add(new Cell(r.name(), null, j, r.edgeCm(j), r.edgeCm(j + 1)));
      }
    }
    psi = new double[fishCount][];
    for (int k = 0; k < fishCount; k++) {
      Cell predator = cells.get(k);
      psi[k] = cells.stream().mapToDouble(prey -> preference(predator, prey)).toArray();
    }
    year = state.year();
    n = state.classes().stream().mapToDouble(x -> x).toArray();
    eggs = state.eggs().stream().mapToDouble(x -> x).toArray();
  }

  private static double preference(Cell k, Cell prey) {
    double z = k.of.stock.diet().getOrDefault(prey.name, 0.0);
    if (!k.settled()) {
      z = prey.name.equals("zooplankton") ? 1 : 0;
    } else if (k.name.equals("herring") && prey.settled()) {
      z = 0;
    }
    double min = k.get(Trait.MIN_PREY_RATIO);
    double max = k.get(Trait.MAX_PREY_RATIO);
    double best = k.get(Trait.BEST_PREY_RATIO);
    double beta = k.get(Trait.PREY_NARROWNESS);
    double shape = 1 + (beta - 1) * (best - min) / (max - best);
    double from = Math.max(0, (prey.fromCm / k.cm() - min) / (max - min));
    double to = Math.min(1, (prey.toCm / k.cm() - min) / (max - min));
    double sum = 0;
    for (int i = 0; z > 0 && from < to && i < 16; i++) {
      double g = from + (to - from) * (i + 0.5) / 16;
      sum += Math.pow(g, shape - 1) * Math.pow(1 - g, beta - 1) * (to - from) / 16;
    }
    return z * sum;
  }

  double[] afterOneYear() {
    for (int day = 0; day < 365; day++) {
      step(day);
    }
    return n;
  }

  private void step(int day) {
    double[] b = IntStream.range(0, n.length).mapToDouble(i -> n[i] * cells.get(i).g()).toArray();
    double[] survival = new double[fishCount];
    stocks.forEach(of -> fillSurvival(of, b, survival));
    double[] u = eatenShares(day, b, survival);
    double[] next = new double[n.length];
    for (int i = 0; i < fishCount; i++) {
      Cell c = cells.get(i);
      double v = (1 - Math.min(1, u[i])) * survival[i] * n[i];
      double p = c.j + 1 == c.of.count ? 0 : c.of.movingUpPerDay;
      next[i] += (1 - p) * v;
      next[i + 1] += p * v;
    }
    for (int s = 0; s < stocks.size(); s++) {
      LengthClasses of = stocks.get(s);
      double spawners =
          IntStream.range(0, of.count).mapToDouble(j -> of.mature[j] * b[of.offset + j]).sum();
      double tau = of.stock.get(Trait.EGG_DAYS);
      double lambda = of.stock.larvalFactor(year) * of.stock.get(Trait.EGG_DEATHS) + 1 / tau;
      double level = spawning(of.stock, day) * spawners / lambda;
      next[of.offset] += (level + (eggs[s] - level) * (1 - Math.exp(-lambda)) / lambda) / tau;
      eggs[s] = level + (eggs[s] - level) * Math.exp(-lambda);
    }
    for (int i = fishCount; i < n.length; i++) {
      Resource r = community.resources().get((i - fishCount) / Resource.CLASSES);
      double p = r.turnoverPerDay(cells.get(i).j);
      double level = r.capacityGPerM2() - Math.min(1, u[i]) * b[i] / p;
      next[i] = Math.max(0, level * (1 - Math.exp(-p)) + b[i] * Math.exp(-p));
    }
    n = next;
  }

  private void fillSurvival(LengthClasses of, double[] b, double[] survival) {
    double[] own = new double[2];
    for (int i = of.offset; i < of.offset + of.count; i++) {
      own[cells.get(i).settled() ? 1 : 0] += b[i];
    }
    for (int i = of.offset; i < of.offset + of.count; i++) {
      Cell c = cells.get(i);
      double deaths =
          c.settled()
              ? c.get(Trait.SETTLED_DEATHS)
                  + c.get(Trait.SETTLED_CROWDING) * own[1]
                  + Fishing.HISTORY.f(of.stock, year, of.age[c.j]) / 365
              : of.stock.larvalFactor(year) * c.get(Trait.LARVAL_DEATHS)
                  + c.get(Trait.LARVAL_CROWDING) * own[0];
      survival[i] = Math.exp(-deaths);
    }
  }

  private double[] eatenShares(int day, double[] b, double[] survival) {
    double[] u = new double[n.length];
    List<Integer> longestFirst =
        IntStream.range(0, fishCount)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -cells.get(k).cm()))
            .toList();
    for (int k : longestFirst) {
      Cell c = cells.get(k);
      double growth = c.j + 1 == c.of.count ? 0 : cells.get(k + 1).g() - c.g();
      double eggG = c.get(Trait.WEIGHT_A) * Math.pow(c.get(Trait.HATCH_CM), c.get(Trait.WEIGHT_B));
      double each =
          c.get(Trait.METABOLISM) * c.g()
              + c.of.movingUpPerDay * growth
              + spawning(c.of.stock, day) * c.of.mature[c.j] * c.g() * eggG;
      double need = Math.max(0, 1 - u[k]) * survival[k] * n[k] * each / c.get(Trait.ASSIMILATION);
      double available = 0;
      for (int i = 0; i < b.length; i++) {
        available += psi[k][i] * b[i];
      }
      for (int i = 0; available > 0 && i < b.length; i++) {
        u[i] += need * psi[k][i] / available;
      }
    }
    return u;
  }

  private static double spawning(CommunitySpecies stock, int day) {
    double from = stock.get(Trait.SPAWN_FROM_DAY);
    double to = stock.get(Trait.SPAWN_TO_DAY);
    return day >= from && day < to ? stock.get(Trait.EGGS_PER_G) / (2 * (to - from)) : 0;
  }
}
