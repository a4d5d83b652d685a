package gadus.files.grids;

import static gadus.files.grids.CfValues.number;
import static gadus.files.grids.CfValues.text;

import gadus.files.upload.CoordinateSystem;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.InputFile;
import gadus.files.upload.Tally;
import gadus.model.Limits;
import gadus.model.Words;
import gadus.model.data.OceanGrid;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ucar.ma2.Array;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.NetcdfFile;
import ucar.nc2.Variable;
import ucar.unidata.io.RandomAccessFile;

/** NetCDF 3 and 4 under the CF conventions, with longitude and latitude as axes. */
final class NetcdfGrid {
  private static final int LONGEST_AXIS = 2_000_000;

  /** One compressed chunk may span every plane, and would be inflated again for each of them. */
  private static final long READ_WHOLE_BYTES = 128L << 20;

  private enum Role {
    LON,
    LAT,
    TIME,
    DEPTH,
    OTHER
  }

  private final InputFile file;
  private final NetcdfFile netcdf;
  private final Variable data;
  private final List<Role> roles;

  private NetcdfGrid(InputFile file, NetcdfFile netcdf, Variable data) {
    this.file = file;
    this.netcdf = netcdf;
    this.data = data;
    roles = IntStream.range(0, data.getRank()).mapToObj(this::role).toList();
  }

  static void read(
      InputFile file,
      DatasetKind kind,
      ImportOptions options,
      Tally tally,
      Consumer<GridPlane> planes)
      throws IOException {
    try (var bytes = new RandomAccessFile(file.path().toString(), "r");
        NetcdfFile netcdf = NetcdfFile.open(bytes, file.path().toString(), null, null)) {
      List<Variable> grids =
          netcdf.getVariables().stream()
              .filter(v -> v.getRank() >= 2 && v.getDataType().isNumeric())
              .toList();
      List<Variable> read = new ArrayList<>();
      for (OceanGrid.Variable wanted : GridVariables.of(kind)) {
        Optional<Variable> data = choose(grids, wanted, options);
        if (data.isPresent()) {
          new NetcdfGrid(file, netcdf, data.get()).planes(wanted, options, tally, planes);
          read.add(data.get());
        }
      }
      for (Variable other : grids) {
        if (!read.isEmpty() && !read.contains(other) && !isBounds(other, netcdf)) {
          tally.unused("Variables", other.getShortName());
          tally.warn(
              "The values are those of %s. The option variable chooses another"
                  .formatted(
                      read.stream()
                          .map(v -> Words.quote(v.getShortName()))
                          .collect(Collectors.joining(" and "))));
        }
      }
      if (read.isEmpty()) {
        throw file.problem(
            "missing-variable",
            "no variable is known to hold %s. Name it with the option variable (for currents, east,north). The variables are: %s"
                .formatted(
                    kind.key(),
                    Words.shorten(
                        grids.stream()
                            .map(Variable::getShortName)
                            .collect(Collectors.joining(", ")),
                        300)));
      }
    }
  }

  private static boolean isBounds(Variable variable, NetcdfFile netcdf) {
    return netcdf.getVariables().stream()
        .anyMatch(axis -> text(axis, "bounds").equals(variable.getShortName()));
  }

