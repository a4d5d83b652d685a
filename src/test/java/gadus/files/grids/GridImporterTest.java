package gadus.files.grids;

import static gadus.files.upload.DatasetKind.BATHYMETRY;
import static gadus.files.upload.DatasetKind.CURRENTS;
import static gadus.files.upload.DatasetKind.TEMPERATURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.Gdal;
import gadus.files.Samples;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.InputFile;
import gadus.model.data.OceanGrid;
import gadus.model.data.OceanGrid.Variable;
import gadus.model.data.Raster;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;

class GridImporterTest extends Samples {
  private static final String ASCII =
      "ncols 3\nnrows 2\nxllcorner 1.5\nyllcorner 55.5\ncellsize 1\nNODATA_value -999\n-70 -60 -999\n-80 -75 -50\n";
  private static final Raster SEA_BED =
      new Raster(
          new Raster.Nodes(2, 56, 1, 1, 3, 2), new float[] {-80, -75, -50, -70, -60, Float.NaN});

  private static List<OceanGrid.Slice> slices(
      DatasetKind kind, List<InputFile> files, String... options) {
    return ((OceanGrid) read(kind, files, options).dataset()).slices();
  }

  private Raster seaBed(InputFile file) {
    return slices(BATHYMETRY, List.of(file)).get(0).raster();
  }

  @Test
  void readsElevationOrDepthAndReportsTheShareCovered() {
    String depths = ASCII.replaceAll("-(\\d\\d)\\b", "$1");

    assertThat(seaBed(file("a.asc", ASCII))).isEqualTo(SEA_BED);
    assertThat(seaBed(file("a.asc", depths))).isEqualTo(SEA_BED);
    assertWarns(read(BATHYMETRY, depths).report(), "read as depth");
    assertWarns(read(BATHYMETRY, ASCII).report(), "covers 2.", "% of the domain's sea");
  }

  @ParameterizedTest
  @CsvSource({
    "a.tif, -co COMPRESS=DEFLATE",
    "a.tif, -ot Float32 -co TILED=YES -co BIGTIFF=YES",
    "a.tif, -scale 0 1 0 2 -a_scale 0.5",
    "a.nc, -co FORMAT=NC",
    "a.nc, -co FORMAT=NC4 -co COMPRESS=DEFLATE",
    "a.nc, -co WRITE_BOTTOMUP=NO",
    "a.nc, -ot Int16 -scale 0 1 0 2 -a_scale 0.5",
    "b.asc, -of AAIGrid"
  })
  void readsTheSameGridFromEveryFormat(String output, String arguments) throws IOException {
    List<Object> command = new ArrayList<>(List.of("gdal_translate", "-a_srs", "EPSG:4326"));
    command.addAll(List.of(arguments.split(" ")));
    command.addAll(
        List.of(Files.writeString(folder.resolve("a.asc"), ASCII), folder.resolve(output)));
    Gdal.run(command.toArray());

    assertThat(seaBed(InputFile.of(folder.resolve(output)))).isEqualTo(SEA_BED);
  }

  @Test
  void bringsAProjectedImageBackToDegrees() throws IOException {
    Path utm = folder.resolve("utm.tif");
    Path source = Files.writeString(folder.resolve("a.asc"), ASCII);
    Gdal.run(
        "gdalwarp", "-s_srs", "EPSG:4326", "-t_srs", "EPSG:32631", "-tr", 2000, 2000, source, utm);
    Raster raster = seaBed(InputFile.of(utm));

    assertThat(List.of(raster.sample(2, 56), raster.sample(3, 57), raster.sample(4, 57)))
        .usingComparatorForType(
            (a, b) -> a.equals(b) || Math.abs(a - b) < 1e-6 ? 0 : 1, Double.class)
        .containsExactly(-80.0, -60.0, Double.NaN);
  }

  @Test
  void averagesPackedKelvinOnLongitudesFrom0To360() throws IOException, InvalidRangeException {
    Path path = folder.resolve("t.nc");
    var writer = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString());
    double[][] axes = {
      {0, 24}, IntStream.range(0, 36).mapToDouble(i -> i * 10).toArray(), {60, 50}
    };
    String[][] names = {
      {"t", "hours since 2020-02-28 12:00"}, {"i", "degrees_east"}, {"j", "degrees_north"}
    };
    for (int i = 0; i < axes.length; i++) {
      writer.addDimension(null, names[i][0], axes[i].length);
      writer
          .addVariable(null, names[i][0], DataType.DOUBLE, names[i][0])
          .addAttribute(new Attribute("units", names[i][1]));
    }
    var sst = writer.addVariable(null, "analysed_sst", DataType.SHORT, "t i j");
    sst.addAttribute(new Attribute("scale_factor", 0.01));
    sst.addAttribute(new Attribute("add_offset", 273.15));
    sst.addAttribute(new Attribute("_FillValue", (short) -1));
    writer.create();
    short[] packed = new short[2 * 36 * 2];
    Arrays.fill(packed, (short) -1);
    packed[35 * 2 + 1] = 900;
    packed[72 + 35 * 2 + 1] = 1100;
    packed[72] = 700;
    for (int i = 0; i < axes.length; i++) {
      writer.write(writer.findVariable(names[i][0]), Array.factory(axes[i]));
    }
    writer.write(sst, Array.factory(DataType.SHORT, new int[] {2, 36, 2}, packed));
    writer.close();

    OceanGrid.Slice slice = slices(TEMPERATURE, List.of(InputFile.of(path))).get(0);

