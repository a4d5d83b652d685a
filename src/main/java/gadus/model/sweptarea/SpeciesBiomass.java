package gadus.model.sweptarea;

import gadus.model.data.Species;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One species' biomass, by rectangle and 1 cm length class. */
public final class SpeciesBiomass {
  private final Species species;
  private final boolean beamSurveyed;
  private final Level level;

  /** The indexes of the rectangles that hold any, in order. */
  final int[] rectangles;

  final double[] tonnes;
  final List<LengthClass> classes = new ArrayList<>();

  /** The fish of one length. Its places are positions in the stock's rectangles. */
  static final class LengthClass {
    final int cm;
    final int[] places;
    final double[] tonnes;
    final double totalT;

    private LengthClass(int cm, int[] rectangles, double[] byIndex) {
      this.cm = cm;
      places =
          IntStream.range(0, rectangles.length).filter(i -> byIndex[rectangles[i]] > 0).toArray();
      tonnes = Arrays.stream(places).mapToDouble(place -> byIndex[rectangles[place]]).toArray();
      totalT = Arrays.stream(tonnes).sum();
    }

    double tonnesAt(int place) {
      int i = Arrays.binarySearch(places, place);
      return i < 0 ? 0 : tonnes[i];
    }
  }

  /** The map is from the start of a class, in cm, to its tonnes by rectangle index. */
  public static SpeciesBiomass of(Species species, SortedMap<Integer, double[]> tonnesByLength) {
    return new SpeciesBiomass(species, tonnesByLength, false);
  }

  SpeciesBiomass(
      Species species, SortedMap<Integer, double[]> tonnesByLength, boolean beamSurveyed) {
    this(species, tonnesByLength, beamSurveyed, Level.PAPER);
  }

  private SpeciesBiomass(
      Species species,
      SortedMap<Integer, double[]> tonnesByLength,
      boolean beamSurveyed,
      Level level) {
    this.species = species;
    this.level = level;
    this.beamSurveyed = beamSurveyed;
    double[] total = new double[IcesRectangle.COUNT];
    tonnesByLength.values().forEach(row -> Arrays.setAll(total, i -> total[i] + row[i]));
    rectangles = IntStream.range(0, total.length).filter(i -> total[i] > 0).toArray();
    tonnes = Arrays.stream(rectangles).mapToDouble(i -> total[i]).toArray();
    tonnesByLength.forEach((cm, row) -> classes.add(new LengthClass(cm, rectangles, row)));
    classes.removeIf(one -> one.places.length == 0);
  }

  /** Eq. 1, at the middle of the class. */
  public static double weightT(int lengthCm) {
    double metres = (lengthCm + 0.5) / 100;
    return 10 * metres * metres * metres / 1000;
  }

  public Species species() {
    return species;
  }

  public Level level() {
    return level;
  }

  /** These fish, which are at the paper's level, at another. */
  public SpeciesBiomass at(Level other) {
    return times(r -> other.biomassFactor(), cm -> 1, other);
  }

  /** Whether it rests on a beam trawl survey, where that has hauls. */
  public boolean isBeamSurveyed() {
    return beamSurveyed;
  }

  /** The starts of the classes that hold any fish, in order. */
  public int[] lengthsCm() {
    return classes.stream().mapToInt(one -> one.cm).toArray();
  }

  public double tonnes() {
    return Arrays.stream(tonnes).sum();
  }

  public double tonnes(IcesRectangle rectangle) {
    int place = placeOf(rectangle);
    return place < 0 ? 0 : tonnes[place];
  }

  public double tonnes(int lengthCm) {
    int i = classOf(lengthCm);
    return i < 0 ? 0 : classes.get(i).totalT;
  }

  public double tonnes(IcesRectangle rectangle, int lengthCm) {
    int i = classOf(lengthCm);
    return i < 0 ? 0 : classes.get(i).tonnesAt(placeOf(rectangle));
  }

  /** Negative where there is none. */
  int placeOf(IcesRectangle rectangle) {
    return Arrays.binarySearch(rectangles, rectangle.index());
  }

  /** Negative where there is none. */
  int classOf(int lengthCm) {
    for (int i = 0; i < classes.size(); i++) {
      if (classes.get(i).cm == lengthCm) {
        return i;
      }
    }
    return -1;
  }

  /** The part in some rectangles, each length multiplied by a factor. */
  SpeciesBiomass part(Predicate<IcesRectangle> kept, IntToDoubleFunction factorAtCm) {
    return times(r -> kept.test(r) ? 1 : 0, factorAtCm, level);
  }

  SpeciesBiomass times(
      ToDoubleFunction<IcesRectangle> factorIn, IntToDoubleFunction factorAtCm, Level newLevel) {
    SortedMap<Integer, double[]> byLength = new TreeMap<>();
    for (LengthClass one : classes) {
      double[] row = new double[IcesRectangle.COUNT];
      double factor = factorAtCm.applyAsDouble(one.cm);
      for (int i = 0; i < one.places.length; i++) {
        int index = rectangles[one.places[i]];
        row[index] = factorIn.applyAsDouble(IcesRectangle.of(index)) * factor * one.tonnes[i];
      }
      byLength.put(one.cm, row);
    }
    return new SpeciesBiomass(species, byLength, beamSurveyed, newLevel);
  }
}
