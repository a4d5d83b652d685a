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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.CoverageUnion;

/** A scenario's closure, looked up and laid over the sea. */
public record PlacedClosure(Closure stated, AppliedClosure applied, Footprint footprint) {
  /** The path is the list's name in a scenario. */
  static List<PlacedClosure> all(
      List<Closure> closures, String path, Inputs inputs, Fishery fishery) {
    return IntStream.range(0, closures.size())
        .mapToObj(i -> of(closures.get(i), path, i, inputs, fishery))
        .toList();
  }

  private static PlacedClosure of(
      Closure closure, String path, int position, Inputs inputs, Fishery fishery) {
    Inputs.StoredClosure outline = outline(closure.area(), path, position, inputs);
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

  private static Inputs.StoredClosure outline(
      Closure.Area area, String path, int position, Inputs inputs) {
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
                    path + "[" + position + "].id: no closure has the id '" + id + "'"));
  }
}
