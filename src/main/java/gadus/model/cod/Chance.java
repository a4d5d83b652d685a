package gadus.model.cod;

import gadus.model.data.Gear;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** What an ensemble draws at random for one run. A scenario shares its baseline's draws. */
public final class Chance {
  public static final Chance NONE = new Chance(Integer.MAX_VALUE, List.of(), List.of(), Map.of());

  private final int firstYear;
  private final List<double[]> yearClasses;
  private final List<Double> ssbFactors;
  private final Map<Gear, Double> efficiency;

  private Chance(
      int firstYear,
      List<double[]> yearClasses,
      List<Double> ssbFactors,
      Map<Gear, Double> efficiency) {
    this.firstYear = firstYear;
    this.yearClasses = yearClasses;
    this.ssbFactors = ssbFactors;
    this.efficiency = efficiency;
  }

  /**
   * Random year classes from {@code firstYear} to {@code lastYear}, and average ones before. The
   * substocks of a stock share their good and bad years, as their assessed recruits very nearly
   * have.
   */
  public static Chance draw(CodFit fit, int firstYear, int lastYear, RandomGenerator random) {
    int years = Math.max(0, lastYear - firstYear + 1);
    CodStocks stocks = fit.setup().stocks();
    Map<ReportedStock, Long> seeds = new HashMap<>();
    List<RandomGenerator> streams =
        stocks.all().stream()
            .map(
                stock ->
                    stock.partOf().isEmpty()
                        ? random
                        : new SplittableRandom(
                            seeds.computeIfAbsent(stocks.whole(stock), whole -> random.nextLong())))
            .toList();
    List<Variability> byStock = fit.variability();
    return new Chance(
        firstYear,
        IntStream.range(0, byStock.size())
            .mapToObj(s -> byStock.get(s).drawYearClasses(years, streams.get(s)))
            .toList(),
        IntStream.range(0, byStock.size())
            .mapToObj(s -> byStock.get(s).drawSsbFactor(random))
            .toList(),
        Map.of());
  }

  /** Factors on the gears' efficiencies. The total F is assessed, so they only shift its shares. */
  public Chance withEfficiency(Map<Gear, Double> factors) {
    return new Chance(firstYear, yearClasses, ssbFactors, Map.copyOf(factors));
  }

  /** By rectangle index, a year's SSB as an assessment would find it. */
  public double[] foundSsbT(CodYear year) {
    return year.ssbT(ssbFactors::get);
  }

  /** The multiplier on a stock's young, by year of spawning. */
  double yearClass(int stock, int year) {
    return year < firstYear ? 1 : yearClasses.get(stock)[year - firstYear];
  }

  double efficiency(Gear gear) {
    return efficiency.getOrDefault(gear, 1.0);
  }
}
