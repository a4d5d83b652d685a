package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.EFFORT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gadus.files.Samples;
import gadus.files.tables.TablePreview;
import gadus.files.upload.DatasetKind;
import gadus.files.upload.InputFile;
import gadus.model.data.Effort;
import gadus.model.grid.IcesRectangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which any table arrives, shown on effort. */
class TableFormsTest extends Samples {
  private static final String HEADER = "Gear,Year,ICESrect,Hours\n";
  private static final String CLEAN =
      "Gear,Year,ICESrect,Country,Hours\nBeam,2010,37F4,FØR,1234.5\nOtter,2010,37E5,NLD,20\n";
  private static final List<Effort.Row> ROWS =
      List.of(
          new Effort.Row(2010, 0, IcesRectangle.parse("37E5"), "otter", "NLD", 20),
          new Effort.Row(2010, 0, IcesRectangle.parse("37F4"), "beam", "FØR", 1234.5));

  private List<Effort.Row> rows(InputFile file, String... options) {
    return ((Effort) read(EFFORT, List.of(file), options).dataset()).rows();
  }

  private List<Effort.Row> rows(String csv, String... options) {
    return rows(file("table.csv", csv), options);
  }

  @Test
  void readsTsvGzipAndAZipWithADisclaimer() throws IOException {
    byte[] clean = CLEAN.getBytes(UTF_8);
    byte[] disclaimer = "Use of these data, in any year, is at your own risk.\n".getBytes(UTF_8);
    byte[] zip =
        zip(
            Map.of(
                "d/effort.csv",
                clean,
                "Disclaimer.txt",
                disclaimer,
                "a.pdf",
                new byte[] {0, 1, 2}));

    assertThat(rows(CLEAN)).isEqualTo(ROWS);
    assertThat(rows(CLEAN.replace(',', '\t'))).isEqualTo(ROWS);
    assertThat(rows(file("e.csv.gz", gzip(clean)))).isEqualTo(ROWS);
    assertThat(rows(file("e.zip", zip))).isEqualTo(ROWS);
  }

