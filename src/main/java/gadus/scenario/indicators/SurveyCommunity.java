package gadus.scenario.indicators;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import gadus.builtin.BuiltInCommunity;
import gadus.builtin.BuiltInSpecies;
import gadus.model.BadInputException;
import gadus.model.community.Trait;
import gadus.model.data.Dataset;
import gadus.model.data.Species;
import gadus.model.data.Survey;
import gadus.model.data.Survey.Haul;
import gadus.model.grid.IcesRectangle;
import gadus.model.spectrum.SpectrumLine;
import gadus.scenario.results.Field;
import gadus.scenario.results.Layer;
import gadus.scenario.results.Layer.Column;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The Large Fish Indicator and the size-spectrum slope that a survey observed in one quarter. */
public final class SurveyCommunity {
  private static final Set<Integer> BOTTOM_FISH =
      BuiltInSpecies.catalogue().all().stream()
          .filter(species -> species.group() != Species.Group.OTHER)
          .map(Species::aphiaId)
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<Integer> MODELLED =
      BuiltInCommunity.fitted().stocks().stream()
          .filter(stock -> stock.get(Trait.SURVEY_WEIGHT) > 0)
          .map(BuiltInCommunity::aphiaId)
          .collect(Collectors.toUnmodifiableSet());

  private static final List<String> NOTES =
      List.of(
          "Observed in the imported survey, over the bottom fish of the species catalogue. Each rectangle's mean catch per hour counts equally.",
          "Weight is taken as proportional to the cube of length for every species, so the values differ from those that use each species' own relation.");

  private final int quarter;
  private final SortedMap<Integer, List<Haul>> byYear;

  /** By year. {@code lfiEightSpecies} is the 40 cm indicator of the community model's species. */
  public record Series(
      int quarter,
      List<Integer> years,
      List<Integer> hauls,
      @JsonProperty("lfi_40cm") List<Double> lfi40Cm,
      @JsonProperty("lfi_50cm") List<Double> lfi50Cm,
      List<Double> lfiEightSpecies,
      List<Double> spectrumSlope,
      List<String> notes) {}

  /** The quarter defaults to the survey's earliest: the indicator is defined on the first. */
  public SurveyCommunity(Dataset dataset, @Nullable Integer quarter) {
    if (!(dataset instanceof Survey survey)) {
      throw new BadInputException("not-a-survey", "Only a survey has community indicators.");
    }
    List<Integer> quarters =
        survey.hauls().stream().map(Haul::quarter).distinct().sorted().toList();
    int chosen = Objects.requireNonNullElse(quarter, quarters.isEmpty() ? 1 : quarters.get(0));
    if (!quarters.contains(chosen)) {
      throw new BadInputException(
          "no-hauls",
          "The survey has no haul in quarter %d, only in %s.".formatted(chosen, quarters));
    }
    this.quarter = chosen;
    byYear =
        survey.hauls().stream()
            .filter(haul -> haul.quarter() == chosen)
            .collect(groupingBy(Haul::year, TreeMap::new, Collectors.toList()));
  }

  public Series series() {
    List<Lengths> all = byYear.values().stream().map(h -> new Lengths(h, BOTTOM_FISH)).toList();
    return new Series(
        quarter,
        List.copyOf(byYear.keySet()),
        byYear.values().stream().map(List::size).toList(),
        all.stream().map(year -> year.lfi(40)).toList(),
        all.stream().map(year -> year.lfi(50)).toList(),
        byYear.values().stream().map(hauls -> new Lengths(hauls, MODELLED).lfi(40)).toList(),
        all.stream().map(Lengths::slopePerCm).toList(),
        NOTES);
  }

  /** One year, or with none all the years together. */
  public Layer layer(@Nullable Integer year) {
    List<Haul> hauls =
        year == null ? byYear.values().stream().flatMap(List::stream).toList() : byYear.get(year);
    if (hauls == null) {
      throw new BadInputException(
          "unknown-year",
          "The survey has no haul in quarter %d of %d, only in %s."
              .formatted(quarter, year, byYear.keySet()));
    }
    Map<IcesRectangle, Lengths> found = new TreeMap<>();
    byRectangle(hauls).forEach((at, its) -> found.put(at, new Lengths(its, BOTTOM_FISH)));
    String share = "Share of the weight of bottom fish that is %d cm or longer";
    return new Layer(
        "community",
        "Observed fish community, quarter " + quarter + (year == null ? "" : " of " + year),
        List.copyOf(found.keySet()),
        List.of(
            column(
                new Field("lfi_40cm", "lfi_40", "share", share.formatted(40)),
                found,
                l -> l.lfi(40)),
            column(
                new Field("lfi_50cm", "lfi_50", "share", share.formatted(50)),
                found,
                l -> l.lfi(50)),
            column(
                new Field(
                    "spectrum_slope", "slope", "per cm", "Log numbers on length, 20 to 100 cm"),
                found,
                Lengths::slopePerCm)),
        NOTES);
  }

  private static Column column(
      Field field, Map<IcesRectangle, Lengths> found, ToDoubleFunction<Lengths> figure) {
    return Column.of(
        field,
        List.copyOf(found.keySet()),
        at -> figure.applyAsDouble(Objects.requireNonNull(found.get(at))));
  }

  private static Map<IcesRectangle, List<Haul>> byRectangle(Collection<Haul> hauls) {
    return hauls.stream().collect(groupingBy(Haul::rectangle, TreeMap::new, Collectors.toList()));
  }

  /** Fish per hour by length, summed over the rectangles' means. */
  private static final class Lengths {
    private final SortedMap<Integer, Double> fishPerHour = new TreeMap<>();

    Lengths(List<Haul> hauls, Set<Integer> species) {
      for (List<Haul> here : byRectangle(hauls).values()) {
        here.stream()
            .flatMap(haul -> haul.catches().stream())
            .filter(caught -> species.contains(caught.aphiaId()))
            .forEach(
                c -> fishPerHour.merge(c.lengthCm(), c.numberPerHour() / here.size(), Double::sum));
      }
    }

    double lfi(int fromCm) {
      return weight(fishPerHour.tailMap(fromCm)) / weight(fishPerHour);
    }

    double slopePerCm() {
      return SpectrumLine.through(cm -> fishPerHour.getOrDefault(cm, 0.0)).slopePerCm();
    }

    private static double weight(Map<Integer, Double> fish) {
      return fish.entrySet().stream()
          .mapToDouble(length -> length.getValue() * Math.pow(length.getKey() + 0.5, 3))
          .sum();
    }
  }
}
