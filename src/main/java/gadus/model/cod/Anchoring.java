package gadus.model.cod;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the stocks are held to their assessments as one year turns into the next.
 *
 * <p>The life cycle says where a year's young are, and this says how many there are. Up to a
 * stock's start each year class is scaled to its history, and at the start every age is scaled to
 * the assessment. After it, with x the young over their recent mean, recruits are their own recent
 * mean times x / (b + (1 − b) x): Beverton and Holt's curve, with the slope b on log scales where x
 * is 1. A scenario takes its baseline's factors and moves along the same curve, so that scaling
 * never undoes a closure. With no conditioning nothing is scaled, which is the paper's model.
 */
final class Anchoring {
  /** Before any year has been run. */
  static final Anchoring NONE = new Anchoring(0, 1);

  /** By stock and age from 1. */
  private final double[][] factors;

  /** By stock: the baseline's young at the end of the year, and their recent mean. */
  private final double[] young;

  private final double[] usualYoung;
  private final double exponent;

  private Anchoring(int stocks, double exponent) {
    this.exponent = exponent;
    factors = new double[stocks][Population.AGES];
    young = new double[stocks];
    usualYoung = new double[stocks];
  }

  /** The baseline's, for a population that has just lived {@code year}. It is not yet applied. */
  Anchoring next(
      CodModel model,
      Population population,
      int year,
      Census census,
      Outlook outlook,
      Chance chance) {
    List<Conditioning> held = model.setup.conditioning();
    Anchoring next = new Anchoring(held.size(), outlook.recruitmentExponent());
    double[] youngNow = model.stocks.sums(cell -> population.fish(0, cell));
    double[] ssbT = model.stocks.sums(cell -> census.ssbT[cell]);
    double warmingC = outlook.warmingCPerDecade() / 10 * Math.max(0, year - model.setup.lastYear());
    for (int s = 0; s < held.size(); s++) {
      Conditioning stock = held.get(s);
      next.young[s] = youngNow[s];
      double recruits;
      if (year < stock.startYear()) {
        next.usualYoung[s] = youngNow[s];
        recruits = stock.recruits(year + 1);
      } else {
        next.usualYoung[s] =
            year == stock.startYear() ? youngNow[s] * stock.recentSsbT() / ssbT[s] : usualYoung[s];
        recruits =
            stock.recentRecruits()
                * next.curve(youngNow[s] / next.usualYoung[s])
                * chance.yearClass(s, year)
                * Math.exp(Outlook.RECRUITMENT_PER_C * warmingC);
      }
      Arrays.fill(next.factors[s], 1);
      next.factors[s][0] = ratio(recruits, youngNow[s]);
      if (year + 1 == stock.startYear()) {
        next.factors[s] = startFactors(stock, s, model.stocks, population);
      }
    }
    return next;
  }

  /** Scales the baseline's population, or a scenario's in the same year. */
  void apply(Dynamics dynamics, Population population) {
    if (factors.length == 0) {
      return;
    }
    StockCells stocks = dynamics.model().stocks;
    double[] youngNow = population.young();
    double[][] byAge = factors(stocks.sums(cell -> youngNow[cell]));
    double[] evened = evening(dynamics, youngNow);
    for (int cell = 0; cell < youngNow.length; cell++) {
      population.scale(0, cell, evened[cell]);
      for (int age = 0; age < Population.AGES; age++) {
        population.scale(age, cell, byAge[stocks.ofCell[cell]][age]);
      }
    }
  }

  /**
   * The transpose of {@link #apply}: turns the value of a fish after scaling, by cell and age, into
   * that of one before. One more young fish raises its stock's recruits along one curve, and its
   * own nursery's share of them along the other.
   */
  void undo(Dynamics dynamics, double[] youngNow, double[][] values) {
    StockCells stocks = dynamics.model().stocks;
    double[] roomKm2 = dynamics.nurseryKm2();
    double[] allKm2 = stocks.sums(cell -> roomKm2[cell]);
    double[] allYoung = stocks.sums(cell -> youngNow[cell]);
    double[][] byAge = factors(allYoung);
    double[] evened = evening(dynamics, youngNow);
    double[] meanValue =
        stocks.sums(
            cell ->
                values[cell][0]
                    * ratio(youngNow[cell] * evened[cell], allYoung[stocks.ofCell[cell]]));
    double[] ofShare = new double[youngNow.length];
    for (int cell = 0; cell < ofShare.length; cell++) {
      int s = stocks.ofCell[cell];
      double crowding = ratio(youngNow[cell] * allKm2[s], roomKm2[cell] * allYoung[s]);
      ofShare[cell] =
          slope(crowding, Outlook.USUAL_EXPONENT) * evened[cell] * (values[cell][0] - meanValue[s]);
    }
    double[] allOfShare = stocks.sums(cell -> ofShare[cell] * youngNow[cell]);
    for (int cell = 0; cell < ofShare.length; cell++) {
      int s = stocks.ofCell[cell];
      values[cell][0] =
          ofShare[cell]
              - ratio(allOfShare[s], allYoung[s])
              + meanValue[s] * slope(ratio(allYoung[s], usualYoung[s]), exponent);
      for (int age = 0; age < Population.AGES; age++) {
        values[cell][age] *= byAge[s][age];
      }
    }
  }

