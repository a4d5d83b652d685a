package gadus.model.fleet;

import gadus.model.data.EffortPattern;
import gadus.model.data.Fleet;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Where each fleet fishes inside a rectangle. Effort is even over the sea of one c-square. */
final class SquarePattern {
  /** Coordinates carry rounding errors, which leave slivers of squares beside a closure's edge. */
  private static final double LEAST_KM2 = 1e-6;

  private final Map<Place, List<Square>> squares = new HashMap<>();

  private final Map<Place, String> units = new HashMap<>();

  private record Place(String fleet, IcesRectangle rectangle) {}

  private record Square(Envelope box, double seaKm2, double intensity) {}

  SquarePattern(List<EffortPattern> patterns, SeaGrid grid) {
    // Layers by gear go first. A layer in another unit cannot be added to one that has the place.
    for (EffortPattern pattern :
        patterns.stream().sorted(Comparator.comparing(p -> !p.byGear())).toList()) {
      for (EffortPattern.Square square : pattern.squares()) {
        IcesRectangle.at(square.lon(), square.lat())
            .ifPresent(r -> add(square, pattern.unit(), r, grid.sea(r)));
      }
    }
  }

  boolean isEmpty() {
    return squares.isEmpty();
  }

  boolean covers(Fleet fleet, IcesRectangle rectangle) {
    return !squares(fleet, rectangle).isEmpty();
  }

  double @Nullable [] shares(Fleet fleet, IcesRectangle rectangle) {
    List<Square> own = squares(fleet, rectangle);
    double total = own.stream().mapToDouble(Square::intensity).sum();
    int columns = (int) Math.round(1 / EffortPattern.SIDE_DEGREES);
    double[] shares = new double[columns * columns / 2];
    for (Square square : own) {
      int row = (int) ((square.box.centre().y - rectangle.south()) * columns);
      int column = (int) ((square.box.centre().x - rectangle.west()) * columns);
      shares[row * columns + column] += square.intensity / total;
    }
    return own.isEmpty() ? null : shares;
  }

  /** The key of the squares that a fleet follows: its own, its group's, or "" for none. */
  String source(Fleet fleet, IcesRectangle rectangle) {
    return Stream.of(fleet.id(), fleet.group().key())
        .filter(key -> squares.containsKey(new Place(key, rectangle)))
        .findFirst()
        .orElse("");
  }

  private List<Square> squares(Fleet fleet, IcesRectangle rectangle) {
    return squares.getOrDefault(new Place(source(fleet, rectangle), rectangle), List.of());
  }

  /** The share of a fleet's effort in a part of a rectangle's sea; empty with no squares there. */
  OptionalDouble shareIn(Geometry part, Fleet fleet, IcesRectangle rectangle) {
    double inside = 0;
    double total = 0;
    for (Square square : squares(fleet, rectangle)) {
      double km2 = Clip.areaKm2(part, square.box);
      inside += km2 < LEAST_KM2 ? 0 : square.intensity * km2 / square.seaKm2;
      total += square.intensity;
    }
    return total > 0 ? OptionalDouble.of(inside / total) : OptionalDouble.empty();
  }

  private void add(
      EffortPattern.Square square, String unit, IcesRectangle rectangle, Geometry sea) {
    Place place = new Place(square.fleet(), rectangle);
    if (!units.computeIfAbsent(place, unused -> unit).equals(unit)) {
      return;
    }
    Envelope box = new Envelope(square.lon(), square.lon(), square.lat(), square.lat());
    box.expandBy(EffortPattern.SIDE_DEGREES / 2);
    double seaKm2 = Clip.areaKm2(sea, box);
    if (seaKm2 > LEAST_KM2 && square.intensity() > 0) {
      squares
          .computeIfAbsent(place, unused -> new ArrayList<>())
          .add(new Square(box, seaKm2, square.intensity()));
    }
  }
}
