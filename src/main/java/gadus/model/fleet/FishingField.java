package gadus.model.fleet;

import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;

/**
 * Where and when each gear fishes in one year: the E of eq. A40, before scaling.
 *
 * <p>A gear's pattern is {@code sweptRate / divisor + evenRate}. The model sets the divisor for
 * each region and year so that the baseline has the assessed F, and a scenario keeps that divisor.
 */
public interface FishingField {
  /** Every gear fishes everywhere alike, all year. */
  FishingField EVEN =
      new FishingField() {
        @Override
        public double sweptRate(Gear gear, int month, IcesRectangle rectangle) {
          return 0;
        }

        @Override
        public double evenRate(Gear gear, int month, IcesRectangle rectangle) {
          return 1;
        }
      };

  /** The swept-area rate on large cod, per year, in month 0 to 11. Zero where hours are unknown. */
  double sweptRate(Gear gear, int month, IcesRectangle rectangle);

  /**
   * Fishing that is assumed even. In the baseline it is 1 where the gear's hours are unknown and 0
   * where they are known; a scenario closes and displaces it by area.
   */
  double evenRate(Gear gear, int month, IcesRectangle rectangle);
}
