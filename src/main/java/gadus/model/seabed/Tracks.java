package gadus.model.seabed;

import gadus.model.data.EffortPattern;
import gadus.model.data.Fleet;
import gadus.model.fleet.EffortField;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where each towed fleet fishes inside a rectangle, and how much seabed an hour of it sweeps. */
public final class Tracks {
  /** A fleet's shares of a rectangle's effort by square; null where no c-squares place it. */
  public interface Pattern {
    double @Nullable [] shares(Fleet fleet, IcesRectangle rectangle);
  }

  private final Ground ground;
  private final List<Fleet> fleets;

  /** By rectangle, then fleet, then square: the share of the fleet's hours on each point of sea. */
  private final double[][][] perPoint = new double[IcesRectangle.COUNT][][];

  private final float[] sweptScale = new float[CSquare.COUNT];
  private double placedKm2;
  private double evenKm2;

  /**
   * Where a layer of swept-area ratios covers a rectangle, each square's swept area is scaled to
   * give that ratio under the usual effort. Elsewhere it is the hours times the fleet's rate.
   *
   * @param usual the effort before any measure
   */
  public Tracks(Ground ground, EffortField usual, Pattern pattern, List<EffortPattern> ratios) {
    this.ground = ground;
    fleets = usual.fleets().all().stream().filter(Fleet::bottomTowed).toList();
    Arrays.fill(sweptScale, 1);
    for (IcesRectangle rectangle : ground.sea().rectangles()) {
      if (usual.isKnown(rectangle)) {
        place(rectangle, usual, pattern);
      }
    }
    recorded(ratios).forEach((rectangle, ratio) -> scale(rectangle, ratio, usual));
  }

  private void place(IcesRectangle rectangle, EffortField usual, Pattern pattern) {
    long[] sea = ground.sea().masks(rectangle);
    double[] km2 = new double[sea.length];
    Arrays.setAll(km2, i -> ground.km2(CSquare.first(rectangle) + i, sea[i]));
    double[] even = perPoint(km2, sea);
    double[][] all = new double[fleets.size()][];
    for (int f = 0; f < all.length; f++) {
      double[] shares = pattern.shares(fleets.get(f), rectangle);
      double[] placed = shares == null ? even : perPoint(shares, sea);
      boolean isEven = shares == null || Arrays.stream(placed).sum() == 0;
      all[f] = isEven ? even : placed;
      double swept =
          Trawling.hours(usual, fleets.get(f), rectangle) * fleets.get(f).seabedKm2PerHour();
      evenKm2 += isEven ? swept : 0;
      placedKm2 += isEven ? 0 : swept;
    }
    perPoint[rectangle.index()] = all;
  }

  private static double[] perPoint(double[] amounts, long[] sea) {
    double total = 0;
    for (int i = 0; i < sea.length; i++) {
      total += sea[i] == 0 ? 0 : amounts[i];
    }
    double[] shares = new double[sea.length];
    for (int i = 0; i < sea.length && total > 0; i++) {
      shares[i] = sea[i] == 0 ? 0 : amounts[i] / total / Long.bitCount(sea[i]);
    }
    return shares;
  }

  /** The mean over a layer's years. Of layers that share a square, the larger ratio stands. */
  private static Map<IcesRectangle, double[]> recorded(List<EffortPattern> layers) {
    Map<IcesRectangle, double[]> ratios = new TreeMap<>();
    for (EffortPattern layer : layers) {
      // A layer that names no gear gives its whole ratio to each of the two groups of trawls.
      double copies = Math.max(1, layer.years().size()) * (layer.byGear() ? 1 : 2);
      Map<CSquare, Double> own = new TreeMap<>();
      for (EffortPattern.Square square : layer.squares()) {
        CSquare.at(square.lon(), square.lat())
            .ifPresent(at -> own.merge(at, square.intensity() / copies, Double::sum));
      }
      own.forEach(
          (square, ratio) -> {
            double[] all =
                ratios.computeIfAbsent(square.rectangle(), r -> new double[CSquare.PER_RECTANGLE]);
            int i = square.index() % CSquare.PER_RECTANGLE;
            all[i] = Math.max(all[i], ratio);
          });
    }
    return ratios;
  }

  private void scale(IcesRectangle rectangle, double[] ratios, EffortField usual) {
    if (!isKnown(rectangle)) {
      return;
    }
    double[] sweptPerPoint = new double[ratios.length];
    for (int f = 0; f < fleets.size(); f++) {
      double swept =
          Trawling.hours(usual, fleets.get(f), rectangle) * fleets.get(f).seabedKm2PerHour();
      for (int i = 0; i < ratios.length; i++) {
        sweptPerPoint[i] += swept * perPoint(rectangle, f)[i];
      }
    }
    for (int i = 0; i < ratios.length; i++) {
      int square = CSquare.first(rectangle) + i;
      if (sweptPerPoint[i] > 0) {
        sweptScale[square] = (float) (ratios[i] * ground.km2(square, 1) / sweptPerPoint[i]);
      }
    }
  }

  public Ground ground() {
    return ground;
  }

  /** The share of the usual swept area that c-squares place. The rest is even over rectangles. */
  public double placedShare() {
    return placedKm2 > 0 ? placedKm2 / (placedKm2 + evenKm2) : 0;
  }

  List<Fleet> fleets() {
    return fleets;
  }

  boolean isKnown(IcesRectangle rectangle) {
    return perPoint[rectangle.index()] != null;
  }

  /** The fleet is by its place in {@link #fleets}. Not to be changed. */
  double[] perPoint(IcesRectangle rectangle, int fleet) {
    return perPoint[rectangle.index()][fleet];
  }

  double sweptScale(int square) {
    return sweptScale[square];
  }
}
