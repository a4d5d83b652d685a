package gadus.model.fleet;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What becomes of the hours that a closure takes. Each rule is one record here. */
public sealed interface Displacement {
  Displacement REMOVED = new Removed();
  Displacement CPUE = new Cpue();
  Displacement EFFORT = new RemainingEffort();
  Displacement NEARBY = new Nearby();
  Displacement REVENUE = new Revenue();

  /** In the order in which they are offered. */
  List<Displacement> ALL = List.of(REMOVED, CPUE, EFFORT, NEARBY, REVENUE);

  /** The name in JSON. */
  String key();

  /** Empty if the hours go nowhere. */
  Optional<Pull> pull();

  /**
   * What draws the hours.
   *
   * @param fades whether the weight falls with the distance by sea from where they were
   */
  record Pull(ToDoubleFunction<Ground> weight, boolean fades) {}

  /**
   * A rectangle in which a fleet fishes, as that fleet sees it in one month.
   *
   * @param openShare of its sea
   * @param codCatch its whole sea area times the cod catch per hour
   * @param targetsEur the value of the fleet's target species in its whole sea
   */
  record Ground(double remainingHours, double openShare, double codCatch, double targetsEur) {
    /**
     * For boats that are barred from a share of its sea, and whose hours are outside that share.
     */
    Ground without(double barredShare) {
      return new Ground(
          barredShare < 1 ? remainingHours : 0,
          openShare * (1 - barredShare),
          codCatch,
          targetsEur);
    }
  }

  /** They leave the fishery: variant b of Andrews et al. (2006). */
  record Removed() implements Displacement {
    @Override
    public String key() {
      return "removed";
    }

    @Override
    public Optional<Pull> pull() {
      return Optional.empty();
    }
  }

  /** They follow the cod catch per hour: variant a. */
  record Cpue() implements Displacement {
    @Override
    public String key() {
      return "cpue";
    }

    @Override
    public Optional<Pull> pull() {
      return Optional.of(new Pull(ground -> ground.openShare * ground.codCatch, false));
    }
  }

  /** They follow the hours that remain. */
  record RemainingEffort() implements Displacement {
    @Override
    public String key() {
      return "effort";
    }

    @Override
    public Optional<Pull> pull() {
      return Optional.of(new Pull(Ground::remainingHours, false));
    }
  }

  /** They follow the hours that remain, fading with the distance by sea. */
  record Nearby() implements Displacement {
    @Override
    public String key() {
      return "nearby";
    }

    @Override
    public Optional<Pull> pull() {
      return Optional.of(new Pull(Ground::remainingHours, true));
    }
  }

  /** They follow the value of the fleet's target species. */
  record Revenue() implements Displacement {
    @Override
    public String key() {
      return "revenue";
    }

    @Override
    public Optional<Pull> pull() {
      return Optional.of(new Pull(ground -> ground.openShare * ground.targetsEur, false));
    }
  }
}
