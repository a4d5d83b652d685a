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
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** One species' biomass, by rectangle and 1 cm length class. */
public final class SpeciesBiomass {
  private final Species species;
  private final boolean beamSurveyed;
  private final Level level;

  /** The indexes of the rectangles that hold any, in order. */
  final int[] rectangles;

  final double[] tonnes;
  final List<LengthClass> classes = new ArrayList<>();

  private final int[] lengthsCm;
  private final double totalT;
  private final int[] placeOfIndex = new int[IcesRectangle.COUNT];

  /** The fish of one length. Its places are positions in the stock's rectangles. */
  static final class LengthClass {
    final int cm;
    final int[] places;
    final double[] tonnes;
    final double totalT;

    private LengthClass(int cm, int[] places, double[] tonnes) {
      this.cm = cm;
      this.places = places;
      this.tonnes = tonnes;
      totalT = StatUtils.sum(tonnes);
    }

    private static LengthClass of(int cm, int[] rectangles, double[] byIndex) {
      int[] places = new int[rectangles.length];
      double[] tonnes = new double[rectangles.length];
      int count = 0;
      for (int place = 0; place < rectangles.length; place++) {
        if (byIndex[rectangles[place]] > 0) {
          places[count] = place;
          tonnes[count++] = byIndex[rectangles[place]];
        }
      }
      return new LengthClass(cm, Arrays.copyOf(places, count), Arrays.copyOf(tonnes, count));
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
    for (double[] row : tonnesByLength.values()) {
      for (int i = 0; i < total.length; i++) {
        total[i] += row[i];
      }
    }
    rectangles = IntStream.range(0, total.length).filter(i -> total[i] > 0).toArray();
    tonnes = Arrays.stream(rectangles).mapToDouble(i -> total[i]).toArray();
    tonnesByLength.forEach((cm, row) -> classes.add(LengthClass.of(cm, rectangles, row)));
    classes.removeIf(one -> one.places.length == 0);
    lengthsCm = classes.stream().mapToInt(one -> one.cm).toArray();
    totalT = Arrays.stream(tonnes).sum();
    Arrays.setAll(placeOfIndex, index -> Arrays.binarySearch(rectangles, index));
  }

  /** Only the weights are copied. */
  private SpeciesBiomass(SpeciesBiomass paper, Level level) {
    species = paper.species;
    this.level = level;
    beamSurveyed = paper.beamSurveyed;
    rectangles = paper.rectangles;
    tonnes = MathArrays.scale(level.biomassFactor(), paper.tonnes);
    paper.classes.forEach(
        one ->
            classes.add(
                new LengthClass(
                    one.cm, one.places, MathArrays.scale(level.biomassFactor(), one.tonnes))));
    lengthsCm = paper.lengthsCm;
    totalT = Arrays.stream(tonnes).sum();
    System.arraycopy(paper.placeOfIndex, 0, placeOfIndex, 0, placeOfIndex.length);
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
    return new SpeciesBiomass(this, other);
  }

  /** Whether it rests on a beam trawl survey, where that has hauls. */
  public boolean isBeamSurveyed() {
    return beamSurveyed;
  }

  /** The starts of the classes that hold any fish, in order. */
  public int[] lengthsCm() {
    return lengthsCm.clone();
  }

  public double tonnes() {
    return totalT;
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
    return placeOfIndex[rectangle.index()];
  }

  /** Negative where there is none. */
  int classOf(int lengthCm) {
    return Arrays.binarySearch(lengthsCm, lengthCm);
  }

  /** The part in some rectangles, each length multiplied by a factor. */
  SpeciesBiomass part(Predicate<IcesRectangle> kept, IntToDoubleFunction factorAtCm) {
    return times(r -> kept.test(r) ? 1 : 0, factorAtCm, level);
  }

  SpeciesBiomass times(
      ToDoubleFunction<IcesRectangle> factorIn, IntToDoubleFunction factorAtCm, Level newLevel) {
    double[] byPlace =
        Arrays.stream(rectangles).mapToObj(IcesRectangle::of).mapToDouble(factorIn).toArray();
    SortedMap<Integer, double[]> byLength = new TreeMap<>();
    for (LengthClass one : classes) {
      double[] row = new double[IcesRectangle.COUNT];
      double factor = factorAtCm.applyAsDouble(one.cm);
      for (int i = 0; i < one.places.length; i++) {
        row[rectangles[one.places[i]]] = byPlace[one.places[i]] * factor * one.tonnes[i];
      }
      byLength.put(one.cm, row);
    }
    return new SpeciesBiomass(species, byLength, beamSurveyed, newLevel);
  }
}
