package gadus.model.fleet;

import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import gadus.model.data.Fleet;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Moves closed effort to the rectangles of the same region where its fleet already fishes in that
 * month. Hours stay where hours are known, and fishing that is assumed even moves by open area.
 *
 * <p>A {@link Displacement} rule gives each such rectangle a weight, and the hours taken from a
 * source are shared out in proportion to the weights as seen from there. The shares sum to one, so
 * hours are conserved unless every weight is zero; then they are removed and counted as stranded.
 * The weights come from the effort before anything moves, which makes the move one linear map that
 * also carries each country's hours. It is a single step: boats do not react to the crowding or the
 * depletion that their arrival causes, so it is least accurate when most of a ground is closed.
 */
public final class Displacer {
  private static final Displacement.Pull REMAINING = Displacement.EFFORT.pull().orElseThrow();

  private final SeaGrid grid;
  private final List<int[]> regions;
  private final Attraction codCatch;
  private final Attraction revenue;
  private final Supplier<double[][]> nearness;

  /**
   * The effort after closures.
   *
   * @param strandedHours by fleet, those that had nowhere to go and so were removed
   * @param evenStranded whether that befell any fishing that is assumed even
   * @param followedEffort whether some hours of a group's main trawl fleet followed the remaining
   *     effort, because no open ground had the cod or the surveyed value that the rule asks for
   */
  public record Result(
      EffortField field,
      Map<Fleet, Double> strandedHours,
      boolean evenStranded,
      boolean followedEffort) {
    public static Result unmoved(EffortField field) {
      return new Result(field, Map.of(), false, false);
    }
  }

  /**
   * @param codCatch a rectangle's sea area times the cod catch per hour there
   * @param revenue the value of the fleet's target species in a rectangle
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

  /** Where every boat may go anywhere that its fleet fishes. */
  public Result apply(EffortField field, ClosedShares closed, Displacement rule) {
    return apply(field, closed, rule, null);
  }

  /** Keeps a fleet's large boats out of the inshore share of each rectangle, if that is given. */
  public Result apply(
      EffortField field,
      ClosedShares closed,
      Displacement rule,
      @Nullable ToDoubleFunction<IcesRectangle> inshoreShare) {
    List<Fleet> fleets = field.fleets().all();
    List<Boats> boats =
        fleets.stream().map(f -> new Boats(field, f, closed, rule, inshoreShare)).toList();
    List<List<Move>> evenMoves =
        fleets.stream()
            .map(
                f ->
                    moves(
                        field.monthlyEvenKm2(f),
                        f,
                        closed,
                        rule,
                        (pull, ground, r) -> ground.openShare() * grid.seaKm2(r)))
            .toList();
    return new Result(
        field.map(
            (fleet, values) -> boats.get(fleet.index()).move(values),
            (fleet, values) -> moved(values, boats.get(fleet.index()).ofAll),
            (fleet, values) -> moved(values, evenMoves.get(fleet.index()))),
        Maps.toMap(fleets, fleet -> boats.get(fleet.index()).strandedHours),
        fleets.stream()
            .anyMatch(f -> stranded(field.monthlyEvenKm2(f), evenMoves.get(f.index())) > 0),
        fleets.stream()
            .anyMatch(
                f ->
                    f.sweeps()
                        && f.equals(field.fleets().first(f.group()))
                        && boats.get(f.index()).followedEffort()));
  }

  /** How a rule's pull becomes a weight, for one sort of effort. */
  private interface Weighing {
    double weight(Displacement.Pull pull, Displacement.Ground ground, IcesRectangle rectangle);
  }

  /** One fleet's moves. Small boats follow the whole fleet, and large ones keep offshore. */
  private final class Boats {
    private final double[] hours;
    private final double[] small;
    private final List<Move> ofAll;
    private final @Nullable List<Move> ofLarge;
    private final double strandedHours;

    Boats(
        EffortField field,
        Fleet fleet,
        ClosedShares closed,
        Displacement rule,
        @Nullable ToDoubleFunction<IcesRectangle> inshoreShare) {
      hours = field.monthlyHours(fleet);
      small = field.monthlyInshoreHours(fleet);
      ofAll =
          moves(
              hours, fleet, closed, rule, (pull, ground, r) -> pull.weight().applyAsDouble(ground));
      if (inshoreShare == null || !fleet.hasSmallBoats()) {
        ofLarge = null;
        strandedHours = stranded(hours, ofAll);
      } else {
        double[] large = part(hours, false);
        ofLarge =
            moves(
                large,
                fleet,
                closed,
                rule,
                (pull, ground, r) ->
                    pull.weight().applyAsDouble(ground.without(inshoreShare.applyAsDouble(r))));
        strandedHours = stranded(small, ofAll) + stranded(large, ofLarge);
      }
    }

