package gadus.model.fleet;

import gadus.builtin.BuiltInFleet;
import gadus.model.data.Effort;
import gadus.model.data.Fleet;
import gadus.model.data.Fleets;
import gadus.model.data.Rig;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A world small enough to work by hand. */
public final class Seas {
  /** Open sea from 37F2 to 39F4, whose 39F4 is half land, and 36E4 alone in the Irish Sea. */
  public static final SeaGrid SMALL =
      SeaGrid.of(
          box(-13, 13, 48, 63)
              .difference(box(2, 5, 54, 55.5).difference(box(4.5, 5, 55, 55.5)))
              .difference(box(-6, -5, 53.5, 54)),
          (lon, lat) -> 50);

  public static final Fleets FLEETS = BuiltInFleet.groups();
  public static final Fleet BEAM = FLEETS.find("beam").orElseThrow();
  public static final Fleet OTTER = FLEETS.find("otter").orElseThrow();
  public static final Fleet OTHER = FLEETS.find("other").orElseThrow();

  private Seas() {}

  public static Rig rig(String id) {
    return FLEETS.rigs().stream().filter(rig -> rig.id().equals(id)).findAny().orElseThrow();
  }

  public static Geometry box(double west, double east, double south, double north) {
    return Earth.GEOMETRY.toGeometry(new Envelope(west, east, south, north));
  }

  public static IcesRectangle at(String code) {
    return IcesRectangle.parse(code);
  }

  public static Effort.Row beam(String code, double hours) {
    return new Effort.Row(2000, 0, at(code), "beam", "", hours);
  }

  public static Effort.Row otter(String code, double hours) {
    return new Effort.Row(2000, 0, at(code), "otter", "", hours);
  }

  public static Effort effort(Effort.Row... rows) {
    return new Effort(List.of(rows), Effort.HOURS, true);
  }

  /** On the small sea, with no eurocutters. */
  public static EffortField field(Effort.Row... rows) {
    return RecordedEffort.ofLastYears(List.of(effort(rows)), SMALL, FLEETS).field(rectangle -> 0);
  }
}
