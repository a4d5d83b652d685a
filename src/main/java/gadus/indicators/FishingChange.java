package gadus.indicators;

import gadus.data.Gear;

/** What a scenario does to swept-area F, as scenario over baseline. NaN where there are no fish. */
public interface FishingChange {
  int firstYear();

  int lastYear();

  double fRatio(int year, int aphiaId, Gear gear);

  /** Over all species and both trawls. */
  double fRatioAtLength(int year, int lengthCm);
}
