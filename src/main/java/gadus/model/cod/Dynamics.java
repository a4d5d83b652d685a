package gadus.model.cod;

/** A model with its parameters chosen. */
record Dynamics(CodModel model, Habitat habitat, Environment environment) {}
