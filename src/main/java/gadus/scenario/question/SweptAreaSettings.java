package gadus.scenario.question;

import gadus.builtin.BuiltInValue;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Redistribution;
import org.jspecify.annotations.Nullable;

/**
 * The assumptions of the swept-area model, which hold for baseline and scenario alike.
 *
 * @param eurocutterShare of beam hours, everywhere; null to count the inshore hours as eurocutters
 */
public record SweptAreaSettings(
    Catchability catchability,
    Redistribution redistribution,
    Raising raising,
    @Nullable Double eurocutterShare,
    CatchParameters parameters) {

  static final SweptAreaSettings DEFAULT =
      new SweptAreaSettings(
          Catchability.ASSESSED,
          Redistribution.MONTHLY,
          Raising.NONE,
          null,
          Catchability.ASSESSED.parameters());

  /** What sets the level of mortality. */
  public enum Catchability {
    /** The assessments, on a robust fish distribution and at recent prices. */
    ASSESSED,
    /** Piet et al. (2009) as printed, on plain survey means. */
    PAPER;

    private static final CatchParameters RECENT = BuiltInValue.repriced(CatchParameters.PAPER);

    /** Before any edit. */
    public CatchParameters parameters() {
      return this == PAPER ? CatchParameters.PAPER : RECENT;
    }
  }

  /** Whether the survey's lengths are corrected for the small fish that it misses. */
  public enum Raising {
    NONE,
    ASSESSMENT
  }
}
