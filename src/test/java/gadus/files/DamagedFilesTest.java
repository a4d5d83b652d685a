package gadus.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import gadus.Gdal;
import gadus.files.areas.AreaReader;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.InputFile;
import gadus.model.BadInputException;
import gadus.model.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a good file is damaged, it is read or refused with a message: no crash, and no hang. */
class DamagedFilesTest extends Samples {
  private static final int TRIES = Integer.getInteger("gadus.damage.tries", 150);
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\t",
          "-",
          ".",
          "(",
          ")",
          "[",
          "]",
          "{",
          "<",
          "&",
          " ",
          "0",
          "-9",
          "NA",
          "NaN",
          "1e308",
          "1e999",
          "99999999999",
          "null",
          "\0",
          "ÿÿÿÿ",
          "'",
          "E",
          "EMPTY",
          "_");

  private static byte[] damage(byte[] good, Random random) {
    var text = new StringBuilder(new String(good, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.delete(at, end);
        case 1 -> text.insert(at, splinter);
        case 2 -> text.replace(at, at + splinter.length(), splinter);
        case 3 -> text.insert(at, text.substring(at, end));
        case 4 -> text.setLength(at);
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private void survives(List<InputFile> good, Consumer<List<InputFile>> reader) {
    reader.accept(good);
    var random = new Random(20_060_101);
    int refused =
        assertTimeoutPreemptively(
            Duration.ofSeconds(60L + TRIES / 10),
            () -> {
              int count = 0;
              for (int i = 0; i < TRIES; i++) {
                List<InputFile> files = new ArrayList<>(good);
                int victim = random.nextInt(files.size());
                byte[] bytes = damage(Files.readAllBytes(good.get(victim).path()), random);
                files.set(victim, file(good.get(victim).name(), bytes));
                try {
                  reader.accept(files);
                } catch (BadInputException e) {
                  assertThat(e.getMessage()).doesNotContain(folder.toString());
                  count++;
                } catch (RuntimeException e) {
                  throw new AssertionError(Words.shorten(new String(bytes, UTF_8), 600), e);
                }
                Files.delete(files.get(victim).path());
              }
              return count;
            });
    assertThat(refused).as("the damage reaches the checks").isPositive();
  }

  private static void readAreas(List<InputFile> files) {
    assertThat(AreaReader.read(files, options()).areas())
        .isNotEmpty()
        .allMatch(area -> area.geometry().isValid() && !area.geometry().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EFFORT|gear;mesh;year;quarter;rect;lon;lat;hours/TBB;16-31;2010;1;37F4;4,5;54,2;1.234,5/OTB_DEF_80;;2011;Q2;3,70E+06;;;7",
        "EFFORT|c_square,fsh__FO,mw_fshn/1500:247:370:2,Beam trawls,3.5/7500:100:114:1,Static gears,1",
        "LANDINGS|year,rectangle,species,landings (kg)/2015,37F4,COD,1500/2015,370,PLE,2.5",
        "TEMPERATURE|year,north_sea,irish_sea/2000,9.5,283.1/2001,9.6,NA",
        "ASSESSMENT|AssessmentYear,FishStock,Year,SSB,F,RecruitmentAge/2022,cod.27.7a,2000,5000,0.5,1/2021,cod.27.7a,2001,4,1,0",
        "ASSESSMENT|stock,age,year,harvest,m/cod.27.7a,1,2000,0.5,0.2/cod.27.7a,6+,2000,0.5,0.2",
        "SURVEY|RecordType,Quarter,Gear,HaulNo,Year,Month,Day,HaulDur,StatRec,DataType/HH,1,BT8,1,2010,2,1,30,37F4,R"
            + "/RecordType,Quarter,Gear,HaulNo,Year,AphiaID,SubFactor,LngtCode,LngtClass,HLNoAtLngt/HL,1,BT8,1,2010,126436,1,1,30,2"
            + "/RecordType,Quarter,Year,AphiaID,AreaCode,LngtCode,LngtClass,Age/CA,1,2010,126436,37F4,.,305,2",
        "BATHYMETRY|ncols 2/nrows 2/xllcorner 1.5/yllcorner 55.5/cellsize 1/NODATA_value -999/-70 -60/-80 -999"
      })
  void datasets(DatasetKind kind, String lines) {
    survives(List.of(file("a.txt", lines.replace('/', '\n'))), files -> read(kind, files));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SRID=4326;MULTIPOLYGON (((2 54, 4 56, 4 54, 2 56, 2 54)), ((5 54, 6 54, 6 55, 5 54)))",
        "Box\n1. 54°30'N 7°30'E\n2. 59 07.35N 0 31.04W\n54.5, 2\nOther\n37F2, 3700000",
        "Bank\n40F1 to 40F3, northern half of 41F1\nexcept\n5540N 00110E\n5550N 00110E\n55°50'.0N 1°40'Ø",
        "<gpx><rte><rtept lat='55' lon='1'/><rtept lat='56' lon='1'/><rtept lat='56' lon='3'/><rtept lat='55' lon='1'/></rte></gpx>",
        "{\"rings\":[[[1,55],[1,56],[3,56],[1,55]]],\"spatialReference\":{\"wkid\":4326}}",
        "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (1 55,2 56,3 55),(3 55,1 55)))",
        "name,lat,lon\nA,54°N,2\n,54.5,3\n,55,2 30 W\n"
      })
  void areasInText(String text) {
    survives(List.of(file("a.txt", text)), DamagedFilesTest::readAreas);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.shp.zip", "a.geojson", "a.kml", "a.gml", "a.gpkg", "a.xlsx"})
  void areasInGisFormats(String output) throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("a.csv"),
            "name,WKT\nA,\"POLYGON ((4e5 6e6, 5e5 6e6, 5e5 61e5, 4e5 6e6), (48e4 601e4, 49e4 601e4, 49e4 602e4, 48e4 601e4))\"\n");
    Path out = Files.createDirectory(folder.resolve("out"));
    Gdal.run("ogr2ogr", "-a_srs", "EPSG:23031", out.resolve(output), csv);
    String[] options = output.endsWith("xlsx") ? new String[] {"epsg=23031"} : new String[0];

    survives(
        files(out, "*"),
        files -> assertThat(AreaReader.read(files, options(options)).areas()).isNotEmpty());
  }
}
