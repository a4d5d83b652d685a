package gadus.model.spectrum;

import gadus.model.spectrum.SpectrumParameters.Symbol;
import java.util.function.IntToDoubleFunction;

/** F a year on fully selected fish; the selection curve of eq. 4 is applied to it. */
@FunctionalInterface
public interface SpectrumFishing {
  /** Species up to this L∞ are the sandeel-like ones of the industrial fishery. */
  int SMALL_SPECIES_CM = 20;

  double f(int asymptoticCm, int lengthCm);

  /** The overall F with the species factor of eq. 5. */
  static SpectrumFishing overall(SpectrumParameters parameters) {
    double f = parameters.get(Symbol.F);
    double kappa = parameters.get(Symbol.KAPPA);
    return (asymptoticCm, lengthCm) -> f * (1 + kappa * (asymptoticCm - 70));
  }

  /** One F for the two small species and another for the rest. */
  static SpectrumFishing bySize(double smallF, double largeF) {
    return (asymptoticCm, lengthCm) -> asymptoticCm <= SMALL_SPECIES_CM ? smallF : largeF;
  }

  /** This fishing with one factor on the two small species, and one by length on the rest. */
  default SpectrumFishing times(double smallFactor, IntToDoubleFunction factorAtLengthCm) {
    return (asymptoticCm, lengthCm) ->
        f(asymptoticCm, lengthCm)
            * (asymptoticCm <= SMALL_SPECIES_CM
                ? smallFactor
                : factorAtLengthCm.applyAsDouble(lengthCm));
  }
}
