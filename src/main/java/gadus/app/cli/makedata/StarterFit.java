package gadus.app.cli.makedata;

import gadus.builtin.BuiltInFish;
import gadus.builtin.BuiltInFleet;
import gadus.builtin.BuiltInSea;
import gadus.builtin.StarterLengths;
import gadus.builtin.StarterSurface;
import gadus.model.data.Gear;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.RecordedEffort;
import gadus.model.grid.IcesRectangle;
import gadus.model.sweptarea.SpeciesBiomass;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Fits the starter surfaces to imported effort and surveys. */
final class StarterFit {
  private static final double EFFORT_RIDGE = 1e-4;
  static final double FISH_RIDGE = 5e-4;

  /** Smoother surfaces than the plain fit's put sole and saithe nearer to their landings. */
  static final double ROBUST_FISH_RIDGE = 1e-2;

  /** The share of biomass cut from each end of the lengths, where misrecorded fish lie. */
  private static final double TAIL = 0.002;

  private StarterFit() {}

  static BuiltInFleet.GroupSurfaces effort(RecordedEffort recorded) {
    EffortField field = recorded.field(rectangle -> 0);
    List<IcesRectangle> coverage = StarterSurface.effortCoverage();
    List<IcesRectangle> known = coverage.stream().filter(field::isKnown).toList();
    return new BuiltInFleet.GroupSurfaces(
        recorded.firstYear(),
        recorded.lastYear(),
        surface(known, coverage, r -> field.hours(Gear.BEAM, r), EFFORT_RIDGE),
        surface(known, coverage, r -> field.hours(Gear.OTTER, r), EFFORT_RIDGE));
  }

  /** The stock must lie inside the starter fish's coverage. */
  static BuiltInFish.Fish fish(SpeciesBiomass stock, Set<IcesRectangle> surveyed, double ridge) {
    List<IcesRectangle> seen = surveyed.stream().sorted().toList();
    return new BuiltInFish.Fish(
        stock.species().name(),
        surface(seen, StarterSurface.fishCoverage(), stock::tonnes, ridge),
        lengths(stock, seen));
  }

  /** The total is set so that the rectangles with data keep their sum. */
  private static StarterSurface surface(
      List<IcesRectangle> seen,
      List<IcesRectangle> coverage,
      ToDoubleFunction<IcesRectangle> amount,
      double ridge) {
    double[] observed = seen.stream().mapToDouble(amount).toArray();
    List<Double> coefficients =
        new ShareFit()
            .add(
                seen.stream().map(StarterSurface::terms).toArray(double[][]::new),
                seen.stream().mapToDouble(BuiltInSea.grid()::seaKm2).toArray(),
                observed)
            .coefficients(ridge);
    double[] shares = new StarterSurface(1, coefficients).over(coverage);
    double total =
        Arrays.stream(observed).sum() / seen.stream().mapToDouble(r -> shares[r.index()]).sum();
    return new StarterSurface(Math.round(total * 100) / 100.0, coefficients);
  }

  private static StarterLengths lengths(SpeciesBiomass stock, List<IcesRectangle> seen) {
    int shortest = Math.max(1, quantileCm(stock, TAIL));
    int longest = Math.max(shortest, quantileCm(stock, 1 - TAIL));
    StarterLengths range = new StarterLengths(shortest, longest, List.of());
    double[] even = IntStream.rangeClosed(shortest, longest).mapToDouble(cm -> 1).toArray();
    ShareFit fit = new ShareFit();
    for (IcesRectangle rectangle : seen) {
      fit.add(
          range.terms(rectangle),
          even,
          IntStream.rangeClosed(shortest, longest)
              .mapToDouble(cm -> stock.tonnes(rectangle, cm))
              .toArray());
    }
    return new StarterLengths(shortest, longest, fit.coefficients(FISH_RIDGE));
  }

  private static int quantileCm(SpeciesBiomass stock, double share) {
    double leftT = share * stock.tonnes();
    int[] lengthsCm = stock.lengthsCm();
    int i = 0;
    while (i < lengthsCm.length - 1 && leftT > stock.tonnes(lengthsCm[i])) {
      leftT -= stock.tonnes(lengthsCm[i++]);
    }
    return lengthsCm[i];
  }
}
