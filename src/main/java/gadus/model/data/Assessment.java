package gadus.model.data;

import java.util.List;
import java.util.stream.Stream;

/**
 * Stock assessment figures, by ICES stock key such as cod.27.47d20. NaN is not given.
 *
 * <p>A component is a substock, in lower case, such as "viking"; it is empty for a whole stock. An
 * assessment year is 0 when it is not stated. A dataset holds one assessment of each component.
 */
public record Assessment(
    List<Summary> summaries,
    List<AtAge> atAge,
    List<ReferencePoints> referencePoints,
    List<Input> inputs,
    List<AreaLandings> areaLandings)
    implements Dataset {
  /** Since 2023 ICES assesses North Sea and west of Scotland cod as three substocks of this one. */
  public static final String NORTHERN_SHELF_COD = "cod.27.46a7d20";

  public Assessment {
    summaries = List.copyOf(summaries);
    atAge = List.copyOf(atAge);
    referencePoints = List.copyOf(referencePoints);
    inputs = List.copyOf(inputs);
    areaLandings = List.copyOf(areaLandings);
  }

  public Assessment(List<Summary> summaries, List<AtAge> atAge) {
    this(summaries, atAge, List.of(), List.of(), List.of());
  }

  /** The year of every row. */
  public Stream<Integer> years() {
    return Stream.of(
            summaries.stream().map(Summary::year),
            atAge.stream().map(AtAge::year),
            inputs.stream().map(Input::year),
            areaLandings.stream().map(AreaLandings::year))
        .flatMap(years -> years);
  }

  /**
   * One year of a Stock Assessment Graphs table.
   *
   * @param catchT landings and discards together
   */
  public record Summary(
      String stock,
      String component,
      int assessmentYear,
      int year,
      double ssbT,
      double meanF,
      double recruitsThousands,
      int recruitmentAge,
      double catchT,
      double landingsT) {
    /** Of a whole stock, assessed in a year that is not stated. */
    public Summary(
        String stock,
        int year,
        double ssbT,
        double meanF,
        double recruitsThousands,
        int recruitmentAge,
        double catchT,
        double landingsT) {
      this(stock, "", 0, year, ssbT, meanF, recruitsThousands, recruitmentAge, catchT, landingsT);
    }
  }

  /** One age in one year. Rates are per year, and numbers are those on 1 January. */
  public record AtAge(
      String stock,
      String component,
      int assessmentYear,
      int year,
      int age,
      double f,
      double m,
      double numbersThousands,
      double weightKg) {
    /** Of a whole stock, assessed in a year that is not stated. */
    public AtAge(
        String stock,
        int year,
        int age,
        double f,
        double m,
        double numbersThousands,
        double weightKg) {
      this(stock, "", 0, year, age, f, m, numbersThousands, weightKg);
    }
  }

  /**
   * The limits and targets that belong to one assessment.
   *
   * @param fAges the ages over which F is averaged, such as "2-4"; empty when not stated
   */
  public record ReferencePoints(
      String stock,
      String component,
      int assessmentYear,
      String fAges,
      double fMsy,
      double fPa,
      double fLim,
      double bLimT,
      double bPaT,
      double msyBtriggerT) {}

  /** What an assessment is fed by year and age. */
  public enum Quantity {
    CATCH_THOUSANDS,
    CATCH_WEIGHT_KG,
    LANDED_THOUSANDS,
    LANDED_FRACTION,
    LANDED_WEIGHT_KG,
    DISCARD_WEIGHT_KG,
    STOCK_WEIGHT_KG,
    MATURITY,
    M,
    F_BEFORE_SPAWNING,
    M_BEFORE_SPAWNING,
    SURVEY_INDEX
  }

  /** An observation. Its component may also be a part of the catch, or the name of a survey. */
  public record Input(
      String stock, String component, Quantity quantity, int year, int age, double value) {}

  /**
   * What was landed from a substock's area, of whichever substock.
   *
   * @param quarter 1 to 4, or 0 for the whole year
   */
  public record AreaLandings(
      String stock, String component, int year, int quarter, double landingsT) {}
}
