package gadus.model.seabed;

import com.google.common.collect.Maps;
import gadus.model.grid.CSquare;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * An area as the points of a fine grid that lie in it: 8 by 8 in each c-square, so that a square's
 * points are the bits of one long, and an overlay is one machine operation.
 *
 * <p>Each row of points is filled between the places where the area's edges cross it. The points
 * stand about 400 m apart from west to east and 700 m from south to north, so an edge is placed to
 * half of that. An area that misses every point is given the nearest one.
 */
public final class Cover {
  static final int POINTS = Long.SIZE;

  private static final int SIDE = 8;
  private static final int PER_DEGREE = SIDE * CSquare.PER_DEGREE;
  private static final int COLUMNS = IcesRectangle.COLUMNS * PER_DEGREE;
  private static final int ROWS_PER_RECTANGLE = PER_DEGREE / 2;
  private static final int ROWS = IcesRectangle.ROWS * ROWS_PER_RECTANGLE;
  private static final long[] EMPTY = new long[CSquare.PER_RECTANGLE];

  private final Map<IcesRectangle, long[]> masks = new TreeMap<>();

  private Cover() {}

  /** Of a valid polygonal area. What lies outside the domain is dropped. */
  public static Cover of(Geometry area) {
    var cover = new Cover();
    crossings(area)
        .forEach(
            (row, columns) -> {
              columns.sort(null);
              for (int i = 1; i < columns.size(); i += 2) {
                cover.fill(row, columns.get(i - 1), columns.get(i));
              }
            });
    if (cover.masks.isEmpty() && !area.isEmpty()) {
      Coordinate inside = area.getInteriorPoint().getCoordinate();
      int row = (int) Math.floor((inside.y - IcesRectangle.SOUTH) * PER_DEGREE);
      int column = (int) Math.floor((inside.x - IcesRectangle.WEST) * PER_DEGREE);
      if (row >= 0 && row < ROWS) {
        cover.fill(row, column, column + 1);
      }
    }
    return cover;
  }

  public static Cover union(Collection<Cover> covers) {
    var all = new Cover();
    covers.forEach(cover -> cover.masks.forEach((r, own) -> all.merge(r, own, (a, b) -> a | b)));
    return all;
  }

  public Cover without(Cover other) {
    Cover rest = union(List.of(this));
    other.masks.forEach((r, own) -> rest.merge(r, own, (a, b) -> a & ~b));
    return rest;
  }

  /** Its part in some rectangles. */
  public Cover within(Predicate<IcesRectangle> chosen) {
    var part = new Cover();
    part.masks.putAll(Maps.filterKeys(masks, chosen::test));
    return part;
  }

  /** Those that it reaches, in order. */
  public Set<IcesRectangle> rectangles() {
    return masks.keySet();
  }

  /** For each of a rectangle's squares. Not to be changed. */
  long[] masks(IcesRectangle rectangle) {
    return masks.getOrDefault(rectangle, EMPTY);
  }

  private void merge(IcesRectangle rectangle, long[] other, LongBinaryOperator operation) {
    long[] own = masks.computeIfAbsent(rectangle, r -> EMPTY.clone());
    Arrays.setAll(own, i -> operation.applyAsLong(own[i], other[i]));
  }

  /** By row of points, the first column to the east of each crossing. */
  private static Map<Integer, List<Integer>> crossings(Geometry area) {
    Map<Integer, List<Integer>> crossings = new HashMap<>();
    for (Object ring : LinearComponentExtracter.getLines(area)) {
      Coordinate[] corners = ((Geometry) ring).getCoordinates();
      for (int i = 1; i < corners.length; i++) {
        double y0 = (corners[i - 1].y - IcesRectangle.SOUTH) * PER_DEGREE - 0.5;
        double y1 = (corners[i].y - IcesRectangle.SOUTH) * PER_DEGREE - 0.5;
        int end = (int) Math.min(ROWS, Math.ceil(Math.max(y0, y1)));
        for (int row = (int) Math.max(0, Math.ceil(Math.min(y0, y1))); row < end; row++) {
          double lon =
              corners[i - 1].x + (corners[i].x - corners[i - 1].x) * (row - y0) / (y1 - y0);
          crossings
              .computeIfAbsent(row, r -> new ArrayList<>())
              .add((int) Math.ceil((lon - IcesRectangle.WEST) * PER_DEGREE - 0.5));
        }
      }
    }
    return crossings;
  }

  /** The columns from one up to, and without, another. */
  private void fill(int row, int from, int to) {
    int end = Math.min(to, COLUMNS);
    for (int column = Math.max(0, from); column < end; ) {
      int west = column / PER_DEGREE;
      IcesRectangle rectangle =
          IcesRectangle.of(row / ROWS_PER_RECTANGLE * IcesRectangle.COLUMNS + west);
      long[] squares = masks.computeIfAbsent(rectangle, r -> EMPTY.clone());
      for (int stop = Math.min(end, (west + 1) * PER_DEGREE); column < stop; ) {
        int points = Math.min(stop - column, SIDE - column % SIDE);
        int square =
            row % ROWS_PER_RECTANGLE / SIDE * CSquare.PER_DEGREE + column % PER_DEGREE / SIDE;
        squares[square] |= ((1L << points) - 1) << (row % SIDE * SIDE + column % SIDE);
        column += points;
      }
    }
  }
}
