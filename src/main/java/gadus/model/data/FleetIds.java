package gadus.model.data;

/** The fleets that gear codes and mesh sizes can tell apart, by their ids in the fleet table. */
public final class FleetIds {
  public static final String OTTER_WHITEFISH = "otter_whitefish";
  public static final String OTTER_NEPHROPS = "otter_nephrops";
  public static final String BEAM_FLATFISH = "beam_flatfish";
  public static final String BEAM_SHRIMP = "beam_shrimp";
  public static final String SEINE = "seine";
  public static final String DREDGE = "dredge";
  public static final String STATIC = "static";

  /** The name of {@link #BEAM_SHRIMP} in a dataset's tables, layers and options. */
  public static final String SHRIMP_BEAM = "shrimp_beam";

  private FleetIds() {}

  /**
   * The coarser name under which a dataset's tables and layers list a fleet: its group, but with
   * shrimpers apart. Any other key is returned as it is.
   */
  public static String listedAs(String fleet) {
    return switch (fleet) {
      case OTTER_WHITEFISH, OTTER_NEPHROPS -> Gear.OTTER.key();
      case BEAM_FLATFISH -> Gear.BEAM.key();
      case BEAM_SHRIMP -> SHRIMP_BEAM;
      case SEINE, DREDGE, STATIC -> Gear.OTHER.key();
      default -> fleet;
    };
  }
}
