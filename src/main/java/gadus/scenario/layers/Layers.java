package gadus.scenario.layers;

import gadus.model.BadInputException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The registry of a scenario's layers, in the order in which they are offered. */
public final class Layers {
  private static final List<LayerKind> ALL =
      new CopyOnWriteArrayList<>(
          List.of(
              new SsbLayer(),
              new CodLayer(),
              new MortalityLayer(),
              new EffortLayer(),
              new LandingsLayer(),
              new DepthLayer(),
              new CurrentsLayer(),
              new ConnectivityLayer(),
              new SeabedMeanLayer(),
              new SeabedLayer(),
              new SitesLayer()));

  private Layers() {}

  public static List<LayerKind.About> all() {
    return ALL.stream().map(LayerKind::about).toList();
  }

  public static List<String> names() {
    return all().stream().map(LayerKind.About::name).toList();
  }

  public static LayerKind named(String name) {
    return ALL.stream()
        .filter(layer -> layer.about().name().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-layer", "there is no layer '" + name + "': use one of " + names()));
  }

  /** Offers another layer until the reply is closed. */
  public static AutoCloseable add(LayerKind layer) {
    ALL.add(layer);
    return () -> ALL.remove(layer);
  }
}
