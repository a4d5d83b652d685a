package gadus.model.cod;

import org.jspecify.annotations.Nullable;

/**
 * Where an ensemble's members begin, under one set of parameters.
 *
 * @param state the fish before chance begins
 * @param guide their later years with no chance; null unless the fit is conditioned
 */
public record ChanceStart(CodState state, @Nullable CodRun guide) {
  /** A conditioned stock forgets what came before this many years. */
  private static final int SPIN_UP_YEARS = 15;

  /** Chance begins where the fit ends, even when the projection begins later. */
  public static ChanceStart of(
      CodModel model, CodParameters parameters, Outlook outlook, int firstYear, int lastYear) {
    CodSetup setup = model.setup;
    if (!setup.conditioned()) {
      int lastCertainYear = Math.min(setup.lastYear(), firstYear - 1);
      return new ChanceStart(
          model.start(parameters, outlook).run(lastCertainYear, Chance.NONE).end(), null);
    }
    int lastCertainYear = Math.min(setup.firstChanceYear(), firstYear) - 1;
    CodState state =
        model
            .start(
                parameters,
                outlook,
                Math.max(CodSetup.SPIN_UP_YEAR, lastCertainYear - SPIN_UP_YEARS))
            .run(lastCertainYear, Chance.NONE)
            .end();
    return new ChanceStart(state, state.run(lastYear, Chance.NONE));
  }
}
