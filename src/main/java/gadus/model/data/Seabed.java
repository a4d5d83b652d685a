package gadus.model.data;

import gadus.model.grid.CSquare;
import java.util.List;

/** The seabed's animals and habitats by c-square, as ICES WGFBIT publishes them. */
public record Seabed(List<Square> squares, List<Habitat> habitats) implements Dataset {
  public Seabed {
    squares = List.copyOf(squares);
    habitats = List.copyOf(habitats);
  }

  /**
   * NaN is not given.
   *
   * @param medianYears the longevity below which half of the biomass lies
   * @param slope of the logit of that share against the logarithm of longevity
   * @param depthM positive down
   */
  public record Square(CSquare square, double medianYears, double slope, double depthM) {}

  /** A square has one of these for each habitat in it. */
  public record Habitat(CSquare square, String name, double areaKm2) {}
}
