package gadus.scenario.question;

import static gadus.scenario.question.JsonFields.key;

import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSpecies;
import gadus.model.data.Rig;
import gadus.model.data.Species;
import gadus.model.sweptarea.CatchParameters;
import gadus.model.sweptarea.CatchParameters.Dimension;
import gadus.model.sweptarea.CatchParameters.Efficiency;
import gadus.model.sweptarea.CatchParameters.Trait;
import gadus.model.sweptarea.Redistribution;
import gadus.scenario.question.SweptAreaSettings.Catchability;
import gadus.scenario.question.SweptAreaSettings.Raising;
import java.util.Optional;

/** Reads a scenario's swept_area object. */
final class SweptAreaJson {
  private SweptAreaJson() {}

  static SweptAreaSettings read(JsonFields json) {
    SweptAreaSettings usual = SweptAreaSettings.DEFAULT;
    Catchability catchability =
        json.get("catchability").choice(Catchability.values()).orElse(usual.catchability());
    JsonFields interval = json.get("redistribution");
    Redistribution redistribution =
        interval.node().asText().equals("annual")
            ? Redistribution.YEARLY
            : interval.choice(Redistribution.values()).orElse(usual.redistribution());
    Raising raising = json.get("raising").choice(Raising.values()).orElse(usual.raising());
    Double eurocutterShare = json.get("eurocutter_share").number(0, 1).orElse(null);
    CatchParameters parameters = withTrawls(catchability.parameters(), json.get("trawls"));
    parameters = withEfficiency(parameters, json.get("efficiency"));
    JsonFields species = json.get("species");
    for (String name : species.names()) {
      parameters = withTraits(parameters, name, species.get(name));
    }
    return new SweptAreaSettings(
        catchability, redistribution, raising, eurocutterShare, parameters);
  }

  static Optional<Double> meshMm(JsonFields json) {
    return json.number(10, 400);
  }

  private static CatchParameters withTrawls(CatchParameters parameters, JsonFields json) {
    CatchParameters edited = parameters;
    for (Rig rig : BuiltInFleet.fleets().rigs()) {
      JsonFields fields = json.get(rig.id());
      for (Dimension dimension : Dimension.values()) {
        Optional<Double> value =
            switch (dimension) {
              case SPEED_KM_PER_HOUR -> fields.get(dimension).number(0.5, 30);
              case WIDTH_M -> fields.get(dimension).number(1, 500);
              case MESH_MM -> meshMm(fields.get(dimension));
            };
        edited = edited.with(rig, dimension, value.orElse(edited.of(rig, dimension)));
      }
    }
    return edited;
  }

  private static CatchParameters withEfficiency(CatchParameters parameters, JsonFields json) {
    CatchParameters edited = parameters;
    for (Efficiency row : Efficiency.values()) {
      edited = edited.with(row, json.get(row).number(0, 0.999).orElse(edited.of(row)));
    }
    return edited;
  }

  private static CatchParameters withTraits(
      CatchParameters parameters, String name, JsonFields json) {
    Optional<Species> species = json.parsed(node -> BuiltInSpecies.catalogue().parse(name));
    if (species.isEmpty()) {
      return parameters;
    }
    int id = species.get().aphiaId();
    CatchParameters edited = parameters;
    for (Trait trait : Trait.values()) {
      Optional<Double> value = trait(json.get(trait), trait);
      edited = value.isPresent() ? edited.with(id, trait, value.get()) : edited;
    }
    need(edited, id, json, Trait.BEAM_SELECTION_FACTOR, Trait.BEAM_SELECTION_RANGE_CM);
    need(edited, id, json, Trait.BEAM_SELECTION_RANGE_CM, Trait.BEAM_SELECTION_FACTOR);
    need(edited, id, json, Trait.OTTER_SELECTION_FACTOR, Trait.OTTER_SELECTION_RANGE_CM);
    need(edited, id, json, Trait.OTTER_SELECTION_RANGE_CM, Trait.OTTER_SELECTION_FACTOR);
    need(edited, id, json, Trait.HIGH_GRADING_CM, Trait.LANDING_SIZE_CM);
    need(edited, id, json, Trait.PRICE_EUR_PER_KG, Trait.LANDING_SIZE_CM);
    return edited;
  }

  private static Optional<Double> trait(JsonFields json, Trait trait) {
    return switch (trait) {
      case BEAM_SELECTION_FACTOR, OTTER_SELECTION_FACTOR -> json.number(0.1, 10);
      case BEAM_SELECTION_RANGE_CM, OTTER_SELECTION_RANGE_CM -> json.number(0.1, 50);
      case LANDING_SIZE_CM, HIGH_GRADING_CM -> json.number(0, 200);
      case PRICE_EUR_PER_KG -> json.number(0, 1000);
    };
  }

  /** Refuses a trait that would do nothing without another. */
  private static void need(
      CatchParameters parameters, int aphiaId, JsonFields json, Trait given, Trait needed) {
    if (!Double.isNaN(parameters.of(aphiaId, given))
        && Double.isNaN(parameters.of(aphiaId, needed))) {
      json.refuse("gives " + key(given) + ", so it needs " + key(needed) + " too");
    }
  }
}
