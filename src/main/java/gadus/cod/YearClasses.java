package gadus.cod;

import gadus.grid.Region;
import java.util.List;
import java.util.random.RandomGenerator;

/** Multipliers on the young that settle, by region and year of spawning. */
public interface YearClasses {
  YearClasses AVERAGE = (region, year) -> 1;

  double strength(Region region, int year);

  /** Random year classes from {@code firstYear} to {@code lastYear}, and average ones before. */
  static YearClasses draw(
      List<Variability> byRegion, int firstYear, int lastYear, RandomGenerator random) {
    int years = Math.max(0, lastYear - firstYear + 1);
    List<double[]> draws =
        byRegion.stream().map(stock -> stock.drawYearClasses(years, random)).toList();
    return (region, year) -> year < firstYear ? 1 : draws.get(region.ordinal())[year - firstYear];
  }
}
