package gadus.model.fleet;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Suppliers;
import gadus.model.data.Gear;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Moves closed effort to the rectangles of the same region where its gear already fishes in that
 * month. Hours stay where hours are known, and fishing that is assumed even moves by open area.
 */
public final class Displacer {
  private final SeaGrid grid;
  private final List<int[]> regions;
  private final Attraction codCatch;
  private final Attraction revenue;
  private final Supplier<double[][]> nearness;

  /**
   * The effort after closures.
   *
   * @param strandedHours by trawl gear, those that had nowhere to go and so were removed
   * @param evenStranded whether that befell any fishing that is assumed even
   * @param followedEffort whether some hours followed the remaining effort, because no open ground
   *     had the cod or the surveyed value that the rule asks for
   */
  public record Result(
      EffortField field,
      Map<Gear, Double> strandedHours,
      boolean evenStranded,
      boolean followedEffort) {}

  /**
   * @param codCatch a rectangle's sea area times the cod catch per hour there
   * @param revenue the value of the gear's target species in a rectangle
   * @param kmBySea from a rectangle to each of the grid's, in their order; asked only for nearby
   * @param nearbyRangeKm the distance over which the pull of a ground falls by a factor of e
   */
  public Displacer(
      SeaGrid grid,
      Attraction codCatch,
      Attraction revenue,
      Function<IcesRectangle, double[]> kmBySea,
      double nearbyRangeKm) {
    this.grid = grid;
    this.codCatch = codCatch;
    this.revenue = revenue;
    regions =
        grid.rectangles().stream()
            .collect(groupingBy(Displacer::regionKey, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(list -> list.stream().mapToInt(IcesRectangle::index).toArray())
            .toList();
    nearness = Suppliers.memoize(() -> nearness(grid.rectangles(), kmBySea, nearbyRangeKm));
  }

  public Result apply(EffortField field, ClosedShares closed, Displacement rule) {
    Map<Gear, List<Move>> hourMoves = new EnumMap<>(Gear.class);
    Map<Gear, List<Move>> evenMoves = new EnumMap<>(Gear.class);
    Map<Gear, Double> strandedHours = new EnumMap<>(Gear.class);
    for (Gear gear : Gear.values()) {
      evenMoves.put(gear, moves(field.monthlyEvenKm2(gear), true, gear, closed, rule));
      if (gear != Gear.OTHER) {
        List<Move> moves = moves(field.monthlyHours(gear), false, gear, closed, rule);
        hourMoves.put(gear, moves);
        strandedHours.put(gear, moves.stream().mapToDouble(Move::stranded).sum());
      }
    }
    return new Result(
        field.map(
            (gear, values) -> moved(values, hourMoves.getOrDefault(gear, List.of())),
            (gear, values) -> moved(values, evenMoves.getOrDefault(gear, List.of()))),
        Map.copyOf(strandedHours),
        evenMoves.values().stream().flatMap(List::stream).anyMatch(move -> move.stranded() > 0),
        hourMoves.values().stream().flatMap(List::stream).anyMatch(move -> move.followsEffort));
  }

  /** Sea that is counted in no stock keeps its effort to itself. */
  private static String regionKey(IcesRectangle rectangle) {
    return Region.of(rectangle).map(Region::key).orElse("beside " + Region.nearest(rectangle));
  }

  /** By the indexes of source and destination. */
  private static double[][] nearness(
      List<IcesRectangle> sea, Function<IcesRectangle, double[]> kmBySea, double rangeKm) {
    double[][] nearness = new double[IcesRectangle.COUNT][IcesRectangle.COUNT];
    for (IcesRectangle from : sea) {
      double[] km = kmBySea.apply(from);
      for (int i = 0; i < km.length; i++) {
        nearness[from.index()][sea.get(i).index()] = Math.exp(-km[i] / rangeKm);
      }
    }
    return nearness;
  }

  private List<Move> moves(
      double[] amounts, boolean even, Gear gear, ClosedShares closed, Displacement rule) {
    List<Move> moves = new ArrayList<>();
    double[] ofEffort = closed.ofEffort[gear.ordinal()];
    for (int[] region : regions) {
      for (int month = 0; month < Months.COUNT; month++) {
        int offset = Monthly.at(month, 0);
        if (takesAny(amounts, ofEffort, region, offset)) {
          Move move = new Move(region, offset, amounts, ofEffort, rule);
          move.weigh(even, gear, closed.ofSea[gear.ordinal()]);
          moves.add(move);
        }
      }
    }
    return moves;
  }

  private static boolean takesAny(double[] amounts, double[] closed, int[] region, int offset) {
    for (int index : region) {
      if (closed[offset + index] * amounts[offset + index] > 0) {
        return true;
      }
    }
    return false;
  }

  private static double[] moved(double[] values, List<Move> moves) {
    double[] moved = moves.isEmpty() ? values : values.clone();
    moves.forEach(move -> move.apply(values, moved));
    return moved;
  }

  /** One gear's displacement in one region and month: a linear map of its effort. */
  private final class Move {
    private final int[] region;
    private final int offset;
    private final double[] amounts;
    private final double[] closed;
    private final Displacement rule;
    private final double[] weights;

    /** For each source, the sum of the weights as seen from it. */
    private final double[] pull;

    private boolean followsEffort;

    Move(int[] region, int offset, double[] amounts, double[] closed, Displacement rule) {
      this.region = region;
      this.offset = offset;
      this.amounts = amounts;
      this.closed = closed;
      this.rule = rule;
      weights = new double[region.length];
      pull = new double[region.length];
    }

    void weigh(boolean even, Gear gear, double[] closedSea) {
      if (rule == Displacement.REMOVED) {
        return;
      }
      IntToDoubleFunction open = index -> 1 - closedSea[offset + index];
      IntToDoubleFunction remaining =
          index -> (1 - closed[offset + index]) * amounts[offset + index];
      double total;
      if (even) {
        total = weighBy(i -> open.applyAsDouble(i) * grid.seaKm2(IcesRectangle.of(i)));
      } else if (rule == Displacement.CPUE || rule == Displacement.REVENUE) {
        Attraction attraction = rule == Displacement.CPUE ? codCatch : revenue;
        total = weighBy(i -> open.applyAsDouble(i) * attraction.of(gear, IcesRectangle.of(i)));
        if (total == 0) {
          total = weighBy(remaining);
          followsEffort = total > 0;
        }
      } else {
        total = weighBy(remaining);
      }
      for (int i = 0; i < region.length; i++) {
        pull[i] = rule == Displacement.NEARBY && taken(amounts, i) > 0 ? pullAt(region[i]) : total;
      }
    }

    private double weighBy(IntToDoubleFunction weight) {
      double total = 0;
      for (int i = 0; i < region.length; i++) {
        weights[i] = amounts[offset + region[i]] > 0 ? weight.applyAsDouble(region[i]) : 0;
        total += weights[i];
      }
      return total;
    }

    private double pullAt(int source) {
      double[] near = nearness.get()[source];
      double sum = 0;
      for (int i = 0; i < region.length; i++) {
        sum += weights[i] * near[region[i]];
      }
      return sum;
    }

    private double taken(double[] values, int i) {
      return closed[offset + region[i]] * values[offset + region[i]];
    }

    double stranded() {
      double sum = 0;
      for (int i = 0; rule != Displacement.REMOVED && i < region.length; i++) {
        sum += pull[i] == 0 ? taken(amounts, i) : 0;
      }
      return sum;
    }

    void apply(double[] values, double[] moved) {
      double[] perWeight = new double[region.length];
      double everywhere = 0;
      for (int i = 0; i < region.length; i++) {
        double taken = taken(values, i);
        moved[offset + region[i]] -= taken;
        if (taken > 0 && pull[i] > 0 && rule == Displacement.NEARBY) {
          double[] near = nearness.get()[region[i]];
          for (int to = 0; to < region.length; to++) {
            perWeight[to] += taken / pull[i] * near[region[to]];
          }
        } else if (pull[i] > 0) {
          everywhere += taken / pull[i];
        }
      }
      for (int i = 0; i < region.length; i++) {
        moved[offset + region[i]] += weights[i] * (everywhere + perWeight[i]);
      }
    }
  }
}
