package gadus.model.seabed;

import gadus.model.data.Seabed;
import gadus.model.grid.CSquare;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.SeaGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;

/** The seabed before any fishing: each c-square's sea, depth, animals and habitats. */
public final class Ground {
  /** ICES reports on the seabed down to this depth, and on deeper ground apart. */
  public static final double SHELF_TO_M = 200;

  private final Cover sea;
  private final float[] pointKm2 = new float[CSquare.COUNT];
  private final boolean[] shelf = new boolean[CSquare.COUNT];
  private final Longevity[] longevity = new Longevity[CSquare.COUNT];
  private final List<Habitat> habitats = new ArrayList<>();

  /** A habitat's share of each square that has some. */
  public static final class Habitat {
    private final String name;
    final int[] squares;
    final double[] shares;

    private Habitat(String name, Map<CSquare, Double> bySquare) {
      this.name = name;
      squares = bySquare.keySet().stream().mapToInt(CSquare::index).toArray();
      shares = bySquare.values().stream().mapToDouble(share -> share).toArray();
    }

    public String name() {
      return name;
    }
  }

  /**
   * Of imports that cover the same square, the later wins.
   *
   * @param depthM positive down, at a longitude and latitude; used where no import gives a depth
   */
  public Ground(SeaGrid grid, DoubleBinaryOperator depthM, List<Seabed> imports) {
    sea = Cover.union(grid.rectangles().stream().map(r -> Cover.of(grid.sea(r))).toList());
    Arrays.fill(longevity, Longevity.USUAL);
    for (IcesRectangle rectangle : sea.rectangles()) {
      for (int i = 0; i < CSquare.PER_RECTANGLE; i++) {
        var square = new CSquare(CSquare.first(rectangle) + i);
        pointKm2[square.index()] =
            i % CSquare.PER_DEGREE > 0
                ? pointKm2[square.index() - 1]
                : (float) (Earth.areaKm2(square.envelope()) / Cover.POINTS);
        shelf[square.index()] =
            depthM.applyAsDouble(square.centreLon(), square.centreLat()) <= SHELF_TO_M;
      }
    }
    imports.forEach(seabed -> seabed.squares().forEach(this::add));
    addHabitats(imports);
  }

  private void add(Seabed.Square given) {
    int index = given.square().index();
    if (!Double.isNaN(given.depthM())) {
      shelf[index] = given.depthM() <= SHELF_TO_M;
    }
    if (!Double.isNaN(given.medianYears())) {
      double slope = Double.isNaN(given.slope()) ? Longevity.USUAL.slope() : given.slope();
      longevity[index] = new Longevity(given.medianYears(), slope);
    }
  }

  private void addHabitats(List<Seabed> imports) {
    Map<CSquare, List<Seabed.Habitat>> bySquare = new HashMap<>();
    for (Seabed seabed : imports) {
      Map<CSquare, List<Seabed.Habitat>> own = new HashMap<>();
      seabed
          .habitats()
          .forEach(h -> own.computeIfAbsent(h.square(), s -> new ArrayList<>()).add(h));
      bySquare.putAll(own);
    }
    Map<String, Map<CSquare, Double>> shares = new LinkedHashMap<>();
    bySquare.forEach(
        (square, parts) -> {
          double km2 = parts.stream().mapToDouble(Seabed.Habitat::areaKm2).sum();
          for (Seabed.Habitat part : parts) {
            shares
                .computeIfAbsent(part.name(), name -> new TreeMap<>())
                .merge(square, km2 > 0 ? part.areaKm2() / km2 : 0, Double::sum);
          }
        });
    shares.forEach((name, squares) -> habitats.add(new Habitat(name, squares)));
    habitats.sort(Comparator.comparing(Habitat::name));
  }

  public Cover sea() {
    return sea;
  }

  /** By name. */
  public List<Habitat> habitats() {
    return List.copyOf(habitats);
  }

  /** Whether a square, by its index, is no deeper than {@link #SHELF_TO_M}. */
  public boolean isShelf(int square) {
    return shelf[square];
  }

  public boolean hasOwnLongevity(int square) {
    return !longevity[square].equals(Longevity.USUAL);
  }

  /** The share of an area's sea that is deeper than the shelf; NaN with no sea. */
  public double deepShare(Cover area) {
    double all = 0;
    double deep = 0;
    for (IcesRectangle rectangle : area.rectangles()) {
      long[] inArea = area.masks(rectangle);
      long[] wet = sea.masks(rectangle);
      for (int i = 0; i < wet.length; i++) {
        int square = CSquare.first(rectangle) + i;
        all += km2(square, inArea[i] & wet[i]);
        deep += shelf[square] ? 0 : km2(square, inArea[i] & wet[i]);
      }
    }
    return deep / all;
  }

  double km2(int square, long points) {
    return pointKm2[square] * (double) Long.bitCount(points);
  }

  Longevity longevity(int square) {
    return longevity[square];
  }
}
