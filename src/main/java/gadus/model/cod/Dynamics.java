package gadus.model.cod;

/** A model with its parameters chosen. The arrays are by cell. */
@SuppressWarnings("ArrayRecordComponent") // Never leaves the package, and is never compared.
record Dynamics(
    CodModel model,
    Habitat habitat,
    Environment environment,
    double[] catchability,
    double[] nurseryKm2) {}
