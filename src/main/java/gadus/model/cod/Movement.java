package gadus.model.cod;

/**
 * The seven movement variants of Table 1. In the A variants adults gather on spawning grounds, and
 * in the U variants they do not. Settled fish stay put (1), diffuse (2), or diffuse and drift (3).
 */
public enum Movement {
  /** No transport of any stage. */
  NONE(false, false, false),
  U1(false, false, false),
  U2(false, true, false),
  U3(false, true, true),
  A1(true, false, false),
  A2(true, true, false),
  A3(true, true, true);

  private final boolean gathers;
  private final boolean diffuses;
  private final boolean drifts;

  Movement(boolean gathers, boolean diffuses, boolean drifts) {
    this.gathers = gathers;
    this.diffuses = diffuses;
    this.drifts = drifts;
  }

  public boolean gathers() {
    return gathers;
  }

  public boolean diffuses() {
    return diffuses;
  }

  public boolean drifts() {
    return drifts;
  }
}
