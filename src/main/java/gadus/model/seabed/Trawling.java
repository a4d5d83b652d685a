package gadus.model.seabed;

import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.fleet.EffortField;
import gadus.model.fleet.Months;
import gadus.model.fleet.Season;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A year of towing on the seabed, and the state in which it leaves it.
 *
 * <p>The effort field has each fleet's hours by rectangle and month, after any displacement. They
 * are shared among the rectangle's {@link Patches} in proportion to the fleet's usual effort there
 * times the share of the month that is open. So hours are conserved, closed ground gets none, and
 * displaced hours go where the fleet already fishes. Only if all of that is closed do they spread
 * over the open sea. A patch's swept-area ratio is its swept area over its sea, and its impact
 * follows from {@link Longevity}. Tows are taken as even within a patch, and impact is concave in
 * effort, so a coarser map of effort gives a larger impact. Hours on an opening too narrow to hold
 * a point of the {@link Cover} are lost.
 */
public final class Trawling {
  /** A closure in force. */
  public record Ban(Cover cover, Set<FleetSet> gears, Season season) {}

  /**
   * Means over some seabed, which are NaN where there is none or its effort is unknown.
   *
   * @param hours of all towed fleets together
   * @param closedShare of the sea that is closed to some towed fleet on some day
   */
  public record State(
      double seaKm2,
      double sweptAreaRatio,
      double impact,
      double untrawledShare,
      double hours,
      double closedShare) {}

  /** One rectangle's values, by patch. */
  static final class Block {
    final Patches patches;
    final float[] hours;
    final float[] ratio;
    final float[] depletion;
    final float[] impact;

    /** Over its sea down to the shelf's depth. Most blocks serve many scenarios. */
    private volatile @Nullable Sum shelf;

    Block(Patches patches) {
      this.patches = patches;
      hours = new float[patches.points.length];
      ratio = hours.clone();
      depletion = hours.clone();
      impact = hours.clone();
    }
  }

  private final Tracks tracks;
  private final Ground ground;
  private final EffortField effort;
  private final @Nullable Block[] blocks = new Block[IcesRectangle.COUNT];
  private final Map<IcesRectangle, List<Ban>> bans = new HashMap<>();

  public Trawling(Tracks tracks, EffortField effort, List<Ban> inForce) {
    this(tracks, effort, inForce, null);
  }

  private Trawling(Tracks tracks, EffortField effort, List<Ban> inForce, @Nullable Trawling like) {
    this.tracks = tracks;
    this.effort = effort;
    ground = tracks.ground();
    for (Ban ban : inForce) {
      ban.cover
          .rectangles()
          .forEach(r -> bans.computeIfAbsent(r, key -> new ArrayList<>()).add(ban));
    }
    for (IcesRectangle rectangle : ground.sea().rectangles()) {
      if (tracks.isKnown(rectangle)) {
        List<Ban> here = bans.getOrDefault(rectangle, List.of());
        Block same =
            like != null && here.equals(like.bans.getOrDefault(rectangle, List.of()))
                ? like.block(rectangle)
                : null;
        if (same == null) {
          blocks[rectangle.index()] =
              tow(rectangle, new Patches(rectangle, ground.sea(), here, tracks.fleets()));
        } else {
          blocks[rectangle.index()] =
              like != null && hasHoursOf(like, rectangle) ? same : tow(rectangle, same.patches);
        }
      }
    }
  }

  /** The same ground under other effort and closures. What has not changed is shared. */
  public Trawling under(EffortField other, List<Ban> inForce) {
    return new Trawling(tracks, other, inForce, this);
  }

  private boolean hasHoursOf(Trawling other, IcesRectangle rectangle) {
    for (Fleet fleet : tracks.fleets()) {
      for (int month = 0; month < Months.COUNT; month++) {
        if (effort.hours(fleet, month, rectangle) != other.effort.hours(fleet, month, rectangle)) {
          return false;
        }
      }
    }
    return true;
  }

