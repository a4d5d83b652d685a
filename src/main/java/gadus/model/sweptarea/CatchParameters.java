package gadus.model.sweptarea;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Table;
import gadus.model.data.Rig;
import gadus.model.data.Species;

/**
 * What the trawls sweep, retain and land.
 *
 * @param rigs the dimensions that differ from a rig's own
 * @param efficiency the share of the fish in a trawl's path that reaches the codend
 * @param traits by AphiaID
 */
public record CatchParameters(
    ImmutableTable<Rig, Dimension, Double> rigs,
    ImmutableMap<Efficiency, Double> efficiency,
    ImmutableTable<Integer, Trait, Double> traits) {

  /** Tables 2 and 3 of Piet et al. (2009), with their landing sizes and prices. */
  public static final CatchParameters PAPER = paper();

  /** What is stated of each rig. */
  public enum Dimension {
    SPEED_KM_PER_HOUR,
    WIDTH_M,
    MESH_MM
  }

  /** The rows of Table 2. Roundfish are large from 30 cm, and flatfish from 25 cm. */
  public enum Efficiency {
    BEAM_ROUNDFISH,
    BEAM_FLATFISH,
    OTTER_SMALL_ROUNDFISH,
    OTTER_LARGE_ROUNDFISH,
    OTTER_SMALL_FLATFISH,
    OTTER_LARGE_FLATFISH
  }

  /** What may be stated of a species. */
  public enum Trait {
    /** L50 over the mesh size (eq. 4). */
    BEAM_SELECTION_FACTOR,
    /** L75 less L25. */
    BEAM_SELECTION_RANGE_CM,
    OTTER_SELECTION_FACTOR,
    OTTER_SELECTION_RANGE_CM,
    /** A species without one is all discarded. */
    LANDING_SIZE_CM,
    /** Added to the landing size, for legal fish that crews throw back. */
    HIGH_GRADING_CM,
    PRICE_EUR_PER_KG
  }

  public double of(Rig rig, Dimension dimension) {
    double own =
        switch (dimension) {
          case SPEED_KM_PER_HOUR -> rig.speedKmPerHour();
          case WIDTH_M -> rig.widthM();
          case MESH_MM -> rig.meshMm();
        };
    Double edited = rigs.get(rig, dimension);
    return edited == null ? own : edited;
  }

  public double of(Efficiency row) {
    return requireNonNull(efficiency.get(row));
  }

  /** NaN when it is not stated. */
  public double of(int aphiaId, Trait trait) {
    Double value = traits.get(aphiaId, trait);
    return value == null ? Double.NaN : value;
  }

  /** The numerator of eq. 2, for one hour. */
  public double sweptKm2PerHour(Rig rig) {
    return of(rig, Dimension.WIDTH_M) / 1000 * of(rig, Dimension.SPEED_KM_PER_HOUR);
  }

  public CatchParameters with(Rig rig, Dimension dimension, double value) {
    return value == of(rig, dimension)
        ? this
        : new CatchParameters(with(rigs, rig, dimension, value), efficiency, traits);
  }

  /** The value must be under 1, or one pass would give an infinite rate. */
  public CatchParameters with(Efficiency row, double value) {
    var edited = ImmutableMap.<Efficiency, Double>builder().putAll(efficiency).put(row, value);
    return new CatchParameters(rigs, edited.buildKeepingLast(), traits);
  }

  public CatchParameters with(int aphiaId, Trait trait, double value) {
    return new CatchParameters(rigs, efficiency, with(traits, aphiaId, trait, value));
  }

  private static <R, C> ImmutableTable<R, C, Double> with(
      Table<R, C, Double> table, R row, C column, double value) {
    Table<R, C, Double> edited = HashBasedTable.create(table);
    edited.put(row, column, value);
    return ImmutableTable.copyOf(edited);
  }

  private static CatchParameters paper() {
    var traits = ImmutableTable.<Integer, Trait, Double>builder();
    putRow(traits, Species.COD, 3.0, 7.4, 3.0, 8.1, 35, 0, 2.50);
    putRow(traits, Species.HADDOCK, 3.1, 6.6, 3.1, 6.6, 30, 0, 1.42);
    putRow(traits, Species.WHITING, 3.5, 7.0, 3.2, 7.3, 27, 0, 1.07);
    putRow(traits, Species.PLAICE, 2.2, 3.9, 2.5, 1.6, 27, 0, 1.93);
    putRow(traits, Species.SOLE, 3.2, 3.7, 3.2, 4.1, 24, 0, 8.89);
    int megrim = 127146;
    int hake = 126484;
    int saithe = 126441;
    traits.put(megrim, Trait.LANDING_SIZE_CM, 20.0);
    traits.put(hake, Trait.LANDING_SIZE_CM, 27.0);
    traits.put(saithe, Trait.LANDING_SIZE_CM, 35.0);
    return new CatchParameters(
        ImmutableTable.of(),
        ImmutableMap.of(
            Efficiency.BEAM_ROUNDFISH, 0.19,
            Efficiency.BEAM_FLATFISH, 0.95,
            Efficiency.OTTER_SMALL_ROUNDFISH, 0.22,
            Efficiency.OTTER_LARGE_ROUNDFISH, 0.54,
            Efficiency.OTTER_SMALL_FLATFISH, 0.19,
            Efficiency.OTTER_LARGE_FLATFISH, 0.32),
        traits.build());
  }

  private static void putRow(
      ImmutableTable.Builder<Integer, Trait, Double> table, int aphiaId, double... values) {
    for (Trait trait : Trait.values()) {
      table.put(aphiaId, trait, values[trait.ordinal()]);
    }
  }
}
