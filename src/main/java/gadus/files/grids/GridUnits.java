package gadus.files.grids;

import gadus.builtin.BuiltInSea;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import gadus.model.data.TemperatureSeries;
import java.util.stream.IntStream;

/** Brings a grid's values to metres up, Celsius or metres a second, and refuses impossible ones. */
final class GridUnits {
  /** Water this deep in the built-in bathymetry is sea in any other. */
  private static final double SURELY_SEA_M = 15;

  private GridUnits() {}

  /** In place. */
  static void convert(
      float[] values,
      Raster.Nodes nodes,
      Variable variable,
      String unit,
      InputFile file,
      Tally tally) {
    String folded = Words.fold(unit);
    switch (variable) {
      case ELEVATION_M -> {
        boolean depth = isDepth(values, nodes);
        if (depth) {
          tally.warn(file.name() + " is positive over the sea, and was read as depth");
        }
        scale(values, metres(folded, unit, file) * (depth ? -1 : 1), 0);
        requireWithin(values, -11_000, 9_000, "m", file);
      }
      case TEMPERATURE_C -> {
        if (folded.matches("(deg(rees?)?)?f(ahrenheit)?")) {
          throw unknownUnit(unit, file);
        }
        // The values decide, since no sea is near 200 in either unit and files misstate theirs.
        boolean kelvin = IntStream.range(0, values.length).anyMatch(i -> values[i] > 200);
        scale(values, 1, kelvin ? -TemperatureSeries.KELVIN_AT_ZERO_C : 0);
        requireWithin(values, -5, 40, "°C", file);
      }
      case EASTWARD_M_PER_S, NORTHWARD_M_PER_S -> {
        double metres =
            folded.matches("knots?|kts?")
                ? 1852.0 / 3600
                : metres(folded.replaceFirst("(per)?s(ec(ond)?)?1?$", ""), unit, file);
        scale(values, metres, 0);
        requireWithin(values, -10, 10, "m/s", file);
      }
    }
  }

  private static double metres(String folded, String unit, InputFile file) {
    return switch (folded.replaceFirst("s$", "").replace("metre", "meter")) {
      case "", "m", "meter" -> 1;
      case "cm", "centimeter" -> 0.01;
      case "km", "kilometer" -> 1000;
      case "ft", "feet", "foot" -> 0.3048;
      case "fathom" -> 1.8288;
      default -> throw unknownUnit(unit, file);
    };
  }

  private static RuntimeException unknownUnit(String unit, InputFile file) {
    return file.problem(
        "unknown-unit",
        "the unit "
            + Words.quote(unit)
            + " cannot be converted. If it is misstated, give the option unit");
  }

  /** Names and attributes are no guide to the sign, so the values over known sea are polled. */
  private static boolean isDepth(float[] values, Raster.Nodes nodes) {
    double overSea = 0;
    double overAll = 0;
    for (int i = 0; i < values.length; i += 1 + values.length / 50_000) {
      double known =
          BuiltInSea.elevationM()
              .sample(nodes.lon(i % nodes.columns()), nodes.lat(i / nodes.columns()));
      double sign = Float.isNaN(values[i]) ? 0 : Math.signum(values[i]);
      overSea += known < -SURELY_SEA_M ? sign : 0;
      overAll += known < 0 ? sign : -sign;
    }
    return (overSea == 0 ? overAll : overSea) > 0;
  }

  private static void scale(float[] values, double factor, double offset) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (values[i] * factor + offset);
    }
  }

  private static void requireWithin(
      float[] values, int least, int most, String unit, InputFile file) {
    for (float value : values) {
      if (value < least || value > most) {
        throw file.problem(
            "bad-value",
            "it holds the impossible value %s %s. Declare it as the file's no-data value, or give the option unit"
                .formatted(value, unit));
      }
    }
  }
}
