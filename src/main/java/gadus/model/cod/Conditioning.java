package gadus.model.cod;

import static gadus.model.cod.CodSetup.SPIN_UP_YEAR;

import java.util.List;

/**
 * What holds one stock to its assessment. Lists by year start with the spin-up.
 *
 * @param yearClasses each year's recruits over {@code recentRecruits}, up to the start
 * @param recentRecruits the mean of the last five year classes, at age 1
 * @param recentSsbT the mean of the SSB that spawned them
 * @param startYear the last assessed year, on whose 1 January the stock is set to the assessment
 * @param startFish of ages 1, 2 and so on; the last is a plus group
 * @param areaCatchRatio by year, the catch in the stock's area over the catch of the stock; empty
 *     for a stock that does not mix
 * @param largestBiomassT the most that its history has held
 */
public record Conditioning(
    StockRates rates,
    List<Double> yearClasses,
    double recentRecruits,
    double recentSsbT,
    int startYear,
    double startSsbT,
    List<Double> startFish,
    List<Double> areaCatchRatio,
    double largestBiomassT) {
  public Conditioning {
    yearClasses = List.copyOf(yearClasses);
    startFish = List.copyOf(startFish);
    areaCatchRatio = List.copyOf(areaCatchRatio);
  }

  /** Of age 1 on 1 January, up to the start. */
  public double recruits(int year) {
    return recentRecruits * yearClasses.get(year - SPIN_UP_YEAR);
  }

  /** After the records it is the mean of their last three years. */
  double areaCatchRatio(int year) {
    return areaCatchRatio.isEmpty()
        ? 1
        : CodSetup.yearly(areaCatchRatio, year, CodSetup.Form.ASSESSED);
  }

  Conditioning withAreaCatchRatio(List<Double> ratios) {
    return new Conditioning(
        rates,
        yearClasses,
        recentRecruits,
        recentSsbT,
        startYear,
        startSsbT,
        startFish,
        ratios,
        largestBiomassT);
  }
}
