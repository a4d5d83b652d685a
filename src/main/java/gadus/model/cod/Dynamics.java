package gadus.model.cod;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/** A model with its parameters chosen. The arrays are by cell. */
@SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
record Dynamics(
    CodModel model,
    Habitat habitat,
    Environment environment,
    double[] catchability,
    double[] nurseryKm2,
    Supplier<Dispersal> dispersal) {
  Dynamics(
      CodModel model,
      Habitat habitat,
      Environment environment,
      double[] catchability,
      double[] nurseryKm2) {
    this(
        model,
        habitat,
        environment,
        catchability,
        nurseryKm2,
        Suppliers.memoize(
            () -> new Dispersal(habitat, environment.in(model.setup.lastYear(), Chance.NONE))));
  }
}
