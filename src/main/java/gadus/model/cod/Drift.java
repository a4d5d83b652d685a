package gadus.model.cod;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import gadus.model.Recent;
import gadus.model.grid.Cells;
import gadus.model.ocean.Currents;
import gadus.model.ocean.ParticleTracker;
import gadus.model.ocean.ParticleTracker.Realm;
import gadus.model.ocean.Soundings;
import gadus.model.ocean.TransferMatrix;
import gadus.model.ocean.Velocity;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
  private final LoadingCache<Stage, List<TransferMatrix>> pelagic;
  private final Recent<Bed, List<TransferMatrix>> settled = Recent.inHeapPct(0.5);
  private final Function<Bed, List<TransferMatrix>> trackBed;

  Drift(Currents currents, Soundings soundings, Cells cells) {
    this.cells = cells;
    ParticleTracker column = new ParticleTracker(soundings, cells, Realm.WATER_COLUMN);
    ParticleTracker shelf = new ParticleTracker(soundings, cells, Realm.SHELF_BED);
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

  static ParticleTracker.Flow flow(Currents currents, Stage stage, int quarter) {
    return (lon, lat, bedM) ->
        currents.at(quarter, lon, lat, stage.depthM.applyAsDouble(bedM), bedM);
  }

  private static List<TransferMatrix> track(
      ParticleTracker tracker, Currents currents, Stage stage) {
    return IntStream.range(0, PELAGIC_QUARTERS)
        .mapToObj(quarter -> flow(currents, stage, quarter))
        .map(flow -> tracker.track(flow, PELAGIC_DIFFUSION_M2_PER_S, PELAGIC_INTERVAL_DAYS))
        .toList();
  }

  private static List<TransferMatrix> track(ParticleTracker tracker, Currents currents, Bed bed) {
    if (bed.currentShare == 0) {
      return Collections.nCopies(
          4,
          tracker.track(
              (lon, lat, bedM) -> Velocity.STILL, bed.diffusionM2PerS, SETTLED_INTERVAL_DAYS));
    }
    return IntStream.range(0, 4)
        .mapToObj(
            quarter ->
                tracker.track(
                    (lon, lat, bedM) ->
                        currents.at(quarter, lon, lat, 0.7 * bedM, bedM).times(bed.currentShare),
                    bed.diffusionM2PerS,
                    SETTLED_INTERVAL_DAYS))
        .toList();
  }
}