  /** In a year; zero where they are unknown. */
  static double hours(EffortField effort, Fleet fleet, IcesRectangle rectangle) {
    double hours = 0;
    for (int month = 0; month < Months.COUNT; month++) {
      hours += effort.hours(fleet, month, rectangle);
    }
    return hours;
  }

  private Block tow(IcesRectangle rectangle, Patches patches) {
    var block = new Block(patches);
    for (int f = 0; f < tracks.fleets().size(); f++) {
      if (hours(effort, tracks.fleets().get(f), rectangle) > 0) {
        addFleet(block, rectangle, f);
      }
    }
    for (int i = 0; i < CSquare.PER_RECTANGLE; i++) {
      int square = CSquare.first(rectangle) + i;
      for (int p = patches.first[i]; p < patches.first[i + 1]; p++) {
        float perKm2 = (float) (tracks.sweptScale(square) / ground.km2(square, patches.points[p]));
        block.ratio[p] *= perKm2;
        block.depletion[p] *= perKm2;
        block.impact[p] = (float) ground.longevity(square).impact(block.depletion[p]);
      }
    }
    return block;
  }

  /** Leaves areas in the block's ratio and depletion, still to be divided by the sea. */
  private void addFleet(Block block, IcesRectangle rectangle, int f) {
    Fleet fleet = tracks.fleets().get(f);
    Patches patches = block.patches;
    double[] perPoint = tracks.perPoint(rectangle, f);
    double[] hoursPerShare = {hours(effort, fleet, rectangle)};
    double[] hoursPerPoint = new double[patches.regimes()];
    if (patches.regimes() > 1) {
      hoursPerShare = new double[patches.regimes()];
      shareOut(rectangle, patches, f, hoursPerShare, hoursPerPoint);
    }
    for (int i = 0; i < perPoint.length; i++) {
      for (int p = patches.first[i]; p < patches.first[i + 1]; p++) {
        int regime = patches.regime[p];
        double hours =
            Long.bitCount(patches.points[p])
                * (perPoint[i] * hoursPerShare[regime] + hoursPerPoint[regime]);
        block.hours[p] += (float) hours;
        block.ratio[p] += (float) (hours * fleet.seabedKm2PerHour());
        block.depletion[p] += (float) (hours * fleet.seabedKm2PerHour() * fleet.depletion());
      }
    }
  }

  /** Finds, for each regime, the hours that go by the usual effort and those that go by sea. */
  private void shareOut(
      IcesRectangle rectangle,
      Patches patches,
      int f,
      double[] hoursPerShare,
      double[] hoursPerPoint) {
    double[] perPoint = tracks.perPoint(rectangle, f);
    double[] shares = new double[patches.regimes()];
    double[] points = new double[patches.regimes()];
    for (int i = 0; i < perPoint.length; i++) {
      for (int p = patches.first[i]; p < patches.first[i + 1]; p++) {
        points[patches.regime[p]] += Long.bitCount(patches.points[p]);
        shares[patches.regime[p]] += Long.bitCount(patches.points[p]) * perPoint[i];
      }
    }
    for (int month = 0; month < Months.COUNT; month++) {
      double[] open = new double[patches.regimes()];
      double openShare = 0;
      double openPoints = 0;
      for (int regime = 0; regime < open.length; regime++) {
        open[regime] = points[regime] == 0 ? 0 : patches.openShare(regime, f, month);
        openShare += open[regime] * shares[regime];
        openPoints += open[regime] * points[regime];
      }
      double hours = effort.hours(tracks.fleets().get(f), month, rectangle);
      for (int regime = 0; regime < open.length && openPoints > 0; regime++) {
        hoursPerShare[regime] += openShare > 0 ? hours * open[regime] / openShare : 0;
        hoursPerPoint[regime] += openShare > 0 ? 0 : hours * open[regime] / openPoints;
      }
    }
  }

  public Ground ground() {
    return ground;
  }

