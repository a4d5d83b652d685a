package gadus.model.cod;

import gadus.model.grid.Cells;
import java.util.stream.IntStream;

/** The young that reach the bed in one year, by where they were spawned and where they settle. */
public final class Connectivity {
  private final Cells cells;

  /** By cell of spawning, then cell of settlement. */
  private final double[][] settlers;

  Connectivity(Dynamics dynamics, CodYear year) {
    cells = dynamics.model().sea.cells;
    Habitat habitat = dynamics.model().opened(dynamics.habitat());
    settlers =
        IntStream.range(0, cells.shelfCount())
            .parallel()
            .mapToObj(source -> follow(habitat, year, source))
            .toArray(double[][]::new);
  }

  /** Settlers by rectangle, from the eggs spawned in the given share of each rectangle. */
  public double[] destinations(double[] shareByRectangle) {
    double[] shares = byCell(shareByRectangle);
    double[] arrived = new double[shares.length];
    for (int from = 0; from < shares.length; from++) {
      for (int to = 0; to < shares.length; to++) {
        arrived[to] += shares[from] * settlers[from][to];
      }
    }
    return cells.spread(arrived);
  }

  /** By rectangle of spawning, the young that settle in the given share of each rectangle. */
  public double[] origins(double[] shareByRectangle) {
    double[] shares = byCell(shareByRectangle);
    double[] sent = new double[shares.length];
    for (int from = 0; from < shares.length; from++) {
      for (int to = 0; to < shares.length; to++) {
        sent[from] += shares[to] * settlers[from][to];
      }
    }
    return cells.spread(sent);
  }

  private double[] byCell(double[] shareByRectangle) {
    return IntStream.range(0, settlers.length)
        .mapToDouble(cell -> cells.mean(cell, r -> shareByRectangle[r.index()]))
        .toArray();
  }

  private static double[] follow(Habitat habitat, CodYear year, int source) {
    double[] arrived = new double[habitat.shelfCells()];
    double[][] eggs = new double[Plankton.BATCHES][source + 1];
    for (int batch = 0; batch < eggs.length; batch++) {
      eggs[batch][source] = year.census.eggs[batch][source];
    }
    Plankton plankton =
        new Plankton(
            habitat,
            year.drivers.conditions(),
            (batch, cell, fish, q, left) -> arrived[cell] += fish);
    for (int month = 0; month < 12; month++) {
      plankton.advance(month, eggs);
    }
    return arrived;
  }
}