  /**
   * By cell, factors on the young that leave each stock's total as it is. A nursery that drift has
   * supplied well is the more crowded, by the usual curve. Without that, the ground with the best
   * eggs would take over its whole stock in a few generations.
   */
  static double[] evening(Dynamics dynamics, double[] young) {
    StockCells stocks = dynamics.model().stocks;
    double[] roomKm2 = dynamics.nurseryKm2();
    double[] allYoung = stocks.sums(cell -> young[cell]);
    double[] allKm2 = stocks.sums(cell -> roomKm2[cell]);
    double[] left = new double[young.length];
    Arrays.setAll(
        left,
        cell -> {
          int s = stocks.ofCell[cell];
          return roomKm2[cell]
              * curve(
                  ratio(young[cell] * allKm2[s], roomKm2[cell] * allYoung[s]),
                  Outlook.USUAL_EXPONENT);
        });
    double[] allLeft = stocks.sums(cell -> left[cell]);
    Arrays.setAll(
        left,
        cell ->
            ratio(
                left[cell] * allYoung[stocks.ofCell[cell]],
                young[cell] * allLeft[stocks.ofCell[cell]]));
    return left;
  }

  /** By stock and age, for a run that has these young. */
  double[][] factors(double[] youngNow) {
    double[][] byAge = new double[factors.length][];
    for (int s = 0; s < byAge.length; s++) {
      byAge[s] = factors[s].clone();
      double recruitsRatio =
          ratio(curve(youngNow[s] / usualYoung[s]), curve(young[s] / usualYoung[s]));
      byAge[s][0] *= ratio(recruitsRatio, ratio(youngNow[s], young[s]));
    }
    return byAge;
  }

  /** By stock, the baseline's young before they were scaled. */
  double young(int stock) {
    return young[stock];
  }

  private double curve(double x) {
    return curve(x, exponent);
  }

  private static double curve(double x, double exponent) {
    return x > 0 ? x / (exponent + (1 - exponent) * x) : 0;
  }

  /** Of the curve, on log scales. */
  private static double slope(double x, double exponent) {
    return ratio(exponent, exponent + (1 - exponent) * x);
  }

  /** To the assessed numbers at age, and then all but the recruits to the assessed SSB. */
  private static double[] startFactors(
      Conditioning stock, int s, StockCells stocks, Population population) {
    int plusGroup = stock.startFish().size() - 1;
    double[] fish = new double[plusGroup + 1];
    double[] ssbT = new double[Population.AGES];
    for (int age = 0; age < Population.AGES; age++) {
      int a = age;
      fish[Math.min(age, plusGroup)] += stocks.sums(cell -> population.fish(a, cell))[s];
      ssbT[age] = stocks.sums(cell -> population.ssbT(a, cell))[s];
    }
    double[] factors =
        IntStream.range(0, Population.AGES)
            .map(age -> Math.min(age, plusGroup))
            .mapToDouble(age -> ratio(stock.startFish().get(age), fish[age]))
            .toArray();
    double recruitsT = Math.min(factors[0] * ssbT[0], stock.startSsbT() / 2);
    double olderT =
        IntStream.range(1, Population.AGES).mapToDouble(age -> factors[age] * ssbT[age]).sum();
    for (int age = 1; age < Population.AGES; age++) {
      factors[age] *= ratio(stock.startSsbT() - recruitsT, olderT);
    }
    return factors;
  }

  /** An extinct stock stays so. */
  private static double ratio(double of, double to) {
    return to > 0 ? of / to : 0;
  }
}
