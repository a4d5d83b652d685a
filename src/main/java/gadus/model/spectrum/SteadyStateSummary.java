package gadus.model.spectrum;

import static gadus.model.spectrum.SizeSpecies.RECRUIT_CM;
import static gadus.model.spectrum.SizeSpecies.weightT;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sums the species of a solved model into the figures that the paper reports. */
final class SteadyStateSummary {
  private static final double G_PER_T = 1e6;

  private SteadyStateSummary() {}

  static SteadyState of(List<SizeSpecies> all, double[] fish, double[] m2) {
    List<SteadyState.Species> species = all.stream().map(SteadyStateSummary::summarise).toList();
    double biomassT = species.stream().mapToDouble(SteadyState.Species::biomassT).sum();
    double catchT = species.stream().mapToDouble(SteadyState.Species::catchT).sum();
    double caught = all.stream().mapToDouble(one -> sum(one, cm -> one.f[cm])).sum();
    SpectrumLine line = SpectrumLine.through(cm -> fish[cm]);
    return new SteadyState(
        line.slopePerCm(),
        line.intercept(),
        line.rSquared(),
        biomassT,
        catchT,
        all.stream().mapToDouble(one -> sum(one, cm -> m2[cm] * weightT(cm))).sum(),
        G_PER_T * biomassT / all.stream().mapToDouble(one -> sum(one, cm -> 1)).sum(),
        G_PER_T * catchT / caught,
        meanAsymptoticCm(all, 10),
        meanAsymptoticCm(all, 30),
        species,
        IntStream.range(RECRUIT_CM, fish.length)
            .mapToObj(cm -> new SteadyState.LengthClass(cm, fish[cm], m2[cm]))
            .toList());
  }

  private static SteadyState.Species summarise(SizeSpecies one) {
    return new SteadyState.Species(
        one.asymptoticCm,
        sum(one, SizeSpecies::weightT),
        one.ssbT,
        sum(one, cm -> one.f[cm] * weightT(cm)),
        one.recruits);
  }

  private static double meanAsymptoticCm(List<SizeSpecies> all, int fromCm) {
    double weighted = 0;
    double total = 0;
    for (SizeSpecies one : all) {
      double fish = sum(one, cm -> cm >= fromCm ? 1 : 0);
      weighted += fish * one.asymptoticCm;
      total += fish;
    }
    return weighted / total;
  }

  private static double sum(SizeSpecies one, IntToDoubleFunction perFish) {
    double sum = 0;
    for (int cm = RECRUIT_CM; cm < one.asymptoticCm; cm++) {
      sum += one.fish[cm] * perFish.applyAsDouble(cm);
    }
    return sum;
  }
}
