package gadus.model.ocean;

import gadus.model.grid.IcesRectangle;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** The domain in 5′ squares, each dry or of one depth: the world that particles move in. */
public final class Soundings {
  static final int PER_DEGREE = 12;
  static final int COLUMNS = IcesRectangle.COLUMNS * PER_DEGREE;
  static final int ROWS = IcesRectangle.ROWS * PER_DEGREE / 2;

  /** ETOPO5 stores much land as 1 or 2 m of water. */
  static final double LEAST_DEPTH_M = 2;

  private final double[] depthM = new double[COLUMNS * ROWS];

  public Soundings(Ocean ocean) {
    for (IcesRectangle rectangle : ocean.grid().rectangles()) {
      var coast = new IndexedPointInAreaLocator(ocean.grid().sea(rectangle));
      for (int square : squares(rectangle)) {
        double depth = ocean.depthM().applyAsDouble(lon(square), lat(square));
        boolean wet = coast.locate(new Coordinate(lon(square), lat(square))) != Location.EXTERIOR;
        depthM[square] = wet && depth > LEAST_DEPTH_M ? depth : 0;
      }
    }
  }

  /** Zero where the square is dry. */
  double depthM(int square) {
    return depthM[square];
  }

  static int[] squares(IcesRectangle rectangle) {
    int[] squares = new int[PER_DEGREE * PER_DEGREE / 2];
    int corner = rectangle.row() * PER_DEGREE / 2 * COLUMNS + rectangle.column() * PER_DEGREE;
    for (int i = 0; i < squares.length; i++) {
      squares[i] = corner + i / PER_DEGREE * COLUMNS + i % PER_DEGREE;
    }
    return squares;
  }

  static IcesRectangle rectangle(int square) {
    int row = square / COLUMNS / (PER_DEGREE / 2);
    return IcesRectangle.of(row * IcesRectangle.COLUMNS + square % COLUMNS / PER_DEGREE);
  }

  static double lon(int square) {
    return IcesRectangle.WEST + (square % COLUMNS + 0.5) / PER_DEGREE;
  }

  static double lat(int square) {
    int row = square / COLUMNS;
    return IcesRectangle.SOUTH + (row + 0.5) / PER_DEGREE;
  }
}
