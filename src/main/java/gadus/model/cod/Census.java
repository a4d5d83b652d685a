package gadus.model.cod;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What one year showed, by shelf cell. Biomasses and recruits are those of 1 January, placed where
 * the fish are once the adults have gathered and January's movement is made.
 */
final class Census {
  final double[] ssbT;
  final double[] biomassT;
  final double[] recruits;
  final double[] catchT;

  /** By batch and cell. */
  final double[][] eggs;

  /** Biomass weighted by selectivity, by month and cell. */
  final double[][] fishableT;

  /** Filled in only where the plankton was followed. */
  final Settlers settlers = new Settlers();

  /** {@link Dispersal}'s sums of these eggs, by month of spawning, kept for every scenario. */
  final Map<Integer, float[]> dispersed = new ConcurrentHashMap<>();

  Census(int shelfCells) {
    ssbT = new double[shelfCells];
    biomassT = new double[shelfCells];
    recruits = new double[shelfCells];
    catchT = new double[shelfCells];
    eggs = new double[Plankton.BATCHES][shelfCells];
    fishableT = new double[12][shelfCells];
  }
}
