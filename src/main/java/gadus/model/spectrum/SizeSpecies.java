package gadus.model.spectrum;

import gadus.model.spectrum.SpectrumParameters.Symbol;

/** One of the 13 species, each defined by its L∞. Arrays are indexed by length in cm. */
final class SizeSpecies {
  static final int RECRUIT_CM = 5;

  final int asymptoticCm;
  final double[] f;

  /** The mean number in each class (eq. 3), as of the last {@link #settle}. */
  final double[] fish;

  double recruits;
  double ssbT;

  private final double[] yearsInClass;
  private final double m1;
  private final double matureAboveCm;
  private final double logRecruitScale;
  private final double phi;

  SizeSpecies(int asymptoticCm, SpectrumParameters p, SpectrumFishing fishing) {
    this.asymptoticCm = asymptoticCm;
    double k = p.get(Symbol.ALPHA) * Math.pow(asymptoticCm, -p.get(Symbol.BETA));
    m1 = p.get(Symbol.TAU) * k;
    matureAboveCm = p.get(Symbol.H) * asymptoticCm;
    logRecruitScale = p.get(Symbol.RHO) + p.get(Symbol.THETA) * Math.log(asymptoticCm);
    phi = p.get(Symbol.PHI);
    f = new double[asymptoticCm];
    fish = new double[asymptoticCm];
    yearsInClass = new double[asymptoticCm];
    double halfSelectedCm = p.get(Symbol.DELTA) * asymptoticCm;
    double steepness = p.get(Symbol.GAMMA);
    for (int cm = RECRUIT_CM; cm < asymptoticCm; cm++) {
      f[cm] = fishing.f(asymptoticCm, cm) / (1 + Math.exp(steepness * (halfSelectedCm - cm)));
      // Infinite in the last class, which no fish outgrows.
      yearsInClass[cm] = -Math.log((asymptoticCm - cm - 1.0) / (asymptoticCm - cm)) / k;
    }
  }

  static double weightT(int cm) {
    return 1e-8 * cm * cm * cm;
  }

  /** Finds the numbers at which recruitment (eq. 7) just replaces the stock, under a given M2. */
  void settle(double[] m2) {
    double alive = 1;
    double ssbPerRecruitT = 0;
    for (int cm = RECRUIT_CM; cm < asymptoticCm; cm++) {
      double z = f[cm] + m1 + m2[cm];
      double next = alive * Math.exp(-z * yearsInClass[cm]);
      fish[cm] = (alive - next) / z;
      ssbPerRecruitT += cm > matureAboveCm ? fish[cm] * weightT(cm) : 0;
      alive = next;
    }
    // R = scale * (R * SSB per recruit)^phi, solved for R.
    recruits = Math.pow(Math.exp(logRecruitScale) * Math.pow(ssbPerRecruitT, phi), 1 / (1 - phi));
    ssbT = recruits * ssbPerRecruitT;
    for (int cm = RECRUIT_CM; cm < asymptoticCm; cm++) {
      fish[cm] *= recruits;
    }
  }
}
