package gadus.scenario.engine;

import com.google.common.base.Suppliers;
import gadus.builtin.BuiltInSea;
import gadus.model.data.EffortPattern;
import gadus.model.data.OceanGrid;
import gadus.model.data.Raster;
import gadus.model.data.Seabed;
import gadus.model.fleet.ClosureOverlay;
import gadus.model.fleet.EffortField;
import gadus.model.seabed.Ground;
import gadus.model.seabed.Tracks;
import gadus.model.seabed.Trawling;
import gadus.scenario.question.DataChoice;
import gadus.scenario.question.DataChoice.Kind;
import gadus.scenario.question.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The seabed that a scenario names, under its usual effort. It is worked out when first needed. */
public final class SeabedInput {
  private static final Supplier<Ground> STARTER =
      Suppliers.memoize(() -> ground(List.of(), List.of()));

  /** Less than this share of the swept area is too little to bear on the grain. */
  private static final double LITTLE = 0.05;

  private final boolean hasLongevity;
  private final boolean hasRatios;
  private final Supplier<Tracks> tracks;
  private final Supplier<Trawling> usual;

  public SeabedInput(DataChoice data, Inputs inputs, EffortField effort, ClosureOverlay overlay) {
    List<Seabed> imports = inputs.datasets(data, Kind.SEABED, Seabed.class);
    List<OceanGrid> depths = inputs.datasets(data, Kind.BATHYMETRY, OceanGrid.class);
    List<EffortPattern> ratios =
        Stream.of(Kind.EFFORT, Kind.EFFORT_PATTERN)
            .flatMap(kind -> data.ids(kind).stream())
            .distinct()
            .map(inputs.datasetById())
            .flatMap(one -> one instanceof EffortPattern layer ? Stream.of(layer) : Stream.empty())
            .filter(layer -> layer.unit().equals(EffortPattern.SWEPT_AREA_RATIO))
            .toList();
    hasRatios = !ratios.isEmpty();
    hasLongevity =
        imports.stream().flatMap(s -> s.squares().stream()).anyMatch(s -> s.medianYears() > 0);
    tracks =
        Suppliers.memoize(
            () ->
                new Tracks(
                    imports.isEmpty() && depths.isEmpty() ? STARTER.get() : ground(imports, depths),
                    effort,
                    overlay::squareShares,
                    ratios));
    usual = Suppliers.memoize(() -> new Trawling(tracks.get(), effort, List.of()));
  }

  private static Ground ground(List<Seabed> imports, List<OceanGrid> depths) {
    List<Raster> elevations = new ArrayList<>(List.of(BuiltInSea.elevationM()));
    depths.forEach(grid -> grid.slices().forEach(slice -> elevations.add(0, slice.raster())));
    return new Ground(
        BuiltInSea.grid(),
        (lon, lat) -> {
          for (Raster elevationM : elevations) {
            double heightM = elevationM.sample(lon, lat);
            if (!Double.isNaN(heightM)) {
              return -heightM;
            }
          }
          return 0;
        },
        imports);
  }

  public Trawling usual() {
    return usual.get();
  }

  /** What places the effort: "c_square", "rectangle" or "mixed". */
  String grain() {
    double placed = tracks.get().placedShare();
    return placed > 1 - LITTLE ? "c_square" : placed < LITTLE ? "rectangle" : "mixed";
  }

  String longevity() {
    return hasLongevity ? "imported" : "built_in";
  }

  /** What the figures rest on, beside the effort. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!grain().equals("c_square")) {
      notes.add(
          "Where no c-square layer places it, fishing is taken as even over each rectangle. That overstates the impact, and understates the untrawled share.");
    }
    if (hasRatios) {
      notes.add(
          "The baseline's swept-area ratios are those of the imported layer, where it has them.");
    }
    notes.add(
        hasLongevity
            ? "Imported longevity of the seabed's animals, and one modelled curve where it has none."
            : "Modelled seabed: one curve of longevity everywhere.");
    return notes;
  }
}
