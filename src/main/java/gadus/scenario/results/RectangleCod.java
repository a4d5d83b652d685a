package gadus.scenario.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cod of one rectangle, with a value for each of {@code years}. F is null off the shelf. */
public record RectangleCod(
    List<Integer> years,
    List<Double> ssbT,
    List<Double> ssbBaselineT,
    List<Double> biomassT,
    List<Double> biomassBaselineT,
    List<Double> recruitsN,
    List<Double> recruitsBaselineN,
    List<Double> eggsN,
    List<Double> eggsBaselineN,
    List<Double> catchT,
    List<Double> catchBaselineT,
    List<@Nullable Double> codF,
    @JsonProperty("cod_f_baseline") List<@Nullable Double> codFBaseline,
    List<Double> capacityT) {}
