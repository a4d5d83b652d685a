package gadus.model.ocean;

import static gadus.model.ocean.Soundings.COLUMNS;
import static gadus.model.ocean.Soundings.ROWS;

import gadus.model.grid.Cells;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds where drift and diffusion take what is in each cell, by following seeded particles.
 *
 * <p>Particles start over the whole wet part of a cell: from its centre almost none would leave in
 * a fortnight. Land reflects them. Those in the water column are lost at the domain's edge; those
 * on the bed are reflected there, and at the shelf edge.
 *
 * <p>Each step is the local current plus a uniform jump with the variance of the diffusion, so many
 * steps sum to the normal spread. A share is a count of a few hundred particles, and so is good to
 * about two points. Starting each interval from an even spread adds some diffusion of its own.
 */
public final class ParticleTracker {
  private static final int PARTICLES_PER_RECTANGLE = 432;
  private static final long SEED = 2006;
  private static final double SQUARE_HEIGHT_M = Earth.KM_PER_DEGREE * 1000 / Soundings.PER_DEGREE;
  private static final double LONGEST_STEP_S = 43_200;

  /** A longer random step could cross a peninsula. */
  private static final double LONGEST_RANDOM_STEP_M = 8000;

  /** The current that carries a particle, where the sea is {@code bedM} deep. */
  public interface Flow {
    Velocity at(double lon, double lat, double bedM);
  }

  public enum Realm {
    WATER_COLUMN,
    SHELF_BED
  }

  private final Soundings soundings;
  private final Realm realm;
  private final int cellCount;

  /** By square; -1 where particles may not go. */
  private final int[] cellOfSquare = new int[COLUMNS * ROWS];

  private final int[][] squaresOfCell;

  public ParticleTracker(Soundings soundings, Cells cells, Realm realm) {
    this.soundings = soundings;
    this.realm = realm;
    cellCount = realm == Realm.SHELF_BED ? cells.shelfCount() : cells.count();
    double deepestM = realm == Realm.SHELF_BED ? SeaGrid.SHELF_TO_M : Double.POSITIVE_INFINITY;
    IntStream.Builder[] squares = new IntStream.Builder[cellCount];
    Arrays.setAll(squares, cell -> IntStream.builder());
    for (int square = 0; square < cellOfSquare.length; square++) {
      int cell = cells.of(Soundings.rectangle(square));
      double depthM = soundings.depthM(square);
      boolean open = depthM > 0 && depthM <= deepestM && cell < cellCount;
      cellOfSquare[square] = open ? cell : -1;
      if (open) {
        squares[cell].add(square);
      }
    }
    squaresOfCell = Arrays.stream(squares).map(b -> b.build().toArray()).toArray(int[][]::new);
  }

  /** The same arguments always give the same matrix. A cell with no open square keeps its fish. */
  public TransferMatrix track(Flow flow, double diffusionM2PerS, double days) {
    Walk walk = new Walk(flow, diffusionM2PerS, days * 86_400);
    return new TransferMatrix(
        IntStream.range(0, cellCount).parallel().mapToObj(walk::shares).toArray(double[][]::new));
  }

  /** Positions are in squares from the south-west corner. */
  private final class Walk {
    private final int steps;
    private final float[] driftX = new float[cellOfSquare.length];
    private final float[] driftY = new float[cellOfSquare.length];
    private final double[] jumpX = new double[ROWS];
    private final double jumpY;

    Walk(Flow flow, double diffusionM2PerS, double seconds) {
      double randomStepS = LONGEST_RANDOM_STEP_M * LONGEST_RANDOM_STEP_M / (2 * diffusionM2PerS);
      steps = (int) Math.ceil(seconds / Math.min(LONGEST_STEP_S, randomStepS));
      double stepS = seconds / steps;
      // A uniform jump over ±a has the variance a²/3, and diffusion needs 2Dt.
      jumpY = Math.sqrt(6 * diffusionM2PerS * stepS) / SQUARE_HEIGHT_M;
      Arrays.setAll(jumpX, row -> jumpY / narrowing(row * COLUMNS));
      for (int square = 0; square < driftX.length; square++) {
        if (cellOfSquare[square] >= 0) {
          Velocity step =
              flow.at(Soundings.lon(square), Soundings.lat(square), soundings.depthM(square))
                  .times(stepS / SQUARE_HEIGHT_M);
          driftX[square] = (float) (step.eastwardMPerS() / narrowing(square));
          driftY[square] = (float) step.northwardMPerS();
        }
      }
    }

    double[] shares(int cell) {
      double[] shares = new double[cellCount];
      int[] squares = squaresOfCell[cell];
      if (squares.length == 0) {
        shares[cell] = 1;
        return shares;
      }
      int each = (PARTICLES_PER_RECTANGLE + squares.length - 1) / squares.length;
      for (int square : squares) {
        SplittableRandom random = new SplittableRandom(SEED * IcesRectangle.COUNT + square).split();
        for (int particle = 0; particle < each; particle++) {
          int end = follow(square, random);
          if (end >= 0) {
            shares[end] += 1.0 / (each * squares.length);
          }
        }
      }
      return shares;
    }

    /** The cell where a particle ends, or -1 when it is lost. A move onto land is not made. */
    private int follow(int start, SplittableRandom random) {
      int column = start % COLUMNS;
      int row = start / COLUMNS;
      double x = column + random.nextDouble();
      double y = row + random.nextDouble();
      for (int step = 0; step < steps; step++) {
        int square = row * COLUMNS + column;
        long bits = random.nextLong();
        double nextX = x + driftX[square] + jumpX[row] * (int) bits * 0x1p-31;
        double nextY = y + driftY[square] + jumpY * (int) (bits >> 32) * 0x1p-31;
        boolean insideX = nextX >= 0 && nextX < COLUMNS;
        boolean insideY = nextY >= 0 && nextY < ROWS;
        if (!(insideX && insideY) && realm == Realm.WATER_COLUMN) {
          return -1;
        }
        if (insideX && cellOfSquare[row * COLUMNS + (int) nextX] >= 0) {
          x = nextX;
          column = (int) x;
        }
        if (insideY && cellOfSquare[((int) nextY) * COLUMNS + column] >= 0) {
          y = nextY;
          row = (int) y;
        }
      }
      return cellOfSquare[row * COLUMNS + column];
    }
  }

  private static double narrowing(int square) {
    return Math.cos(Math.toRadians(Soundings.lat(square)));
  }
}
