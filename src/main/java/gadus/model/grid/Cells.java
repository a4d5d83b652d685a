package gadus.model.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * A model's cells, each the sea of one or more rectangles. Cells with shelf come first, so that
 * arrays of settled fish can stop at {@link #shelfCount}.
 */
public final class Cells {
  public enum Size {
    RECTANGLES(1),
    /** The 1° by 2° cells of Andrews et al. (2006). */
    PAPER(2);

    private final int rectanglesPerSide;

    Size(int rectanglesPerSide) {
      this.rectanglesPerSide = rectanglesPerSide;
    }
  }

  private final SeaGrid grid;
  private final List<List<IcesRectangle>> members;
  private final int[] cellOfRectangle = new int[IcesRectangle.COUNT];
  private final double[] shareOfCell = new double[IcesRectangle.COUNT];
  private final int shelfCount;

  public Cells(SeaGrid grid, Size size) {
    this.grid = grid;
    Map<Integer, List<IcesRectangle>> blocks = new TreeMap<>();
    int side = size.rectanglesPerSide;
    for (IcesRectangle rectangle : grid.rectangles()) {
      int block = rectangle.row() / side * IcesRectangle.COLUMNS + rectangle.column() / side;
      blocks.computeIfAbsent(block, unused -> new ArrayList<>()).add(rectangle);
    }
    members =
        blocks.values().stream()
            .sorted(Comparator.comparing(block -> sum(block, grid::shelfKm2) == 0))
            .toList();
    shelfCount = (int) members.stream().filter(block -> sum(block, grid::shelfKm2) > 0).count();
    Arrays.fill(cellOfRectangle, -1);
    for (int cell = 0; cell < count(); cell++) {
      ToDoubleFunction<IcesRectangle> areaKm2 = cell < shelfCount ? grid::shelfKm2 : grid::seaKm2;
      for (IcesRectangle rectangle : members.get(cell)) {
        cellOfRectangle[rectangle.index()] = cell;
        shareOfCell[rectangle.index()] =
            areaKm2.applyAsDouble(rectangle) / sum(members.get(cell), areaKm2);
      }
    }
  }

  public int count() {
    return members.size();
  }

  public int shelfCount() {
    return shelfCount;
  }

  /** The cell that holds a rectangle, or -1 when it is all land. */
  public int of(IcesRectangle rectangle) {
    return cellOfRectangle[rectangle.index()];
  }

  /** A rectangle's share of its cell's shelf, or of its sea when the cell has no shelf. */
  public double share(IcesRectangle rectangle) {
    return shareOfCell[rectangle.index()];
  }

  public double shelfKm2(int cell) {
    return sum(members.get(cell), grid::shelfKm2);
  }

  /** The one of {@code values} that most of a cell has. */
  public <T> T commonest(int cell, List<T> values, Function<IcesRectangle, T> valueOf) {
    return values.stream()
        .max(Comparator.comparingDouble(v -> mean(cell, r -> valueOf.apply(r).equals(v) ? 1 : 0)))
        .orElseThrow();
  }

  /** The mean of a value over a cell's rectangles, weighted by {@link #share}. */
  public double mean(int cell, ToDoubleFunction<IcesRectangle> value) {
    double mean = 0;
    for (IcesRectangle rectangle : members.get(cell)) {
      mean += share(rectangle) * value.applyAsDouble(rectangle);
    }
    return mean;
  }

  /** Divides each cell's amount among its rectangles. Cells past the array's end have none. */
  public double[] spread(double[] amountByCell) {
    double[] byRectangle = new double[IcesRectangle.COUNT];
    for (int i = 0; i < byRectangle.length; i++) {
      int cell = cellOfRectangle[i];
      if (cell >= 0 && cell < amountByCell.length) {
        byRectangle[i] = amountByCell[cell] * shareOfCell[i];
      }
    }
    return byRectangle;
  }

  private static double sum(List<IcesRectangle> block, ToDoubleFunction<IcesRectangle> value) {
    return block.stream().mapToDouble(value).sum();
  }
}
