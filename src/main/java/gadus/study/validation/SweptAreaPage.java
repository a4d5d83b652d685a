package gadus.study.validation;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;

/** The manual's page of {@link SweptAreaChecks}. */
public final class SweptAreaPage {
  private static final String PAGE =
      """
      # Validation of the swept-area model

      The [swept-area model](../models/swept-area.md) with `"catchability": "paper"`, beside Piet et al. (2009).
      [Another page](records.md) sets the default level beside the records. This one is written by this command, from the files of Couce et al. (2020), ICES DATRAS (NS-IBTS 2001-2013),
      the ICES assessments and STECF's landings of 2014-2016:

      ```
      gadus validate swept-area --effort FILE --survey FILE... --assessment FILE --landings FILE... \\
          --page docs/validation/swept-area.md
      ```

      %s

      ## Agreement with Table 4

      The paper used the surveys of 1998-2004, another effort database, and a beam trawl survey for flatfish. Here all fish
      come from the otter trawl survey, which catches few sole. Inshore beam hours count as eurocutters.

      %s
      Percent of each species' biomass caught in a year, with raising, as Gadus / Table 4. A species that is missing was not
      caught in those survey years.

      %s
      ## A separate calculation

      The same equations were worked through apart from this code: effort of 1998-2004, the third-quarter survey of 2004, no
      raising, no eurocutters.

      Sole differs because over 40%% of its surveyed biomass is in 32F1, the outer Thames. The coastline gives that rectangle
      3,423 km² of sea. ETOPO5 stores its sandbanks as land and gives about 2,600 km², on which the same hours sweep more often.
      With that area Gadus is within the tolerance, as `SweptAreaValidationTest` shows.

      %s
      ## Sensitivities

      Each is the percent removed, as a percent of the standard run's. An efficiency of 1 is run as 0.999. For redistribution
      the paper says that a yearly interval lowers mortality by up to 20%%, most for plaice and sole, and that a weekly one
      changes next to nothing. With effort following revenue it has cod at 192%%, most others at 140-160%% and plaice a little
      under 100%%. Gadus does not reproduce that order.

      %s
      ## Landings

      Predicted trawl landings beside the recorded ones, in the rectangles that have both effort and hauls. The
      records cover all gears but omit Norway. The raising factors come from assessments that use catch totals, so they are
      partly fitted for cod, haddock, whiting, plaice and sole. The other species borrow their factors.

      %s
      ## The starter data

      The modelled surfaces beside the imported data, by rectangle. Years marked `compared` were left out of the fit, though
      they resemble the years in it.

      %s""";

  private SweptAreaPage() {}

  public static String of(List<Check> checks) {
    return PAGE.formatted(
        CheckTable.ROLES,
        CheckTable.markdown(Check.section("Agreement", checks)),
        table4(Check.section("Table 4", checks)),
        CheckTable.markdown("Separate", Check.section("Separate calculation", checks)),
        CheckTable.markdown(Check.section("Sensitivity", checks)),
        CheckTable.markdown("Recorded", Check.section("Landings", checks)),
        CheckTable.markdown("From imported data", Check.section("Starter", checks)));
  }

  /** The checks come in threes: beam, otter and total. */
  private static String table4(List<Check> checks) {
    StringBuilder table =
        new StringBuilder("| Species | Beam | Otter | Total |\n|---|--:|--:|--:|\n");
    for (List<Check> row : Lists.partition(checks, 3)) {
      String name = row.get(0).name();
      table.append("| ").append(name, 0, name.lastIndexOf(','));
      row.forEach(
          c ->
              table.append(String.format(Locale.ROOT, " | %.0f / %.0f", c.value(), c.reference())));
      table.append(" |\n");
    }
    return table.toString();
  }
}
