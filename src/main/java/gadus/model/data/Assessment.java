package gadus.model.data;

import java.util.List;

/** Stock assessment figures, by ICES stock key such as cod.27.47d20. NaN is not given. */
public record Assessment(List<Summary> summaries, List<AtAge> atAge) implements Dataset {
  public Assessment {
    summaries = List.copyOf(summaries);
    atAge = List.copyOf(atAge);
  }

  /**
   * One year of a Stock Assessment Graphs table.
   *
   * @param catchT landings and discards together
   */
  public record Summary(
      String stock,
      int year,
      double ssbT,
      double meanF,
      double recruitsThousands,
      int recruitmentAge,
      double catchT,
      double landingsT) {}

  /** One age in one year. Rates are per year, and numbers are those on 1 January. */
  public record AtAge(
      String stock,
      int year,
      int age,
      double f,
      double m,
      double numbersThousands,
      double weightKg) {}
}
