package gadus.model.fleet;

import gadus.model.Cancellation;
import gadus.model.data.EffortPattern;
import gadus.model.data.Fleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Fleets;
import gadus.model.fleet.ClosedShares.Shares;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Lays closures over the sea of the rectangles, and finds the share of each fleet's effort that
 * they cover in each month.
 *
 * <p>Shares of overlapping closures cannot be added, and neither can their seasons. So each closure
 * is first cut into its pieces of each rectangle's sea. The year is then cut at every day on which
 * a season begins or ends; between two such days the same closures are in force, and the union of
 * their pieces is measured once. A month's share is the mean over its days. This is exact for the
 * sea, to the accuracy of the coastline. For effort it assumes that a month's hours are even over
 * its days, and even over the sea of a c-square, or of the rectangle where there are no c-squares.
 */
public final class ClosureOverlay {
  /** Shares this near to 0 or 1 are rounding errors of the overlay. */
  static final double ROUNDING = 1e-9;

  private final SeaGrid grid;
  private final Fleets fleets;
  private final SquarePattern pattern;

  /** With no pattern, effort is even over a rectangle's sea. */
  public ClosureOverlay(SeaGrid grid, Fleets fleets, List<EffortPattern> patterns) {
    this.fleets = fleets;
    this.grid = grid;
    this.pattern = new SquarePattern(patterns, grid);
  }

  /** A closed area, cut into the sea that it covers in each rectangle. */
  public static final class Footprint {
    private final Rule rule;
    private final Map<IcesRectangle, Geometry> pieces;

    private Footprint(Rule rule, Map<IcesRectangle, Geometry> pieces) {
      this.rule = rule;
      this.pieces = pieces;
    }

    public double seaKm2() {
      return pieces.values().stream().mapToDouble(Earth::areaKm2).sum();
    }

    /** How much of that sea lies inside another area. */
    public double seaKm2In(Geometry area) {
      return pieces.values().stream()
          .filter(piece -> piece.getEnvelopeInternal().intersects(area.getEnvelopeInternal()))
          .mapToDouble(piece -> Earth.areaKm2(Clip.intersection(piece, area)))
          .sum();
    }

    public List<IcesRectangle> rectangles() {
      return List.copyOf(pieces.keySet());
    }
  }

  private record Rule(Set<FleetSet> gears, Season season) {}

  public Footprint footprint(ClosedArea area) {
    Cancellation.check();
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(area.geometry());
    Map<IcesRectangle, Geometry> pieces = new TreeMap<>();
    for (IcesRectangle rectangle : grid.rectangles()) {
      if (area.geometry().getEnvelopeInternal().intersects(rectangle.envelope())) {
        Geometry sea = grid.sea(rectangle);
        Geometry piece =
            prepared.covers(rectangle.polygon()) ? sea : Clip.intersection(area.geometry(), sea);
        if (Earth.areaKm2(piece) > ROUNDING * grid.seaKm2(rectangle)) {
          pieces.put(rectangle, piece);
        }
      }
    }
    return new Footprint(new Rule(area.gears(), area.season()), pieces);
  }

  public boolean hasPattern() {
    return !pattern.isEmpty();
  }

  /** Whether c-squares place some of these fleets' effort in a rectangle. */
  public boolean hasPattern(FleetSet set, IcesRectangle rectangle) {
    return fleets.in(set).stream().anyMatch(fleet -> pattern.covers(fleet, rectangle));
  }

  /**
   * A fleet's effort in each of a rectangle's 200 c-squares, by rows from the south-west corner, as
   * shares of its effort in the rectangle. Null where no c-squares place it.
   */
  public double @Nullable [] squareShares(Fleet fleet, IcesRectangle rectangle) {
    return pattern.shares(fleet, rectangle);
  }

  /** The shares under closures that are all in force in one year. */
  public ClosedShares closedShares(List<Footprint> footprints) {
    Map<IcesRectangle, Map<Rule, List<Geometry>>> pieces = new HashMap<>();
    for (Footprint footprint : footprints) {
      footprint.pieces.forEach(
          (rectangle, piece) ->
              pieces
                  .computeIfAbsent(rectangle, r -> new LinkedHashMap<>())
                  .computeIfAbsent(footprint.rule, rule -> new ArrayList<>())
                  .add(piece));
    }
    List<Shares> shares = fleets.all().stream().map(fleet -> new Shares()).toList();
    double[] everClosed = new double[IcesRectangle.COUNT];
    pieces.forEach((r, byRule) -> new RectangleOverlay(r, byRule).fill(shares, everClosed));
    return new ClosedShares(fleet -> shares.get(fleet.index()), everClosed);
  }

