package gadus.app.cli.makedata;

import com.google.common.base.Splitter;
import gadus.builtin.BuiltInSea;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Turns a rule's corners, and its distances from the coast, into an outline. */
final class ClosureOutlines {
  static final String PLAICE_BOX = "plaice-box";

  private static final Pattern ANGLE = Pattern.compile("(\\d+) ([\\d.]+)([NEW])");
  private static final double KM_PER_MILE = 1.852;
  private static final double TOLERANCE_KM = 0.2;
  private static final PrecisionModel FIVE_DECIMALS = new PrecisionModel(1e5);

  private ClosureOutlines() {}

  static Geometry of(String id, String corners) {
    List<String> items = Splitter.on(';').trimResults().splitToList(corners);
    Geometry outline =
        IcesRectangle.isCode(items.get(0))
            ? OverlayNGRobust.union(
                items.stream().<Geometry>map(code -> IcesRectangle.parse(code).polygon()).toList())
            : ring(items);
    if (id.equals(PLAICE_BOX)) {
      // The continent's 12-mile zone from 51 to 53 N, and from 57 N to Hirtshals.
      outline =
          outline.union(nearLand(new Envelope(1.9, 5, 51, 53), 12, new Envelope(1.95, 5, 50, 54)));
      outline =
          outline.union(
              nearLand(new Envelope(7.5, 9.95, 57, 57.85), 12, new Envelope(7, 11, 56, 57.8)));
    } else if (id.equals("trevose")) {
      Envelope box = outline.getEnvelopeInternal();
      outline = outline.difference(nearLand(box, 6, around(box)));
    }
    return GeometryPrecisionReducer.reduce(outline, FIVE_DECIMALS);
  }

  /** The share of a rectangle's sea that is in the plaice box or within 12 miles of land. */
  static double inshoreShare(IcesRectangle rectangle, Geometry plaiceBox) {
    Geometry sea = BuiltInSea.grid().sea(rectangle);
    Geometry inshore = nearLand(rectangle.envelope(), 12, around(rectangle.envelope()));
    return Earth.areaKm2(sea.intersection(inshore.union(plaiceBox))) / Earth.areaKm2(sea);
  }

  private static Envelope around(Envelope box) {
    Envelope wider = new Envelope(box);
    wider.expandBy(0.5, 0.25);
    return wider;
  }

  /** The part of a box that is within some nautical miles of the land inside another box. */
  private static Geometry nearLand(Envelope box, double miles, Envelope landBox) {
    double kmPerDegreeEast = Earth.KM_PER_DEGREE * Math.cos(Math.toRadians(box.centre().y));
    Geometry land = BuiltInSea.land().intersection(Earth.GEOMETRY.toGeometry(landBox));
    Geometry zoneKm =
        AffineTransformation.scaleInstance(kmPerDegreeEast, Earth.KM_PER_DEGREE)
            .transform(land)
            .buffer(miles * KM_PER_MILE);
    return AffineTransformation.scaleInstance(1 / kmPerDegreeEast, 1 / Earth.KM_PER_DEGREE)
        .transform(TopologyPreservingSimplifier.simplify(zoneKm, TOLERANCE_KM))
        .intersection(Earth.GEOMETRY.toGeometry(box));
  }

  private static Geometry ring(List<String> corners) {
    List<Coordinate> ring = new ArrayList<>();
    for (String corner : corners) {
      double[] latLon =
          ANGLE.matcher(corner).results().mapToDouble(ClosureOutlines::degrees).toArray();
      ring.add(new Coordinate(latLon[1], latLon[0]));
    }
    ring.add(ring.get(0));
    return Earth.GEOMETRY.createPolygon(ring.toArray(Coordinate[]::new));
  }

  private static double degrees(MatchResult angle) {
    double degrees = Integer.parseInt(angle.group(1)) + Double.parseDouble(angle.group(2)) / 60;
    return angle.group(3).equals("W") ? -degrees : degrees;
  }
}
