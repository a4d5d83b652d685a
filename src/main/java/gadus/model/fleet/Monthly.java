package gadus.model.fleet;

import gadus.model.grid.IcesRectangle;

/** The layout of this package's flat arrays: all rectangles of January, then of February. */
final class Monthly {
  static final int SIZE = Months.COUNT * IcesRectangle.COUNT;

  private Monthly() {}

  static int at(int month, int rectangleIndex) {
    return month * IcesRectangle.COUNT + rectangleIndex;
  }

  static int at(int month, IcesRectangle rectangle) {
    return at(month, rectangle.index());
  }

  static double overYear(double[] values, IcesRectangle rectangle) {
    double sum = 0;
    for (int month = 0; month < Months.COUNT; month++) {
      sum += values[at(month, rectangle)];
    }
    return sum;
  }
}
