package gadus.scenario.engine;

import gadus.builtin.BuiltInSpecies;
import gadus.model.BadInputException;
import gadus.model.cod.CodSetup;
import gadus.model.data.Species;
import gadus.model.sweptarea.SpeciesBiomass;
import gadus.scenario.question.Inputs;
import gadus.scenario.question.Scenario;
import gadus.scenario.results.Comparison;
import gadus.scenario.results.SpeciesLevel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A scenario that has been run: what its results, cautions and layers are all read from. */
public record Run(
    Scenario scenario, Fishery fishery, Measures measures, CodOutcome cod, SeabedOutcome seabed) {
  public static Run of(Scenario scenario, Inputs inputs, Fishery fishery) {
    Measures measures = new Measures(scenario, inputs, fishery);
    return new Run(
        scenario,
        fishery,
        measures,
        fishery.cod().project(measures),
        new SeabedOutcome(fishery, measures));
  }

  /** The fleets and fish of a year; by default the first with the most closures in force. */
  public Comparison in(@Nullable Integer year) {
    Comparison meanYear =
        measures.in(year == null ? measures.fullestYear() : checked(year)).comparison().get();
    return year != null && isPast(year) ? new PastYears(fishery).comparison(year) : meanYear;
  }

  /** Whether a year has its own recorded effort, or none, in place of the mean year's. */
  public boolean isPast(@Nullable Integer year) {
    return year != null && new PastYears(fishery).holds(year);
  }

  /** Where the effort of a year's layer comes from. */
  public String effortNote(@Nullable Integer year) {
    return year == null ? effortNote() : new PastYears(fishery).note(year);
  }

  public List<String> trawlNotes(@Nullable Integer year) {
    return Stream.concat(Stream.of(effortNote(year)), trawlNotes().stream().skip(1)).toList();
  }

  /** The year, if the scenario has it. */
  public int checked(int year) {
    if (year < CodSetup.FIRST_YEAR || year > fishery.lastYear()) {
      throw new BadInputException(
          "unknown-year",
          "year %d is outside this scenario, which runs from %d to %d"
              .formatted(year, CodSetup.FIRST_YEAR, fishery.lastYear()));
    }
    return year;
  }

  /** From the catalogue, or else from the taxa that only the survey names; cod by default. */
  public Species species(@Nullable String text) {
    String name = Objects.requireNonNullElse(text, "cod").strip();
    return fishery.fish().stocks().stream()
        .map(SpeciesBiomass::species)
        .filter(s -> s.name().equalsIgnoreCase(name) || Integer.toString(s.aphiaId()).equals(name))
        .findFirst()
        .orElseGet(() -> BuiltInSpecies.catalogue().parse(name));
  }

  public String effortNote() {
    return fishery.effortInput().label() + ".";
  }

  /** What the swept-area figures rest on. */
  public List<String> trawlNotes() {
    return List.of(effortNote(), fishery.fishInput().label() + ".");
  }

  /** Empty for a species with no data. */
  public Optional<String> levelNote(Species species) {
    return fishery
        .fish()
        .stock(species.aphiaId())
        .map(stock -> SpeciesLevel.note(species, stock.level()));
  }
}
