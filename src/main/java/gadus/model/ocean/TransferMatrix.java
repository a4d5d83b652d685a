package gadus.model.ocean;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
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
  private final Supplier<Inflows> inflows = Suppliers.memoize(Inflows::new);

  /** The shares that are not zero. Those of one source run up to the next one's first entry. */
  @SuppressWarnings("ArrayRecordComponent") // Only written and read.
  public record Entries(int[] firstEntry, int[] destination, double[] share) {
    /** The rows are sources, and the columns destinations. */
    private static Entries of(double[][] shares) {
      int[] firstEntry = new int[shares.length + 1];
      IntStream.Builder destination = IntStream.builder();
      DoubleStream.Builder share = DoubleStream.builder();
      for (int from = 0; from < shares.length; from++) {
        firstEntry[from + 1] = firstEntry[from] + addRow(shares[from], destination, share);
      }
      return new Entries(firstEntry, destination.build().toArray(), share.build().toArray());
    }

    private static int addRow(double[] row, IntConsumer destination, DoubleConsumer share) {
      int count = 0;
      for (int to = 0; to < row.length; to++) {
        if (row[to] > 0) {
          destination.accept(to);
          share.accept(row[to]);
          count++;
        }
      }
      return count;
    }
  }

  /** The rows are sources, and the columns destinations. */
  public TransferMatrix(double[][] shares) {
    this(Entries.of(shares));
  }

  public TransferMatrix(Entries entries) {
    firstEntry = entries.firstEntry.clone();
    destination = entries.destination.clone();
    share = entries.share.clone();
  }

  public Entries entries() {
    return new Entries(firstEntry.clone(), destination.clone(), share.clone());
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

  /**
   * Moves the first {@code width} amounts of every cell, overwriting those of {@code into}.
   *
   * <p>A destination takes four sources at a time, in a loop over the amounts that has one index
   * for all its arrays. That is the form which the compiler turns into vector code.
   */
  public void move(double[][] byCell, double[][] into, int width) {
    Inflows in = inflows.get();
    for (int to = 0; to < into.length; to++) {
      int[] from = in.sources[to];
      double[] part = in.shares[to];
      double[] sum = into[to];
      Arrays.fill(sum, 0, width, 0);
      for (int k = 0; k < from.length; k += 4) {
        double[] a = byCell[from[k]];
        double[] b = byCell[from[k + 1]];
        double[] c = byCell[from[k + 2]];
        double[] d = byCell[from[k + 3]];
        add(sum, width, part[k], a, part[k + 1], b, part[k + 2], c, part[k + 3], d);
      }
    }
  }

  /** The transpose of {@link #move}: for each cell, the mean of values where its fish end. */
  public void meanAtDestinations(double[][] values, double[][] into) {
    for (int from = 0; from < into.length; from++) {
      double[] mean = into[from];
      Arrays.fill(mean, 0);
      for (int entry = firstEntry[from]; entry < firstEntry[from + 1]; entry++) {
        double[] there = values[destination[entry]];
        for (int i = 0; i < mean.length; i++) {
          mean[i] += share[entry] * there[i];
        }
      }
    }
  }

  private static void add(
      double[] sum,
      int width,
      double ofA,
      double[] a,
      double ofB,
      double[] b,
      double ofC,
      double[] c,
      double ofD,
      double[] d) {
    for (int i = 0; i < width; i++) {
      sum[i] += (ofA * a[i] + ofB * b[i]) + (ofC * c[i] + ofD * d[i]);
    }
  }

  /** The entries by destination, padded with zero shares to a multiple of four. */
  private final class Inflows {
    final int[][] sources = new int[cells()][];
    final double[][] shares = new double[cells()][];

    Inflows() {
      int[] count = new int[cells()];
      Arrays.stream(destination).forEach(to -> count[to]++);
      Arrays.setAll(sources, to -> new int[(count[to] + 3) / 4 * 4]);
      Arrays.setAll(shares, to -> new double[sources[to].length]);
      for (int from = 0; from < count.length; from++) {
        for (int entry = firstEntry[from]; entry < firstEntry[from + 1]; entry++) {
          int to = destination[entry];
          sources[to][--count[to]] = from;
          shares[to][count[to]] = share[entry];
        }
      }
    }
  }
}
