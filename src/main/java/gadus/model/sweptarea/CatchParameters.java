package gadus.model.sweptarea;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Table;
import gadus.model.data.Species;
import gadus.model.fleet.Trawl;

/**
 * What the trawls sweep, retain and land.
 *
 * @param efficiency the share of the fish in a trawl's path that reaches the codend
 * @param traits by AphiaID
 */
public record CatchParameters(
    ImmutableTable<Trawl, Rig, Double> rigs,
    ImmutableMap<Efficiency, Double> efficiency,
    ImmutableTable<Integer, Trait, Double> traits) {

  /** Tables 1 to 3 of Piet et al. (2009), with their landing sizes and prices. */
  public static final CatchParameters PAPER = paper();

  /** What is stated of each trawl. */
  public enum Rig {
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

  public double of(Trawl trawl, Rig rig) {
    return requireNonNull(rigs.get(trawl, rig));
  }

  public double of(Efficiency row) {
    return requireNonNull(efficiency.get(row));
  }

  /** NaN when it is not stated. */
  public double of(int aphiaId, Trait trait) {
    return traits.row(aphiaId).getOrDefault(trait, Double.NaN);
  }

  /** The numerator of eq. 2, for one hour. */
  public double sweptKm2PerHour(Trawl trawl) {
    return of(trawl, Rig.WIDTH_M) / 1000 * of(trawl, Rig.SPEED_KM_PER_HOUR);
  }

  public CatchParameters with(Trawl trawl, Rig rig, double value) {
    return new CatchParameters(with(rigs, trawl, rig, value), efficiency, traits);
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
    var rigs = ImmutableTable.<Trawl, Rig, Double>builder();
    putRow(rigs, Trawl.BEAM_SOUTH, Rig.values(), 12.4, 24, 80);
    putRow(rigs, Trawl.BEAM_NORTH, Rig.values(), 12.4, 24, 100);
    putRow(rigs, Trawl.EUROCUTTER, Rig.values(), 7.8, 8, 80);
    putRow(rigs, Trawl.OTTER, Rig.values(), 5, 87, 100);
    var traits = ImmutableTable.<Integer, Trait, Double>builder();
    putRow(traits, Species.COD, Trait.values(), 3.0, 7.4, 3.0, 8.1, 35, 0, 2.50);
    putRow(traits, Species.HADDOCK, Trait.values(), 3.1, 6.6, 3.1, 6.6, 30, 0, 1.42);
    putRow(traits, Species.WHITING, Trait.values(), 3.5, 7.0, 3.2, 7.3, 27, 0, 1.07);
    putRow(traits, Species.PLAICE, Trait.values(), 2.2, 3.9, 2.5, 1.6, 27, 0, 1.93);
    putRow(traits, Species.SOLE, Trait.values(), 3.2, 3.7, 3.2, 4.1, 24, 0, 8.89);
    int megrim = 127146;
    int hake = 126484;
    int saithe = 126441;
    traits.put(megrim, Trait.LANDING_SIZE_CM, 20.0);
    traits.put(hake, Trait.LANDING_SIZE_CM, 27.0);
    traits.put(saithe, Trait.LANDING_SIZE_CM, 35.0);
    return new CatchParameters(
        rigs.build(),
        ImmutableMap.of(
            Efficiency.BEAM_ROUNDFISH, 0.19,
            Efficiency.BEAM_FLATFISH, 0.95,
            Efficiency.OTTER_SMALL_ROUNDFISH, 0.22,
            Efficiency.OTTER_LARGE_ROUNDFISH, 0.54,
            Efficiency.OTTER_SMALL_FLATFISH, 0.19,
            Efficiency.OTTER_LARGE_FLATFISH, 0.32),
        traits.build());
  }

  private static <R, C> void putRow(
      ImmutableTable.Builder<R, C, Double> table, R row, C[] columns, double... values) {
    for (int i = 0; i < columns.length; i++) {
      table.put(row, columns[i], values[i]);
    }
  }
}