  private static double rounded(double share) {
    if (share < ROUNDING) {
      return 0;
    }
    return share > 1 - ROUNDING ? 1 : share;
  }

  private record Cover(double ofSea, double ofEffort) {}

  /** One rectangle's year, in which each combination of rules is overlaid once. */
  private final class RectangleOverlay {
    private final IcesRectangle rectangle;
    private final Map<Rule, List<Geometry>> pieces;
    private final Map<List<Rule>, Geometry> unions = new HashMap<>();
    private final Map<String, Map<List<Rule>, Cover>> coversByPattern = new HashMap<>();

    RectangleOverlay(IcesRectangle rectangle, Map<Rule, List<Geometry>> pieces) {
      this.rectangle = rectangle;
      this.pieces = pieces;
    }

    void fill(List<Shares> shares, double[] everClosed) {
      everClosed[rectangle.index()] = seaShare(union(List.copyOf(pieces.keySet())));
      for (Fleet fleet : fleets.all()) {
        List<Rule> rules = pieces.keySet().stream().filter(r -> fleet.isIn(r.gears)).toList();
        if (!rules.isEmpty()) {
          fill(shares.get(fleet.index()), fleet, rules);
        }
      }
    }

    private void fill(Shares shares, Fleet fleet, List<Rule> rules) {
      // Fleets that follow the same squares, or none, have the same cover.
      Map<List<Rule>, Cover> covers =
          coversByPattern.computeIfAbsent(pattern.source(fleet, rectangle), key -> new HashMap<>());
      int[] changes = daysOfChange(rules);
      for (int month = 0; month < Months.COUNT; month++) {
        double seaDays = 0;
        double effortDays = 0;
        for (int i = 0; i < changes.length - 1; i++) {
          int from = Math.max(changes[i], Months.firstDay(month));
          int days = Math.min(changes[i + 1], Months.firstDay(month + 1)) - from;
          if (days > 0) {
            List<Rule> inForce = rules.stream().filter(r -> r.season.contains(from)).toList();
            Cover cover = covers.computeIfAbsent(inForce, key -> cover(key, fleet));
            seaDays += days * cover.ofSea;
            effortDays += days * cover.ofEffort;
          }
        }
        int at = Monthly.at(month, rectangle);
        shares.ofSea[at] = seaDays / Months.days(month);
        shares.ofEffort[at] = effortDays / Months.days(month);
      }
    }

    /** The ends of the year, and each day on which a season begins or has just ended. */
    private static int[] daysOfChange(List<Rule> rules) {
      return IntStream.concat(
              IntStream.of(0, Months.DAYS_IN_YEAR),
              rules.stream()
                  .flatMapToInt(r -> IntStream.of(r.season.firstDay(), r.season.lastDay() + 1)))
          .distinct()
          .sorted()
          .toArray();
    }

    private Cover cover(List<Rule> rules, Fleet fleet) {
      Geometry closed = union(rules);
      double ofSea = seaShare(closed);
      boolean allOrNothing = ofSea == 0 || ofSea == 1;
      return new Cover(
          ofSea,
          allOrNothing ? ofSea : rounded(pattern.shareIn(closed, fleet, rectangle).orElse(ofSea)));
    }

    private double seaShare(Geometry closed) {
      return rounded(Earth.areaKm2(closed) / grid.seaKm2(rectangle));
    }

    private Geometry union(List<Rule> rules) {
      return unions.computeIfAbsent(rules, this::overlay);
    }

    private Geometry overlay(List<Rule> rules) {
      Cancellation.check();
      List<Geometry> parts =
          rules.stream()
              .flatMap(rule -> pieces.getOrDefault(rule, List.of()).stream())
              .distinct()
              .toList();
      return parts.size() == 1 ? parts.get(0) : OverlayNGRobust.union(parts, Earth.GEOMETRY);
    }
  }
}
