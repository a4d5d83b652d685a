package gadus.model.ocean;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The share of each cell's fish that ends a transport interval in each cell: the Ψ of Andrews et
 * al. (2006), eq. A7-A10. A cell's shares sum to 1, less what leaves the domain.
 *
 * <p>Fish are moved together with a quantity that they carry, such as their summed development.
 */
public final class TransferMatrix {
  private final int[] firstEntry;
  private final int[] destination;
  private final double[] share;

  /** The rows are sources, and the columns destinations. */
  public TransferMatrix(double[][] shares) {
    firstEntry = new int[shares.length + 1];
    for (int from = 0; from < shares.length; from++) {
      firstEntry[from + 1] =
          firstEntry[from] + (int) Arrays.stream(shares[from]).filter(s -> s > 0).count();
    }
    destination =
        Arrays.stream(shares)
            .flatMapToInt(row -> IntStream.range(0, row.length).filter(to -> row[to] > 0))
            .toArray();
    share = Arrays.stream(shares).flatMapToDouble(Arrays::stream).filter(s -> s > 0).toArray();
  }

  /** Nothing moves. */
  public static TransferMatrix identity(int cells) {
    double[][] shares = new double[cells][cells];
    for (int cell = 0; cell < cells; cell++) {
      shares[cell][cell] = 1;
    }
    return new TransferMatrix(shares);
  }

  /** The share of those that would go from one cell to another that do so. */
  public interface Passage {
    double share(int from, int to);
  }

  /** Those that do not pass are lost. */
  public TransferMatrix losing(Passage passage) {
    return through(passage, 0);
  }

  /**
   * Moves are turned back, by the rule of Metropolis and Hastings, until the flow between any two
   * cells balances at the given amounts. So fish spread towards those amounts, not evenly.
   */
  public TransferMatrix settlingAt(double[] amounts, Passage open) {
    double[][] shares = IntStream.range(0, cells()).mapToObj(this::from).toArray(double[][]::new);
    return through(
        (from, to) ->
            open.share(from, to) == 0
                ? 0
                : Math.min(1, amounts[to] * shares[to][from] / (amounts[from] * shares[from][to])),
        1);
  }

  private TransferMatrix through(Passage passage, double restStaying) {
    double[][] shares = new double[cells()][cells()];
    for (int from = 0; from < shares.length; from++) {
      for (int entry = firstEntry[from]; entry < firstEntry[from + 1]; entry++) {
        int to = destination[entry];
        double passed = to == from ? share[entry] : share[entry] * passage.share(from, to);
        shares[from][to] += passed;
        shares[from][from] += restStaying * (share[entry] - passed);
      }
    }
    return new TransferMatrix(shares);
  }

  public int cells() {
    return firstEntry.length - 1;
  }

  /** The shares of one cell's fish, by destination. */
  public double[] from(int cell) {
    double[] shares = new double[cells()];
    for (int entry = firstEntry[cell]; entry < firstEntry[cell + 1]; entry++) {
      shares[destination[entry]] = share[entry];
    }
    return shares;
  }

  /** Adds one cell's fish, and what they carry, to their destinations: pairs in {@code into}. */
  public void scatter(int from, double fish, double carried, double[] into) {
    for (int entry = firstEntry[from], end = firstEntry[from + 1]; entry < end; entry++) {
      int to = 2 * destination[entry];
      into[to] += share[entry] * fish;
      into[to + 1] += share[entry] * carried;
    }
  }

  /** Moves three amounts a cell, of which the first is the fish, overwriting {@code into}. */
  public void move(double[] triples, double[] into) {
    Arrays.fill(into, 0);
    for (int from = 0; from < firstEntry.length - 1; from++) {
      double fish = triples[3 * from];
      double second = triples[3 * from + 1];
      double third = triples[3 * from + 2];
      int end = fish > 0 ? firstEntry[from + 1] : 0;
      for (int entry = firstEntry[from]; entry < end; entry++) {
        int to = 3 * destination[entry];
        double part = share[entry];
        into[to] += part * fish;
        into[to + 1] += part * second;
        into[to + 2] += part * third;
      }
    }
  }
}
