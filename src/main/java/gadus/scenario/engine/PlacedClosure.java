package gadus.scenario.engine;

import static java.util.Objects.requireNonNullElse;

import gadus.builtin.BuiltInClosures;
import gadus.model.BadInputException;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.fleet.ClosedArea;
import gadus.model.fleet.ClosureOverlay.Footprint;
import gadus.model.fleet.Season;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.scenario.question.AppliedClosure;
import gadus.scenario.question.Closure;
import gadus.scenario.question.Inputs;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.CoverageUnion;

/** A scenario's closure, looked up and laid over the sea. */
public record PlacedClosure(Closure stated, AppliedClosure applied, Footprint footprint) {
  static PlacedClosure of(Closure closure, int position, Inputs inputs, Fishery fishery) {
    Inputs.StoredClosure outline = outline(closure.area(), position, inputs);
    Optional<BuiltInClosures.Entry> rule = builtIn(closure);
    Set<FleetSet> usualGears = rule.map(BuiltInClosures.Entry::gears).orElse(Gear.ALL);
    Season usualSeason = rule.map(BuiltInClosures.Entry::season).orElse(Season.ALL_YEAR);
    ClosedArea area =
        new ClosedArea(
            outline.geometry(),
            requireNonNullElse(closure.gears(), usualGears),
            requireNonNullElse(closure.season(), usualSeason));
    Footprint footprint = fishery.overlay().footprint(area);
    return new PlacedClosure(
        closure,
        new AppliedClosure(
            closure.id(),
            requireNonNullElse(closure.name(), outline.name()),
            area.geometry(),
            area.gears(),
            area.season(),
            requireNonNullElse(closure.firstYear(), fishery.firstProjectedYear()),
            requireNonNullElse(closure.lastYear(), fishery.lastYear()),
            footprint.seaKm2()),
        footprint);
  }

  public static Optional<BuiltInClosures.Entry> builtIn(Closure closure) {
    return Optional.ofNullable(closure.id()).flatMap(BuiltInClosures::find);
  }

  private static Inputs.StoredClosure outline(Closure.Area area, int position, Inputs inputs) {
    String name = "Closure " + (position + 1);
    if (area instanceof Closure.Drawn drawn) {
      return new Inputs.StoredClosure(name, drawn.geometry());
    }
    if (area instanceof Closure.Rectangles whole) {
      Geometry[] boxes =
          whole.rectangles().stream().map(IcesRectangle::polygon).toArray(Geometry[]::new);
      Geometry union = CoverageUnion.union(Earth.GEOMETRY.createGeometryCollection(boxes));
      return new Inputs.StoredClosure(name, union);
    }
    String id = ((Closure.Stored) area).id();
    return Optional.ofNullable(inputs.closures().get(id))
        .or(
            () ->
                BuiltInClosures.find(id).map(e -> new Inputs.StoredClosure(e.name(), e.geometry())))
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-closure",
                    "closures[" + position + "].id: no closure has the id '" + id + "'"));
  }
}
