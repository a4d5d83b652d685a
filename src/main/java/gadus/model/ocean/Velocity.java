package gadus.model.ocean;

/** A horizontal current. */
public record Velocity(double eastwardMPerS, double northwardMPerS) {
  public static final Velocity STILL = new Velocity(0, 0);

  public Velocity times(double factor) {
    return new Velocity(eastwardMPerS * factor, northwardMPerS * factor);
  }

  public Velocity plus(Velocity other) {
    return new Velocity(eastwardMPerS + other.eastwardMPerS, northwardMPerS + other.northwardMPerS);
  }

  public double speedMPerS() {
    return Math.hypot(eastwardMPerS, northwardMPerS);
  }
}
