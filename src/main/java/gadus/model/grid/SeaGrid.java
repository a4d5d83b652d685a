package gadus.model.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The sea of each rectangle. Its outline and area come from the coastline that the map shows, and
 * its depths from the bathymetry, whose own coast is too coarse.
 */
public final class SeaGrid {
  public static final double SHELF_FROM_M = 25;
  public static final double SHELF_TO_M = 200;

  /** Slivers smaller than this are artefacts of the coastline. */
  private static final double LEAST_SEA_KM2 = 1;

  private static final int SAMPLES_PER_DEGREE = 40;

  private final Geometry[] sea;
  private final double[] seaKm2;
  private final double[] shelfKm2 = new double[IcesRectangle.COUNT];
  private final double[] meanDepthM = new double[IcesRectangle.COUNT];
  private final List<IcesRectangle> rectangles;

  private SeaGrid(Geometry[] sea, DoubleBinaryOperator depthM) {
    this.sea = sea;
    seaKm2 = Arrays.stream(sea).mapToDouble(Earth::areaKm2).toArray();
    rectangles = IcesRectangle.all().stream().filter(r -> seaKm2(r) > 0).toList();
    Arrays.fill(meanDepthM, Double.NaN);
    rectangles.forEach(rectangle -> sound(rectangle, depthM));
  }

  /**
   * Cuts the land out of every rectangle.
   *
   * @param depthM the depth, positive down, at a longitude and latitude
   */
  public static SeaGrid of(Geometry land, DoubleBinaryOperator depthM) {
    List<PreparedGeometry> parts =
        IntStream.range(0, land.getNumGeometries())
            .mapToObj(i -> PreparedGeometryFactory.prepare(land.getGeometryN(i)))
            .toList();
    return new SeaGrid(
        IcesRectangle.all().parallelStream().map(r -> seaOf(r, parts)).toArray(Geometry[]::new),
        depthM);
  }

  /** The same coast over another sea bed. */
  public SeaGrid withDepth(DoubleBinaryOperator depthM) {
    return new SeaGrid(sea, depthM);
  }

  /** The rectangles that have sea, in index order. */
  public List<IcesRectangle> rectangles() {
    return rectangles;
  }

  /** Polygonal, and empty where the rectangle is all land. Callers must not change it. */
  public Geometry sea(IcesRectangle rectangle) {
    return sea[rectangle.index()];
  }

  public double seaKm2(IcesRectangle rectangle) {
    return seaKm2[rectangle.index()];
  }

  /** The area between 25 and 200 m deep, where cod can settle. */
  public double shelfKm2(IcesRectangle rectangle) {
    return shelfKm2[rectangle.index()];
  }

  /** NaN where the rectangle is all land. */
  public double meanDepthM(IcesRectangle rectangle) {
    return meanDepthM[rectangle.index()];
  }

  private static Geometry seaOf(IcesRectangle rectangle, List<PreparedGeometry> land) {
    Geometry sea = rectangle.polygon();
    for (PreparedGeometry part : land) {
      if (part.containsProperly(sea)) {
        return Earth.GEOMETRY.createMultiPolygon();
      }
      if (part.intersects(sea)) {
        sea = OverlayNGRobust.overlay(sea, part.getGeometry(), OverlayNG.DIFFERENCE);
      }
    }
    if (Earth.areaKm2(sea) < LEAST_SEA_KM2) {
      return Earth.GEOMETRY.createMultiPolygon();
    }
    List<?> polygons = PolygonExtracter.getPolygons(sea);
    return Earth.GEOMETRY.createMultiPolygon(
        polygons.stream().map(Polygon.class::cast).toArray(Polygon[]::new));
  }

  private void sound(IcesRectangle rectangle, DoubleBinaryOperator depthM) {
    var locator = new IndexedPointInAreaLocator(sea(rectangle));
    int samples = 0;
    int onShelf = 0;
    double sumM = 0;
    for (int j = 0; j < SAMPLES_PER_DEGREE / 2; j++) {
      for (int i = 0; i < SAMPLES_PER_DEGREE; i++) {
        double lon = rectangle.west() + (i + 0.5) / SAMPLES_PER_DEGREE;
        double lat = rectangle.south() + (j + 0.5) / SAMPLES_PER_DEGREE;
        if (locator.locate(new Coordinate(lon, lat)) != Location.EXTERIOR) {
          double depth = Math.max(0, depthM.applyAsDouble(lon, lat));
          samples++;
          sumM += depth;
          onShelf += depth >= SHELF_FROM_M && depth <= SHELF_TO_M ? 1 : 0;
        }
      }
    }
    shelfKm2[rectangle.index()] = seaKm2(rectangle) * onShelf / Math.max(samples, 1);
    meanDepthM[rectangle.index()] = sumM / Math.max(samples, 1);
  }
}
