package gadus.files.grids;

import static gadus.files.upload.DatasetKind.BATHYMETRY;
import static gadus.files.upload.DatasetKind.TEMPERATURE;
import static org.assertj.core.api.Assertions.assertThat;

import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.model.data.OceanGrid;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;

class CfConventionsTest extends Samples {
  private static final double[] JANUARY = {0, 31};

  /** One step of 2 by 2 cells, stamped at the end of its bounds, beside a variable of salinity. */
  private List<InputFile> grid(
      String name, double[] bounds, short[] values, Attribute... attributes) throws Exception {
    Path path = Files.createTempFile(folder, "grid", ".nc");
    var writer = NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString());
    List.of("lat", "lon", "nv").forEach(axis -> writer.addDimension(null, axis, 2));
    writer.addDimension(null, "time", 1);
    var time = writer.addVariable(null, "time", DataType.DOUBLE, "time");
    time.addAttribute(new Attribute("units", "days since 2021-01-01"));
    time.addAttribute(new Attribute("bounds", "span"));
    var span = writer.addVariable(null, "span", DataType.DOUBLE, "time nv");
    var lat = writer.addVariable(null, "lat", DataType.DOUBLE, "lat");
    var lon = writer.addVariable(null, "lon", DataType.DOUBLE, "lon");
    var data = writer.addVariable(null, name, DataType.SHORT, "time lat lon");
    writer.addVariable(null, "salinity", DataType.SHORT, "time lat lon");
    List.of(attributes).forEach(data::addAttribute);
    writer.create();
    writer.write(time, Array.factory(new double[] {bounds[1]}));
    writer.write(span, Array.factory(new double[][] {bounds}));
    writer.write(lat, Array.factory(new double[] {56, 57}));
    writer.write(lon, Array.factory(new double[] {2, 3}));
    writer.write(data, Array.factory(DataType.SHORT, new int[] {1, 2, 2}, values));
    writer.close();
    return List.of(InputFile.of(path));
  }

  private static List<OceanGrid.Slice> slices(List<InputFile> files) {
    return ((OceanGrid) read(TEMPERATURE, files).dataset()).slices();
  }

  private List<Float> cells(short[] values, Attribute... attributes) throws Exception {
    var raster = slices(grid("sst", JANUARY, values, attributes)).get(0).raster();
    return List.of(raster.at(0, 0), raster.at(1, 0), raster.at(0, 1), raster.at(1, 1));
  }

  @Test
  void datesAMeanByItsBounds() throws Exception {
    short[] values = {7, 7, 7, 7};

    assertThat(slices(grid("sst", JANUARY, values)))
        .map(slice -> slice.first() + " " + slice.last())
        .containsExactly("2021-01-01 2021-01-31");
    assertThat(slices(grid("sst", new double[] {90, 181}, values)))
        .map(slice -> slice.first().getMonthValue())
        .containsExactly(4, 5, 6);
  }

  @Test
  void leavesOutEveryMissingValueAndWhatIsOutOfRange() throws Exception {
    float none = Float.NaN;
    short[] packed = {14, -6, 70, 99};
    var half = new Attribute("scale_factor", 0.5);

    assertThat(
            cells(
                packed, half, new Attribute("missing_value", Array.factory(new short[] {99, -6}))))
        .containsExactly(7f, none, 35f, none);
    assertThat(
            cells(packed, half, new Attribute("valid_range", Array.factory(new short[] {-4, 60}))))
        .containsExactly(7f, none, none, none);
    assertThat(
            cells(packed, half, new Attribute("valid_min", -2.0), new Attribute("valid_max", 35.0)))
        .as("real limits of whole numbers are unpacked")
        .containsExactly(7f, none, 35f, none);
  }

  @Test
  void readsAltitudeAndNamesTheVariablesThatItLeaves() throws Exception {
    var read = read(BATHYMETRY, grid("altitude", JANUARY, new short[] {-70, -60, -80, -75}));

    assertThat(((OceanGrid) read.dataset()).slices().get(0).raster().at(0, 0)).isEqualTo(-70f);
    assertThat(read.report().warnings()).contains("Variables not used: 'salinity'");
  }
}
