package gadus.model.cod;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.google.common.base.Suppliers;
import gadus.model.Recent;
import gadus.model.grid.Cells;
import gadus.model.ocean.Currents;
import gadus.model.ocean.ParticleTracker;
import gadus.model.ocean.ParticleTracker.Realm;
import gadus.model.ocean.Soundings;
import gadus.model.ocean.TransferMatrix;
import gadus.model.ocean.Velocity;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tracks the transfer matrices of each life stage, by quarter, when they are first needed. */
final class Drift {
  static final double PELAGIC_INTERVAL_DAYS = 365 / 24.0;
  static final double SETTLED_INTERVAL_DAYS = 365 / 12.0;
  static final double PELAGIC_DIFFUSION_M2_PER_S = 100;

  /** No young fish is in the water column in the last quarter. */
  private static final int PELAGIC_QUARTERS = 3;

  enum Stage {
    EGG(bedM -> Math.min(6.3, 0.7 * bedM)),
    LARVA(bedM -> Math.min(25, 0.7 * bedM)),
    SETTLING(bedM -> 0.7 * bedM);

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final DoubleUnaryOperator depthM;

    Stage(DoubleUnaryOperator depthM) {
      this.depthM = depthM;
    }
  }

  private record Bed(double diffusionM2PerS, double currentShare) {}

  private final Cells cells;
  private final TrackedDrift known;
  private final LoadingCache<Stage, List<TransferMatrix>> pelagic;
  private final Recent<Bed, List<TransferMatrix>> settled = Recent.inHeapPct(0.5);
  private final Function<Bed, List<TransferMatrix>> trackBed;

  Drift(Currents currents, Soundings soundings, Cells cells, TrackedDrift known) {
    this.cells = cells;
    this.known = known;
    Supplier<ParticleTracker> column =
        Suppliers.memoize(() -> new ParticleTracker(soundings, cells, Realm.WATER_COLUMN));
    Supplier<ParticleTracker> shelf =
        Suppliers.memoize(() -> new ParticleTracker(soundings, cells, Realm.SHELF_BED));
    pelagic = Caffeine.newBuilder().build(stage -> track(column, currents, stage));
    trackBed = bed -> track(shelf, currents, bed);
  }

  List<TransferMatrix> pelagic(Stage stage, Movement movement) {
    return movement == Movement.NONE
        ? Collections.nCopies(PELAGIC_QUARTERS, TransferMatrix.identity(cells.count()))
        : pelagic.get(stage);
  }

  List<TransferMatrix> settled(Movement movement, CodParameters parameters) {
    double share = movement.drifts() ? parameters.bedCurrentShare() : 0;
    return movement.diffuses()
        ? settled.get(new Bed(parameters.settledDiffusionM2PerS(), share), trackBed)
        : Collections.nCopies(4, TransferMatrix.identity(cells.shelfCount()));
  }

  /** The plankton's matrices, and those of settled fish that only diffuse, at some rates. */
  TrackedDrift tracked(Collection<Double> diffusionsM2PerS) {
    Map<String, TransferMatrix.Entries> all = new TreeMap<>();
    for (Stage stage : Stage.values()) {
      for (int quarter = 0; quarter < PELAGIC_QUARTERS; quarter++) {
        all.put(name(stage, quarter), pelagic.get(stage).get(quarter).entries());
      }
    }
    diffusionsM2PerS.forEach(
        rate -> all.put(stillName(rate), settled.get(new Bed(rate, 0), trackBed).get(0).entries()));
    return new TrackedDrift(all);
  }

  private static String name(Stage stage, int quarter) {
    return stage + ", quarter " + (quarter + 1);
  }

  private static String stillName(double diffusionM2PerS) {
    return "SETTLED, " + diffusionM2PerS + " m2/s";
  }

  private TransferMatrix knownOr(String name, Supplier<TransferMatrix> track) {
    TransferMatrix.Entries entries = known.matrices().get(name);
    return entries == null ? track.get() : new TransferMatrix(entries);
  }

  static ParticleTracker.Flow flow(Currents currents, Stage stage, int quarter) {
    return (lon, lat, bedM) ->
        currents.at(quarter, lon, lat, stage.depthM.applyAsDouble(bedM), bedM);
  }

  private List<TransferMatrix> track(
      Supplier<ParticleTracker> tracker, Currents currents, Stage stage) {
    return IntStream.range(0, PELAGIC_QUARTERS)
        .mapToObj(
            quarter ->
                knownOr(
                    name(stage, quarter),
                    () ->
                        tracker
                            .get()
                            .track(
                                flow(currents, stage, quarter),
                                PELAGIC_DIFFUSION_M2_PER_S,
                                PELAGIC_INTERVAL_DAYS)))
        .toList();
  }

  private List<TransferMatrix> track(
      Supplier<ParticleTracker> tracker, Currents currents, Bed bed) {
    if (bed.currentShare == 0) {
      return Collections.nCopies(
          4,
          knownOr(
              stillName(bed.diffusionM2PerS),
              () ->
                  tracker
                      .get()
                      .track(
                          (lon, lat, bedM) -> Velocity.STILL,
                          bed.diffusionM2PerS,
                          SETTLED_INTERVAL_DAYS)));
    }
    return IntStream.range(0, 4)
        .mapToObj(
            quarter ->
                tracker
                    .get()
                    .track(
                        (lon, lat, bedM) ->
                            currents
                                .at(quarter, lon, lat, 0.7 * bedM, bedM)
                                .times(bed.currentShare),
                        bed.diffusionM2PerS,
                        SETTLED_INTERVAL_DAYS))
        .toList();
  }
}