  @Test
  void readsAWorkbookWithATitleANotesSheetAndACodeTurnedNumber() throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new Workbook(bytes, "Test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "Compiled from logbooks");
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "Trawling effort");
      Object[][] cells = {
        {"Gear", "Year", "ICESrect", "Country", "Hours"},
        {"Beam", 2010, "37F4", "FØR", 1234.5},
        {"Otter", 2010, 3_700_000, "NLD", 20}
      };
      for (int row = 0; row < cells.length; row++) {
        for (int column = 0; column < cells[row].length; column++) {
          if (cells[row][column] instanceof Number number) {
            sheet.value(row + 2, column + 1, number);
          } else {
            sheet.value(row + 2, column + 1, (String) cells[row][column]);
          }
        }
      }
    }
    assertThat(rows(file("e.xlsx", bytes.toByteArray()))).isEqualTo(ROWS);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void readsEveryEncodingWithEveryLineEnd(String charset, boolean mark) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (mark ? Character.toString(0xFEFF) : "") + CLEAN.replace("\n", end);
      assertThat(rows(file("e.csv", text.getBytes(Charset.forName(charset))))).isEqualTo(ROWS);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gear;Year;ICESrect;Country;Hours\nBeam;2010;37F4;FØR;1234,5\nOtter;2010;37E5;NLD;20\n",
        "sep=;\nGear;Year;ICESrect;Country;Hours\nBeam;2.010;37F4;FØR;1.234,5\nOtter;2010;37E5;NLD;20",
        "Gear,Year,ICESrect,Country,Hours\nBeam,2010,37F4,FØR,\"1,234.5\"\nOtter,2010,37E5,NLD,20\n",
        "Gear;Year;ICESrect;Country;Hours\nBeam;2010;37F4;FØR;1 234,5\nOtter;2010;37E5;NLD;20\n",
        """
        Effort, by "year

        Gear,Year,ICESrect,Country,Hours

        Beam,2010,37F4,FØR,1234.5
        ,,,,
        Otter,2010,37E5,NLD,20
        Total,,,,1254.5
        Source: logbooks
        """,
        "HOURS (h),country,icesrect,YEAR,gear\n1234.5,FØR,37F4,2010,Beam\n20,NLD,37E5,2010,Otter\n",
        "Gear,Year,ICESrect,Country,Hours\nBeam,2010,37F4,FØR,1234.5,\nOtter,2010,37E5,NLD,20,\n",
        """
        Gear,Year,ICESrect,Country,Hours
        Beam,2010,37F4,FØR,1234.5
        Year,Gear,ICESrect,Country,Hours
        2010,Otter,37E5,NLD,20
        """,
        "Gear,Year,lat,lon,Country,Hours\nBeam,2010,54.25,4.5,FØR,1234.5\nOtter,2010,54.25,-4.5,NLD,20"
      })
  void readsAnUntidyTableAsTheCleanOne(String text) {
    assertThat(rows(text)).isEqualTo(ROWS);
  }

  @Test
  void aNumberThatCouldBeEitherIsAmbiguousUntilACellOrTheUserSettlesIt() {
    String table = "Gear;Year;ICESrect;Hours\nBeam;2010;37F4;1,234\n";

    assertRefused(() -> rows(table), "ambiguous-number", "table.csv, line 2", "'1,234'", "decimal");
    assertRefused(() -> rows(table.replace(',', '.')), "ambiguous-number", "'1.234'");
    assertRefused(() -> rows(HEADER + "Beam,2010,37F4,\"1,234\""), "ambiguous-number", "line 2");
    assertThat(rows(table, "decimal=comma").get(0).amount()).isEqualTo(1.234);
    assertThat(rows(table, "decimal=point").get(0).amount()).isEqualTo(1234);
    assertThat(rows(table + "Beam;2011;37F4;0,5\n").get(0).amount()).isEqualTo(1.234);
    assertThat(rows(table + "Beam;2011;37F4;1,234,567\n").get(0).amount()).isEqualTo(1234);
    assertThat(rows(HEADER + "Beam,2010,37F4,1.234").get(0).amount()).isEqualTo(1.234);
  }

  @ParameterizedTest
  @CsvSource({
    "ICES rectangle, Hourstrawling",
    "StatRec, hours",
    "ICESNAME, Effective Effort",
    "rectangle, hours"
  })
  void knowsTheUsualHeaders(String rectangle, String hours) {
    assertThat(rows(CLEAN.replace("ICESrect", rectangle).replace("Hours", hours))).isEqualTo(ROWS);
  }

  @Test
  void takesTheUsersOwnColumnsAndGears() {
    String danish =
        "Redskab,Aar,Felt,Country,Timer\nBOM,2010,37F4,FØR,1234.5\nOtter,2010,37E5,NLD,20\n";
    String[] mapping = {
      "column=gear=Redskab",
      "column=year=Aar",
      "column=rectangle=Felt",
      "column=effort=Timer",
      "gear=bom=beam"
    };

    assertRefused(() -> rows(danish), "missing-column", "line 1", "gear", "Redskab, Aar");
    assertRefused(() -> rows(danish, "column=hour=Timer"), "bad-option", "'hour'", "effort");
    assertThat(rows(danish, mapping)).isEqualTo(ROWS);
  }

  @Test
  void previewsATableThatItCannotYetRead() {
    TablePreview preview =
        Importer.preview(
            EFFORT, List.of(file("d.csv", "Tal\nRedskab;Year;Felt\nBOM;2010;37F4\n")), options());

    assertThat(preview.header()).containsExactly("Redskab", "Year", "Felt");
    assertThat(preview.rows()).containsExactly(List.of("BOM", "2010", "37F4"));
    assertThat(preview.columns()).containsEntry("year", "Year").containsEntry("gear", null);
    assertThat(preview.problem()).contains("no column holds the gear");
    assertThat(preview.report()).isNull();
  }

  @Test
  void previewsTheRoleAndUnitOfEveryColumn() {
    String table = "Year,Rect,Species,Weight (kg),Value (€),Port\n2020,37F4,Cod,1500,4000,Urk\n";
    TablePreview preview =
        Importer.preview(DatasetKind.LANDINGS, List.of(file("l.csv", table)), options());

    assertThat(preview.tables().get(0).columns())
        .containsExactly(
            new TablePreview.Use("Year", "year", null),
            new TablePreview.Use("Rect", "rectangle", null),
            new TablePreview.Use("Species", "species", null),
            new TablePreview.Use("Weight (kg)", "landings", "kg"),
            new TablePreview.Use("Value (€)", "value", "EUR"),
            new TablePreview.Use("Port", null, null));
    assertThat(preview.problem()).isNull();
    assertThat(preview.report()).isEqualTo(read(DatasetKind.LANDINGS, table).report());
  }

  @ParameterizedTest
  @ValueSource(strings = {"50f4", " 50F4 ", "\"\"\"50F4\"\"\"", "=\"50F4\""})
  void readsARectangleHoweverItIsWrapped(String cell) {
    assertThat(rows(HEADER + "Beam,2010," + cell + ",1").get(0).rectangle()).hasToString("50F4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3700000", "3.70E+06", "\"3,70E+06\"", "3700000.0", "\"3,700,000\""})
  void restoresACodeThatASpreadsheetReadAsANumber(String cell) {
    Importer.Imported imported = read(EFFORT, HEADER + "Beam,2010," + cell + ",1");

    assertThat(((Effort) imported.dataset()).rows().get(0).rectangle()).hasToString("37E5");
    assertWarns(imported.report(), "restored", "line 2", "37E5");
  }

  @Test
  void reportsTheHoursThatHaveNoRectangle() {
    var report =
        read(
                EFFORT,
                HEADER
                    + "Beam,2010,37F4,1\nBeam,2010,-9,1000\nBeam,2010,U99,200\nBeam,2010,10E1,30\nBeam,2010,37,4\n")
            .report();

    assertThat(report.rowsRead()).isEqualTo(5);
    assertThat(report.rowsUsed()).isEqualTo(1);
    assertThat(skipped(report, "outside the domain")).isEqualTo(1);
    assertWarns(report, "1,234 hours", "could not be placed");
    assertWarns(report, "37E0 or an area number", "line 6");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Beam,2010,37F4,1,234", "Beam,37F4,12"})
  void neverShiftsARowThatDoesNotFitItsHeader(String row) {
    assertRefused(
        () -> rows(HEADER + "Beam,2010,37F4,1\n\n" + row),
        "ragged-row",
        "table.csv, line 4",
        "header 4");
  }

  @Test
  void namesTheLineOfEveryOtherFault() {
    assertRefused(
        () -> rows(HEADER + "Beam,2010,37F4,many"), "bad-value", "line 2", "'many'", "'Hours'");
    assertRefused(() -> rows(HEADER + "Beam,10,37F4,1"), "bad-value", "line 2", "'Year'");
    assertRefused(() -> rows(HEADER + "Beam,2010,37F4,-5"), "bad-value", "'-5'");
    assertRefused(() -> rows(HEADER + "Beam,2010,37F4,1\n\"Beam,2010"), "bad-row", "line 3");
    assertRefused(() -> rows("Gear,Year,ICESrect,Hours,hours\n"), "ambiguous-column", "4 and 5");
    assertRefused(() -> rows(HEADER + "OTM,2010,37F4,1"), "nothing-usable", "'OTM'");
    assertRefused(() -> rows(""), "empty-file", "table.csv");
    assertRefused(
        () -> rows(file("old.xls", new byte[] {-48, -49, 17, -32, 0, 0})), "not-a-table", "xlsx");
  }

  @Test
  void readsAFileGivenTwiceOnce() {
    var imported = read(EFFORT, List.of(file("a.csv", CLEAN), file("a (1).csv", CLEAN)));

    assertThat(((Effort) imported.dataset()).rows()).isEqualTo(ROWS);
    assertWarns(imported.report(), "a (1).csv is a copy of a.csv");
  }

  @Test
  void refusesAnOptionThatMakesNoSense() {
    assertRefused(() -> options("colour=red"), "bad-option", "colour");
    assertRefused(() -> options("epsg=utm"), "bad-option", "epsg");
    assertRefused(() -> options("filter=STATUS"), "bad-option", "ATTRIBUTE=VALUE");
    assertRefused(() -> options("buffer_m=-5"), "bad-option", "buffer_m");
    assertRefused(() -> options("encoding=runes"), "bad-option", "encoding");
  }
}
