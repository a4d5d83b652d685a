package gadus.model.cod;

import gadus.model.data.Gear;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** What an ensemble draws at random for one run. A scenario shares its baseline's draws. */
public final class Chance {
  public static final Chance NONE = new Chance(Integer.MAX_VALUE, List.of(), Map.of());

  private final int firstYear;
  private final List<double[]> yearClasses;
  private final Map<Gear, Double> efficiency;

  private Chance(int firstYear, List<double[]> yearClasses, Map<Gear, Double> efficiency) {
    this.firstYear = firstYear;
    this.yearClasses = yearClasses;
    this.efficiency = efficiency;
  }

  /** Random year classes from {@code firstYear} to {@code lastYear}, and average ones before. */
  public static Chance draw(
      List<Variability> byStock, int firstYear, int lastYear, RandomGenerator random) {
    int years = Math.max(0, lastYear - firstYear + 1);
    return new Chance(
        firstYear,
        byStock.stream().map(stock -> stock.drawYearClasses(years, random)).toList(),
        Map.of());
  }

  /** Factors on the gears' efficiencies. The total F is assessed, so they only shift its shares. */
  public Chance withEfficiency(Map<Gear, Double> factors) {
    return new Chance(firstYear, yearClasses, Map.copyOf(factors));
  }

  /** The multiplier on the young that settle, by year of spawning. */
  double yearClass(int stock, int year) {
    return year < firstYear ? 1 : yearClasses.get(stock)[year - firstYear];
  }

  double efficiency(Gear gear) {
    return efficiency.getOrDefault(gear, 1.0);
  }
}
