package gadus.cod;

/** A model with its parameters chosen. */
record Dynamics(CodModel model, Habitat habitat, Environment environment) {}
