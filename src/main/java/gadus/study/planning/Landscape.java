package gadus.study.planning;

import gadus.model.grid.IcesRectangle;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The sites of a search. A closure is a set of their numbers, beside the rectangles locked in. */
final class Landscape {
  final List<Site> sites;
  final double largestKm2;

  private final int[][] neighbours;

  /** A site's four sides, less two for each that it shares with a rectangle that is locked in. */
  private final int[] ownEdges;

  private final double gainPerEdge;

  /** At compactness 1, a lone rectangle's edges cost twice what a useful site gains on average. */
  Landscape(List<Site> sites, Set<IcesRectangle> lockedIn, double largestKm2, double compactness) {
    this.sites = sites;
    this.largestKm2 = largestKm2;
    neighbours = new int[sites.size()][];
    ownEdges = new int[sites.size()];
    for (int i = 0; i < sites.size(); i++) {
      IcesRectangle here = sites.get(i).rectangle();
      neighbours[i] =
          IntStream.range(0, sites.size())
              .filter(j -> touch(here, sites.get(j).rectangle()))
              .toArray();
      ownEdges[i] = 4 - 2 * (int) lockedIn.stream().filter(locked -> touch(here, locked)).count();
    }
    gainPerEdge =
        compactness
            * sites.stream().mapToDouble(Site::gain).filter(g -> g > 0).average().orElse(0)
            / 2;
  }

  double sum(BitSet closed, ToDoubleFunction<Site> value) {
    return closed.stream().mapToDouble(i -> value.applyAsDouble(sites.get(i))).sum();
  }

  /** What the length of a closure's outline costs, in the goal's unit. */
  double penalty(BitSet closed) {
    return gainPerEdge * closed.stream().map(i -> ownEdges[i] - closedNeighbours(closed, i)).sum();
  }

  /** The change in gain less penalty if a site were opened or closed, were gains additive. */
  double flipScore(BitSet closed, int site) {
    double closing =
        sites.get(site).gain()
            - gainPerEdge * (ownEdges[site] - 2 * closedNeighbours(closed, site));
    return closed.get(site) ? -closing : closing;
  }

  private int closedNeighbours(BitSet closed, int site) {
    int count = 0;
    for (int neighbour : neighbours[site]) {
      count += closed.get(neighbour) ? 1 : 0;
    }
    return count;
  }

  private static boolean touch(IcesRectangle a, IcesRectangle b) {
    return Math.abs(a.row() - b.row()) + Math.abs(a.column() - b.column()) == 1;
  }
}