  private static Optional<Variable> choose(
      List<Variable> grids, OceanGrid.Variable wanted, ImportOptions options) {
    for (String name : GridVariables.names(wanted, options)) {
      Optional<Variable> found =
          grids.stream()
              .filter(grid -> Words.fold(grid.getShortName()).equals(name))
              .findFirst()
              .or(
                  () ->
                      grids.stream()
                          .filter(grid -> Words.fold(text(grid, "standard_name")).equals(name))
                          .findFirst());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private void planes(
      OceanGrid.Variable variable, ImportOptions options, Tally tally, Consumer<GridPlane> planes)
      throws IOException {
    for (int i = 0; i < roles.size(); i++) {
      if (!roles.contains(Role.LON)
          || !roles.contains(Role.LAT)
          || (data.getShape(i) > 1
              && (roles.get(i) == Role.OTHER || roles.indexOf(roles.get(i)) != i))) {
        throw file.problem(
            "bad-grid",
            "%s has the dimensions %s. It needs longitude and latitude, with time and depth at most: regrid a curvilinear or sigma grid first"
                .formatted(data.getShortName(), Words.quote(data.getDimensionsString())));
      }
    }
    CoordinateSystem projection =
        options.epsg().map(CoordinateSystem::ofEpsg).orElse(CoordinateSystem.WGS84);
    GridWindow window = GridWindow.of(axis(Role.LON), axis(Role.LAT), projection, file.name());
    double[] depths = roles.contains(Role.DEPTH) ? depthsM() : new double[] {0};
    boolean dated = roles.contains(Role.TIME) && variable != OceanGrid.Variable.ELEVATION_M;
    List<CfPeriods.Period> periods =
        dated
            ? CfPeriods.of(netcdf, axisVariable(Role.TIME), axis(Role.TIME), file.name(), tally)
            : List.of(CfPeriods.Period.month(0, GridVariables.month(file, variable, options)));
    Limits.check(
        (long) periods.size() * depths.length,
        LONGEST_AXIS,
        file.name(),
        "times and depths",
        "Split it");
    if (data.getSize() * data.getElementSize() <= READ_WHOLE_BYTES) {
      data.setCachedData(data.read(), false);
    }
    for (int level = 0; level < depths.length; level++) {
      for (CfPeriods.Period period : periods) {
        int[] origin = new int[roles.size()];
        put(origin, Role.TIME, period.step());
        put(origin, Role.DEPTH, level);
        planes.accept(
            new GridPlane(
                variable,
                text(data, "units"),
                period.first(),
                period.last(),
                depths[level],
                window,
                (column, row, columns, rows) -> cells(origin, column, row, columns, rows)));
      }
    }
  }

  private Optional<Variable> coordinate(int dimension) {
    String name = data.getDimension(dimension).getShortName();
    return netcdf.getVariables().stream()
        .filter(v -> v.getRank() == 1 && v.getDataType().isNumeric())
        .filter(v -> v.getDimension(0).equals(data.getDimension(dimension)))
        .reduce((a, b) -> b.getShortName().equals(name) ? b : a);
  }

  private Role role(int dimension) {
    Optional<Variable> axis = coordinate(dimension);
    String units = axis.map(v -> text(v, "units")).orElse("");
    String name = axis.map(v -> v.getShortName().toLowerCase(Locale.ROOT)).orElse("");
    if (Words.fold(units).matches("degrees?e(ast)?") || name.matches("lon(gitude)?|x")) {
      return Role.LON;
    }
    if (Words.fold(units).matches("degrees?n(orth)?") || name.matches("lat(itude)?|y")) {
      return Role.LAT;
    }
    if (CfTime.isTime(units)) {
      return Role.TIME;
    }
    return Words.fold(units).matches("c?m|(centi)?met(er|re)s?") || name.startsWith("depth")
        ? Role.DEPTH
        : Role.OTHER;
  }

  private Variable axisVariable(Role role) {
    return coordinate(roles.indexOf(role)).orElseThrow();
  }

  private double[] axis(Role role) throws IOException {
    Variable axis = axisVariable(role);
    Limits.check(axis.getSize(), LONGEST_AXIS, file.name(), "values on an axis", "Crop it");
    double scale = number(axis, "scale_factor", 1);
    double offset = number(axis, "add_offset", 0);
    return Arrays.stream((double[]) axis.read().get1DJavaArray(double.class))
        .map(value -> value * scale + offset)
        .toArray();
  }

  private double[] depthsM() throws IOException {
    double perMetre = text(axisVariable(Role.DEPTH), "units").startsWith("c") ? 100 : 1;
    return Arrays.stream(axis(Role.DEPTH)).map(depth -> Math.abs(depth) / perMetre).toArray();
  }

  private void put(int[] indexes, Role role, int value) {
    if (roles.contains(role)) {
      indexes[roles.indexOf(role)] = value;
    }
  }

  private float[] cells(int[] plane, int column, int row, int columns, int rows)
      throws IOException {
    int[] origin = plane.clone();
    int[] shape = new int[plane.length];
    Arrays.fill(shape, 1);
    put(origin, Role.LON, column);
    put(origin, Role.LAT, row);
    put(shape, Role.LON, columns);
    put(shape, Role.LAT, rows);
    try {
      Array block = data.read(origin, shape);
      int lon = roles.indexOf(Role.LON);
      int lat = roles.indexOf(Role.LAT);
      return new CfValues(data).unpack(lon < lat ? block.transpose(lon, lat) : block);
    } catch (InvalidRangeException e) {
      throw new IOException(e);
    }
  }
}
