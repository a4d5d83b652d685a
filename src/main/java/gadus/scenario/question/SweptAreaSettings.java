package gadus.scenario.question;

import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.Redistribution;
import org.jspecify.annotations.Nullable;

/**
 * The assumptions of the swept-area model, which hold for baseline and scenario alike.
 *
 * @param eurocutterShare of beam hours, everywhere; null to count the inshore hours as eurocutters
 */
public record SweptAreaSettings(
    Redistribution redistribution,
    Raising raising,
    @Nullable Double eurocutterShare,
    CatchParameters parameters) {

  static final SweptAreaSettings DEFAULT =
      new SweptAreaSettings(Redistribution.MONTHLY, Raising.NONE, null, CatchParameters.PAPER);

  /** Whether the survey's lengths are corrected for the small fish that it misses. */
  public enum Raising {
    NONE,
    ASSESSMENT
  }
}
