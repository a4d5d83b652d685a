package gadus.model.community;

import java.util.List;

/**
 * A run of the community model.
 *
 * @param end the state after the last year
 * @param lengths each stock's settled fish at the last census
 */
public record CommunityProjection(
    List<Year> years, CommunityState end, List<List<LengthClass>> lengths) {
  public CommunityProjection {
    years = List.copyOf(years);
    lengths = List.copyOf(lengths);
  }

  public Year last() {
    return years.get(years.size() - 1);
  }

  public Year in(int year) {
    return years.get(year - years.get(0).year());
  }

  /** The mean biomass of the stock at an index, from a year to the last. */
  public double meanBiomassKt(int stock, int fromYear) {
    return years.stream()
        .filter(year -> year.year() >= fromYear)
        .mapToDouble(year -> year.stocks().get(stock).biomassKt())
        .average()
        .orElseThrow();
  }

  /** One year, with its stocks in the community's order. */
  public record Year(int year, List<StockYear> stocks) {
    /**
     * The share of the survey's biomass in fish over 40 cm, with the community's survey weights.
     */
    public double lfi(Community community) {
      double large = 0;
      double all = 0;
      for (int s = 0; s < stocks.size(); s++) {
        double weight = community.stocks().get(s).get(Trait.SURVEY_WEIGHT);
        large += weight * stocks.get(s).largeKt();
        all += weight * stocks.get(s).surveyedKt();
      }
      return large / all;
    }
  }

  /**
   * Biomasses are those at the census in mid-February, and the rest are totals of the year.
   *
   * @param biomassKt of settled fish
   * @param surveyedKt the biomass that a survey net holds
   * @param largeKt the part of it over 40 cm
   * @param recruitsMillion fish that settled
   */
  public record StockYear(
      double biomassKt,
      double ssbKt,
      double surveyedKt,
      double largeKt,
      double recruitsMillion,
      double catchKt,
      double landingsKt) {}

  /** The fish between two lengths. */
  public record LengthClass(double fromCm, double toCm, double fishMillion) {}
}