    double[] move(double[] values) {
      if (ofLarge == null || ofAll.isEmpty()) {
        return moved(values, ofAll);
      }
      double[] ofSmallBoats = moved(part(values, true), ofAll);
      double[] all = moved(part(values, false), ofLarge);
      Arrays.setAll(all, at -> all[at] + ofSmallBoats[at]);
      return all;
    }

    boolean followedEffort() {
      return ofAll.stream().anyMatch(move -> move.followsEffort);
    }

    /** Every country has the rectangle's mix of small and large boats. */
    private double[] part(double[] values, boolean ofSmall) {
      double[] part = new double[values.length];
      for (int at = 0; at < part.length; at++) {
        double share = hours[at] > 0 ? Math.min(1, small[at] / hours[at]) : 0;
        part[at] = values[at] * (ofSmall ? share : 1 - share);
      }
      return part;
    }
  }

  private static double stranded(double[] values, List<Move> moves) {
    return moves.stream().mapToDouble(move -> move.stranded(values)).sum();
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
      double[] amounts, Fleet fleet, ClosedShares closed, Displacement rule, Weighing weighing) {
    List<Move> moves = new ArrayList<>();
    ClosedShares.Shares shares = closed.of(fleet);
    for (int[] region : regions) {
      for (int month = 0; month < Months.COUNT; month++) {
        int offset = Monthly.at(month, 0);
        if (takesAny(amounts, shares.ofEffort, region, offset)) {
          Move move = new Move(region, offset, amounts, shares);
          rule.pull().ifPresent(pull -> move.weigh(pull, weighing, fleet));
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

  /** One fleet's displacement in one region and month: a linear map of its effort. */
  private final class Move {
    private final int[] region;
    private final int offset;
    private final double[] amounts;
    private final ClosedShares.Shares closed;
    private final double[] weights;

    /** For each source, the sum of the weights as seen from it. */
    private final double[] pull;

    private boolean fades;
    private boolean followsEffort;
    private boolean leaves = true;

    Move(int[] region, int offset, double[] amounts, ClosedShares.Shares closed) {
      this.region = region;
      this.offset = offset;
      this.amounts = amounts;
      this.closed = closed;
      weights = new double[region.length];
      pull = new double[region.length];
    }

    void weigh(Displacement.Pull rule, Weighing weighing, Fleet fleet) {
      double total = weighBy(r -> weighing.weight(rule, ground(fleet, r), r));
      if (total == 0) {
        total = weighBy(r -> weighing.weight(REMAINING, ground(fleet, r), r));
        followsEffort = total > 0;
      }
      leaves = false;
      fades = rule.fades();
      for (int i = 0; i < region.length; i++) {
        pull[i] = fades && taken(amounts, i) > 0 ? pullAt(region[i]) : total;
      }
    }

    /** Effort that the rule itself removes is not stranded. */
    double stranded(double[] values) {
      double sum = 0;
      for (int i = 0; !leaves && i < region.length; i++) {
        sum += pull[i] == 0 ? taken(values, i) : 0;
      }
      return sum;
    }

    private Displacement.Ground ground(Fleet fleet, IcesRectangle rectangle) {
      int at = offset + rectangle.index();
      return new Displacement.Ground(
          (1 - closed.ofEffort[at]) * amounts[at],
          1 - closed.ofSea[at],
          codCatch.of(fleet, rectangle),
          revenue.of(fleet, rectangle));
    }

    private double weighBy(ToDoubleFunction<IcesRectangle> weight) {
      double total = 0;
      for (int i = 0; i < region.length; i++) {
        boolean fished = amounts[offset + region[i]] > 0;
        weights[i] = fished ? weight.applyAsDouble(IcesRectangle.of(region[i])) : 0;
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
      return closed.ofEffort[offset + region[i]] * values[offset + region[i]];
    }

    void apply(double[] values, double[] moved) {
      double[] perWeight = new double[region.length];
      double everywhere = 0;
      for (int i = 0; i < region.length; i++) {
        double taken = taken(values, i);
        moved[offset + region[i]] -= taken;
        if (taken > 0 && pull[i] > 0 && fades) {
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
