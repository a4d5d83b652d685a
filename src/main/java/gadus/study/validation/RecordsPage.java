package gadus.study.validation;

import java.util.List;
import java.util.function.BiFunction;

/** The manual's page of {@link RecordsChecks}. */
public final class RecordsPage {
  private static final String PAGE =
      """
      # Mortality, money and effort beside the records

      A scenario's baseline, with the default settings, beside what was assessed and recorded. It is run on the starter
      data, and again with both ICES VMS layers and the NS-IBTS of 2004-2013 imported. This command writes the page:

      ```
      gadus validate records --vms FILE... --survey FILE... --effort FILE --page docs/validation/records.md
      ```

      %s None of these figures is an independent test.

      ## Fishing mortality

      ICES's F is the mean of 2020-2022. These species are [held to it](../models/swept-area.md#the-level), so they must
      agree.

      %s
      ## Landings

      In tonnes a year, beside ICES's landings of each stock in 2020-2022. They follow from the assessed F, spawning stock
      and share discarded, and from the survey's lengths. The tolerance is a factor of 1.6.

      %s
      ## Species with no assessed F

      Catches in tonnes a year, beside [the records](../../gis-data/recorded-catches.csv) to which the starter data are held.
      Imports take the starter's factors, so they can miss; the tolerance is a factor of 2. Cuckoo ray takes the other rays' factor.

      %s
      Each assessed species is left out in turn, and given the catchability of the other flatfish or roundfish. This is the factor
      by which its F is then typically out, which must be less than at the paper's level.

      %s
      ## No rectangle dominates

      The rectangle with the greatest share of each species' predicted landings in subarea 4. The share of catches that is
      capped, and the pooling of quarters, were chosen with these figures in view.

      %s
      ## Value

      In millions of euros a year in subarea 4, beside ICES WGMIXFISH's mean of 2021-2023. The Nephrops fleet is set beside
      the TR2 gears; the smaller meshes are mostly the industrial fishery's, and are not valued.

      %s
      ## Starter effort

      The overlap with the VMS layers is the sum, over all rectangles, of the smaller of the two shares of MW-hours.

      %s
      ## The cod box of 2001

      Part of the North Sea was closed from 14 February to 30 April 2001. The recorded change is that in the beam hours of
      Couce et al. (2020), against the mean of 2000 and 2002. "North" is the open sea north of 57 N. The list of closed
      rectangles was not checked against the regulation.
      `nearby` was chosen as the page's first rule because of this test. Its tolerance is the standard deviation of
      the same change in other years.

      %s""";

  private RecordsPage() {}

  public static String of(List<Check> checks) {
    BiFunction<String, String, String> table =
        (title, heading) -> CheckTable.markdown(heading, Check.section(title, checks));
    return PAGE.formatted(
        CheckTable.ROLES,
        table.apply("F", "Published"),
        table.apply("Landings", "Published"),
        table.apply("Catches", "Recorded"),
        table.apply("Related", "Reference"),
        table.apply("Rectangles", "Reference"),
        table.apply("Value", "Recorded"),
        table.apply("Overlap", "Reference"),
        table.apply("Cod box", "Recorded"));
  }
}