  /** Over the squares of an area that pass a test of their index. */
  public State state(Cover area, IntPredicate chosen) {
    var sum = new Sum();
    area.rectangles().forEach(rectangle -> add(sum, rectangle, area.masks(rectangle), chosen));
    return sum.state();
  }

  /** Over the part of an area that is no deeper than the shelf. */
  public State onShelf(Cover area) {
    var sum = new Sum();
    for (IcesRectangle rectangle : area.rectangles()) {
      Block block = blocks[rectangle.index()];
      long[] masks = area.masks(rectangle);
      if (block != null) {
        boolean whole = Arrays.equals(masks, ground.sea().masks(rectangle));
        Sum part = whole ? block.shelf : null;
        if (part == null) {
          part = new Sum();
          add(part, rectangle, masks, ground::isShelf);
        }
        if (whole) {
          block.shelf = part;
        }
        sum.add(part);
      }
    }
    return sum.state();
  }

  private void add(Sum sum, IcesRectangle rectangle, long[] masks, IntPredicate chosen) {
    for (int i = 0, square = CSquare.first(rectangle); i < masks.length; i++, square++) {
      if (masks[i] != 0 && chosen.test(square)) {
        sum.add(this, square, masks[i], 1);
      }
    }
  }

  /**
   * Over a habitat's part of the shelf in an area. It is taken to be spread through its squares.
   */
  public State state(Cover area, Ground.Habitat habitat) {
    var sum = new Sum();
    long[] masks = {};
    int rectangle = -1;
    for (int i = 0; i < habitat.squares.length; i++) {
      int square = habitat.squares[i];
      if (square / CSquare.PER_RECTANGLE != rectangle) {
        rectangle = square / CSquare.PER_RECTANGLE;
        masks = area.masks(IcesRectangle.of(rectangle));
      }
      if (masks[square % CSquare.PER_RECTANGLE] != 0 && ground.isShelf(square)) {
        sum.add(this, square, masks[square % CSquare.PER_RECTANGLE], habitat.shares[i]);
      }
    }
    return sum.state();
  }

  /** Over the whole sea of a run of squares, by their indexes. */
  public State state(int firstSquare, int squares) {
    var sum = new Sum();
    for (int square = firstSquare; square < firstSquare + squares; square++) {
      sum.add(this, square, -1L, 1);
    }
    return sum.state();
  }

  /** The impact times the area, summed over the shelf: the same harm as laying so much bare. */
  public double lostKm2() {
    State shelf = onShelf(ground.sea());
    return shelf.seaKm2 > 0 ? shelf.impact * shelf.seaKm2 : 0;
  }

  @Nullable Block block(IcesRectangle rectangle) {
    return blocks[rectangle.index()];
  }

  private static final class Sum {
    private double km2;
    private double swept;
    private double lost;
    private double untrawled;
    private double hours;
    private double closed;

    void add(Sum other) {
      km2 += other.km2;
      swept += other.swept;
      lost += other.lost;
      untrawled += other.untrawled;
      hours += other.hours;
      closed += other.closed;
    }

    void add(Trawling side, int square, long points, double share) {
      Block block = side.blocks[square / CSquare.PER_RECTANGLE];
      if (block == null) {
        return;
      }
      Patches patches = block.patches;
      int i = square % CSquare.PER_RECTANGLE;
      for (int p = patches.first[i]; p < patches.first[i + 1]; p++) {
        long shared = points & patches.points[p];
        double area = share * side.ground.km2(square, shared);
        km2 += area;
        swept += area * block.ratio[p];
        lost += area * block.impact[p];
        untrawled += block.ratio[p] == 0 ? area : 0;
        hours += share * block.hours[p] * Long.bitCount(shared) / Long.bitCount(patches.points[p]);
        closed += patches.isEverClosed(p) ? area : 0;
      }
    }

    State state() {
      return new State(
          km2,
          swept / km2,
          lost / km2,
          untrawled / km2,
          km2 > 0 ? hours : Double.NaN,
          closed / km2);
    }
  }
}