    assertThat(List.of(slice.first(), slice.last()))
        .containsExactly(LocalDate.of(2020, 2, 28), LocalDate.of(2020, 2, 29));
    assertThat(slice.raster().sample(-10, 50)).isCloseTo(10, within(1e-4));
    assertThat(slice.raster().sample(0, 60)).isCloseTo(7, within(1e-4));
    assertThat(slice.raster().sample(0, 50)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "657456, hours since 1950-01-01, gregorian, 2025-01-01",
    "86400, seconds since 1981-01-01T00:00:00Z, '', 1981-01-02",
    "17067072, hours since 1-1-1 00:00:0.0, standard, 1948-01-01",
    "1.5, months since 1960-01-01, 360_day, 1960-02-15",
    "1519, days since 2000-01-01, noleap, 2004-03-01",
    "419, days since 2000-01-01, 360_day, 2001-02-28",
    "-720, Minutes since 2000-01-01 06:00, proleptic_gregorian, 1999-12-31"
  })
  void readsAnyCfTime(double value, String units, String calendar, LocalDate date) {
    assertThat(CfTime.date(value, units, calendar)).isEqualTo(date);
  }

  @Test
  void datesAnImageAndPairsItsComponentsByTheirNames() {
    String speeds = ASCII.replaceAll("-(\\d\\d)\\b", "$1");
    List<InputFile> both = List.of(file("uo_2020-03.asc", speeds), file("vo_2020-03.asc", speeds));

    assertThat(slices(CURRENTS, both, "unit=cm/s"))
        .hasSize(2)
        .allMatch(s -> s.last().equals(LocalDate.of(2020, 3, 31)) && s.raster().at(0, 0) == 0.8f);
    assertRefused(() -> slices(CURRENTS, both), "bad-value", "80.0 m/s");
    assertRefused(
        () -> slices(CURRENTS, both.subList(0, 1), "unit=cm/s"), "missing-variable", "northward");
    assertRefused(() -> read(TEMPERATURE, speeds), "missing-date", "2020-03");
  }

  @Test
  void namesWhatIsWrongWithAGrid() {
    assertRefused(() -> read(BATHYMETRY, ASCII.replace(" -50", "")), "bad-grid", "ends before");
    assertRefused(() -> read(BATHYMETRY, ASCII.replace("55.5", "6e6")), "missing-crs", "epsg");
    assertRefused(() -> read(BATHYMETRY, "lon,lat,depth\n1,55,30\n"), "unknown-format", "NetCDF");
    assertRefused(() -> slices(TEMPERATURE, real("ocean", "*outside*")), "outside-domain", "34 N");
    assertRefused(() -> slices(CURRENTS, real("ocean", "ahoi*")), "missing-variable", "sst");
  }

  /** The bands are those that GDAL makes of the slice's days at the slice's depth. */
  @ParameterizedTest
  @CsvSource({
    "gebco2014_malin_shelf.nc, , ELEVATION_M, 0, 1",
    "gebco2014_malin_shelf_strip.tif, , ELEVATION_M, 0, 1",
    "gebco2024_0.05deg_17W-11E_44N-65N.asc, , ELEVATION_M, 0, 1",
    "ahoi_sst_monthly_1990_2014.nc, sst, TEMPERATURE_C, 199, 200",
    "cmems_glo12_uv_southern_north_sea_toolbox.nc, vo, NORTHWARD_M_PER_S, 2, 3 10",
    "cmems_glo12_uv_3d_channel.nc, uo, EASTWARD_M_PER_S, 1, 2 24 46 68 90 112 134 156 178"
  })
  void readsTheValuesThatGdalGives(
      String name, String array, Variable variable, int index, String bands) {
    List<InputFile> files = real("ocean", name);
    DatasetKind kind = array == null ? BATHYMETRY : array.equals("sst") ? TEMPERATURE : CURRENTS;
    Raster raster =
        slices(kind, files).stream()
            .filter(s -> s.variable() == variable)
            .toList()
            .get(index)
            .raster();
    Object source =
        array == null ? files.get(0).path() : "NETCDF:" + files.get(0).path() + ":" + array;
    List<List<double[]>> days =
        Arrays.stream(bands.split(" ")).map(band -> cells(source, band)).toList();

    int compared = 0;
    for (int i = 0; i < days.get(0).size(); i++) {
      int cell = i;
      double[] at = days.get(0).get(i);
      if (IcesRectangle.at(at[0], at[1]).isPresent()) {
        double mean = days.stream().mapToDouble(day -> day.get(cell)[2]).average().orElseThrow();
        float ours =
            raster.at(
                (int) Math.round((at[0] - raster.nodes().west()) / raster.nodes().lonStep()),
                (int) Math.round((at[1] - raster.nodes().south()) / raster.nodes().latStep()));
        boolean fill = (kind == TEMPERATURE && mean == -999) || mean == -32_767 || !(mean < 1e30);
        if (fill ? !Float.isNaN(ours) : !(Math.abs(ours - mean) < 1e-5)) {
          throw new AssertionError(
              Arrays.toString(at) + " has mean " + mean + " but was read as " + ours);
        }
        compared += fill ? 0 : 1;
      }
    }
    assertThat(compared).isGreaterThan(200);
  }

  private static List<double[]> cells(Object source, String band) {
    return Gdal.run("gdal_translate", "-q", "-of", "XYZ", "-b", band, source, "/vsistdout/")
        .lines()
        .map(
            line ->
                Arrays.stream(line.replace("nan", "NaN").split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .toList();
  }
}
