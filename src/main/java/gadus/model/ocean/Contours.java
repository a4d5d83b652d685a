package gadus.model.ocean;

import gadus.model.data.Raster;
import gadus.model.grid.Earth;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** Lines of equal value through a raster, by marching squares. */
public final class Contours {
  /** The corners of a square of nodes, as steps east and north, in order round it. */
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  private Contours() {}

  /** In degrees. The raster must have no gaps. A saddle is joined one fixed way. */
  public static Geometry at(Raster raster, double level) {
    LineMerger merger = new LineMerger();
    for (int row = 0; row + 1 < raster.nodes().rows(); row++) {
      for (int column = 0; column + 1 < raster.nodes().columns(); column++) {
        List<Coordinate> ends = crossings(raster, level, column, row);
        for (int i = 0; i + 1 < ends.size(); i += 2) {
          merger.add(
              Earth.GEOMETRY.createLineString(new Coordinate[] {ends.get(i), ends.get(i + 1)}));
        }
      }
    }
    List<LineString> lines = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      lines.add((LineString) line);
    }
    return Earth.GEOMETRY.createMultiLineString(lines.toArray(LineString[]::new));
  }

  /** Each is measured from its edge's low end, so that two squares get the very same point. */
  private static List<Coordinate> crossings(Raster raster, double level, int column, int row) {
    Coordinate[] corners = new Coordinate[CORNERS.length];
    for (int i = 0; i < corners.length; i++) {
      int x = column + CORNERS[i][0];
      int y = row + CORNERS[i][1];
      corners[i] = new Coordinate(raster.nodes().lon(x), raster.nodes().lat(y), raster.at(x, y));
    }
    List<Coordinate> crossings = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      Coordinate next = corners[(i + 1) % corners.length];
      Coordinate low = corners[i].z < next.z ? corners[i] : next;
      Coordinate high = corners[i].z < next.z ? next : corners[i];
      if (low.z < level && level <= high.z) {
        double share = (level - low.z) / (high.z - low.z);
        crossings.add(
            new Coordinate(low.x + share * (high.x - low.x), low.y + share * (high.y - low.y)));
      }
    }
    return crossings;
  }
}
