package gadus.files.datasets;

import static gadus.files.upload.DatasetKind.SURVEY;
import static gadus.model.data.Species.COD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import gadus.files.Samples;
import gadus.files.upload.InputFile;
import gadus.model.data.CatchRates;
import gadus.model.data.Survey;
import gadus.model.grid.IcesRectangle;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurveyImporterTest extends Samples {
  private static final IcesRectangle RECTANGLE = IcesRectangle.parse("37F4");
  private static final String HH =
      """
      RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year,Month,Day,HaulDur,StatRec,HaulVal,DataType,WingSpread,Distance
      HH,1,NED,TRI2,GOV,1,1,2010,2,1,30,37F4,V,R,20,3700
      HH,1,NED,TRI2,GOV,2,2,2010,2,1,30,37F4,V,C,-9.0,-9
      HH,1,NED,TRI2,GOV,3,3,2010,2,2,30,37F4,V,R,-9,-9
      HH,1,NED,TRI2,GOV,4,4,2010,2,2,30,37F4,I,R,-9,-9
      """;
  private static final String HL =
      """
      RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year,SpecCodeType,SpecCode,SubFactor,LngtCode,LngtClass,HLNoAtLngt
      HL,1,NED,TRI2,GOV,1,1,2010,T,164712,2.5,1,30,2
      HL,1,NED,TRI2,GOV,1,1,2010,W,126436,1.0000,.,305,1
      HL,1,NED,TRI2,GOV,2,2,2010,W,126436,1,0,450,6
      HL,1,NED,TRI2,GOV,2,2,2010,W,126437,-9,-9,-9,-9.0000
      HL,1,NED,TRI2,GOV,4,4,2010,W,126436,1,1,30,500
      """;
  private static final String CA =
      """
      RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year,SpecCodeType,SpecCode,AreaType,AreaCode,LngtCode,LngtClas,Age,NoAtALK
      CA,1,NED,TRI2,GOV,1,1,2010,W,126436,0,37F4,.,305,2,1
      CA,1,NED,TRI2,GOV,1,1,2010,W,126436,2,6,.,305,2,2
      CA,1,NED,TRI2,GOV,-9,-9,2010,W,126436,0,37,1,30,2,1
      """;

  private static Survey survey(List<InputFile> files) {
    return (Survey) read(SURVEY, files).dataset();
  }

  @Test
  void raisesCountsToAnHourAndDividesByEveryValidHaul() {
    var imported = read(SURVEY, HH + HL + CA);
    var survey = (Survey) imported.dataset();
    var rates = CatchRates.of(survey.hauls(), COD);

    // (2 × 2.5 + 1) fish in half an hour; 6 an hour as given; and a haul that caught none.
    assertThat(survey.hauls())
        .map(Survey.Haul::catches)
        .containsExactly(
            List.of(new Survey.Catch(COD, 30, 12)),
            List.of(new Survey.Catch(COD, 45, 6)),
            List.of());
    assertThat(rates.hauls(RECTANGLE)).isEqualTo(3);
    assertThat(rates.numberPerHour(RECTANGLE)).isEqualTo(6);
    assertThat(rates.numberPerHour(IcesRectangle.parse("37F5"))).isNaN();
    assertThat(survey.hauls().get(0).sweptKm2PerHour()).isCloseTo(0.02 * 7.4, within(1e-12));
    assertThat(survey.hauls().get(1).sweptKm2PerHour()).isNaN();
    assertThat(imported.report().rowsRead()).isEqualTo(12);
    assertThat(imported.report().rowsUsed()).isEqualTo(8);
    assertThat(imported.replacesBuiltIn()).isFalse();
  }

  @Test
  void placesAnAgeReadingByItsHaulButNeverByABareNumber() {
    var imported = read(SURVEY, HH + HL + CA);

    assertThat(((Survey) imported.dataset()).ages())
        .containsExactly(new Survey.AgeReading(COD, 2010, 1, RECTANGLE, 30.5, 2, 3));
    assertWarns(imported.report(), "37E0 or an area number");
  }

  @Test
  void givesOneResultInAnyOrderLayoutOrNumberOfFiles() {
    Survey clean = survey(List.of(file("a.csv", HH + HL + CA)));
    String newer =
        (CA + HH + HL)
            .replace("RecordType", "RecordHeader")
            .replace("Ship", "Platform")
            .replace("HaulNo", "HaulNumber")
            .replace("StNo", "StationName")
            .replace("HaulDur", "HaulDuration")
            .replace("StatRec", "StatisticalRectangle")
            .replace("SpecCode", "SpeciesCode")
            .replace("LngtCode", "LengthCode")
            .replace("HLNoAtLngt", "NumberAtLength")
            .replace("Age,NoAtALK", "IndividualAge,NumberAtLength");

    assertThat(survey(List.of(file("new.csv", newer)))).isEqualTo(clean);
    assertThat(
            survey(
                List.of(
                    file(
                        "reals.csv",
                        HH
                            + HL.replace(",1,30,", ",1.0,30,").replace(",2,2010", ",2.0,2010")
                            + CA))))
        .isEqualTo(clean);
    assertThat(survey(List.of(file("ca", CA), file("hl", HL), file("hh", HH)))).isEqualTo(clean);
    assertThat(survey(List.of(file("twice.csv", HH + HL + CA + HH + HL + CA)))).isEqualTo(clean);
  }

  @Test
  void countsAHaulOnceThoughItsShipWasRecoded() {
    InputFile old = file("old.csv", HH + HL + CA);
    InputFile recoded = file("new.csv", (HH + HL + CA).replace("NED,TRI2", "NL,64T2"));

    assertThat(survey(List.of(old, recoded))).isEqualTo(survey(List.of(old)));
    assertThat(Survey.merge(List.of(survey(List.of(old)), survey(List.of(recoded)))))
        .isEqualTo(survey(List.of(old)));
  }

  @Test
  void doesNotTakeAnInvalidRecordForACatchOfNone() {
    String invalid =
        HL.lines().findFirst().orElseThrow().replace("SubFactor", "SpecVal")
            + "\nHL,1,NED,TRI2,GOV,3,3,2010,W,126436,0,-9,-9,-9\n";
    var imported = read(SURVEY, HH + HL + invalid);

    assertThat(CatchRates.of(((Survey) imported.dataset()).hauls(), COD).numberPerHour(RECTANGLE))
        .isEqualTo((12 + 6) / 2.0);
    assertWarns(imported.report(), "marked invalid", "AphiaID 126436");
  }

  private static final String PLAIN_HH =
      "RecordType,Quarter,Ship,Gear,StNo,HaulNo,Year,HaulDur,StatRec,HaulVal,StdSpecRecCode,BySpecRecCode,DataType,EDOM,DateofCalculation\n";
  private static final String PLAIN_HL =
      "RecordType,Quarter,Ship,Gear,StNo,HaulNo,Year,ValidAphiaID,SpecVal,TotalNo,SubFactor,LngtCode,LngtClass,HLNoAtLngt\n";

  private CatchRates cod(String hauls, String catches) {
    return CatchRates.of(
        survey(List.of(file("s.csv", PLAIN_HH + hauls + PLAIN_HL + catches))).hauls(), COD);
  }

  @Test
  void joinsCodesThatASpreadsheetReadAsNumbersInOneTable() {
    CatchRates rates =
        cod(
            "HH,1,5.8E+3,GOV,0012,1,2019,60,37F4,V,1,1,R,,\n",
            "HL,1,58E2,GOV,12,01,2019,126436,1,7,1,1,30,7\n");

    assertThat(rates.numberPerHour(RECTANGLE)).isEqualTo(7);
  }

  @Test
  void readsHaulRowsThatLackOnlyUnusedLastCells() {
    String catches = "HL,1,58G2,GOV,1,1,2019,126436,1,7,1,1,30,7\n";

    assertThat(
            cod("HH,1,58G2,GOV,1,1,2019,60,37F4,V,1,1,R,20200101\n", catches)
                .numberPerHour(RECTANGLE))
        .isEqualTo(7);
    assertRefused(
        () -> cod("HH,1,58G2,GOV,1,2019,60,37F4,V,1,1,R,,20200101\n", catches),
        "ragged-row",
        "line 2");
  }

  @Test
  void takesASpeciesThatWasNotLookedForOrNotMeasuredAsMissing() {
    CatchRates rates =
        cod(
            """
            HH,1,58G2,GOV,1,1,2019,60,37F4,V,1,1,R,,
            HH,1,58G2,GOV,2,2,2019,60,37F4,V,2,0,R,,
            HH,1,58G2,GOV,3,3,2019,60,37F4,V,1,1,R,,
            HH,1,58G2,GOV,4,4,2019,60,37F5,V,2,0,R,,
            HH,1,58G2,GOV,5,5,2019,60,37F6,V,3,0,R,,
            """,
            """
            HL,1,58G2,GOV,1,1,2019,126436,1,9,1,1,30,9
            HL,1,58G2,GOV,2,2,2019,126417,1,5,1,1,20,5
            HL,1,58G2,GOV,3,3,2019,126436,7,40,1,-9,-9,-9
            """);

    assertThat(rates.numberPerHour(RECTANGLE)).isEqualTo(9);
    assertThat(rates.numberPerHour(IcesRectangle.parse("37F5"))).isNaN();
    assertThat(rates.numberPerHour(IcesRectangle.parse("37F6"))).isZero();
  }

  @Test
  void takesAMissingCatchRateAsNoData() {
    String product =
        """
        Survey,Year,Quarter,SubArea,AphiaID,LngtClass,CPUE_number_per_hour
        X,2019,1,37F4,126436,0,0
        X,2019,1,37F5,126436,300,NA
        """;
    var rates = CatchRates.of(survey(List.of(file("p.csv", product))).hauls(), COD);

    assertThat(rates.numberPerHour(RECTANGLE)).isZero();
    assertThat(rates.numberPerHour(IcesRectangle.parse("37F5"))).isNaN();
  }

  @Test
  void readsHaulsWithNoLengthsAndPrefersTheSameHaulWithThem() {
    String table =
        """
        haul_id,stat_rec,year,quarter,latitude,longitude,haul_dur,area_swept,gear,num_cpue,wgt_cpue,accepted_name,aphia_id
        X 2010 1 NL 64T2 GOV 1 1,37F4,2010,1,54.2,4.2,0.5,0.06,GOV,12,9,Gadus morhua,126436
        X 2010 1 NL 64T2 GOV 8 8,NA,2010,1,54.2,4.2,0.5,0.06,GOV,30,NA,Clupea harengus,126417
        """;
    Survey totals = survey(List.of(file("glob.csv", table)));

    assertThat(totals.hauls()).isEmpty();
    assertThat(totals.unmeasured().get(0).haul().minutes()).isEqualTo(30);
    assertThat(totals.unmeasured().get(0).haul().sweptKm2PerHour()).isEqualTo(0.12);
    assertThat(CatchRates.of(totals, 2010, 2010, 0, COD).numberPerHour(RECTANGLE)).isEqualTo(6);
    assertThat(Survey.merge(List.of(totals, survey(List.of(file("a.csv", HH + HL))))).unmeasured())
        .containsExactly(totals.unmeasured().get(1));
  }

  @Test
  void readsTheIrishSeaHaulsOfFishglob() {
    Survey survey = survey(real("surveys/fishglob", "NIGFS.csv.gz"));

    assertThat(survey.unmeasured()).hasSize(1_487);
    assertThat(
            survey.unmeasured().stream()
                .filter(tow -> tow.haul().year() == 2019)
                .mapToDouble(tow -> tow.total(COD).kgPerHour())
                .average()
                .orElseThrow())
        .isCloseTo(3.16, within(0.005));
  }

  @Test
  void keepsTwoShipsThatFishedSideBySide() {
    String both = HH + HL + (HH + HL).replace("NED,TRI2", "DEN,DAN2");

    assertThat(survey(List.of(file("a.csv", both))).hauls()).hasSize(6);
  }

  @Test
  void doesNotTakeHaulsWithoutTheirCatchTableForEmptyOnes() {
    assertRefused(() -> read(SURVEY, HH), "nothing-usable", "no HL rows");
    assertRefused(() -> read(SURVEY, HL), "nothing-usable", "add the HH table");
  }

  @Test
  void matchesIcesOwnCodCatchRatesFor2010() {
    var ours =
        CatchRates.of(
            survey(real("surveys/ns_ibts_exchange", "*_2010.*")).select(2010, 2010, 1), COD);
    var ices =
        CatchRates.of(survey(real("surveys/ns_ibts_cpue", "CPUE*")).select(2010, 2010, 1), COD);

    long matching =
        IcesRectangle.all().stream()
            .filter(
                r ->
                    Math.abs(ours.numberPerHour(r) - ices.numberPerHour(r))
                        <= 0.01 * ices.numberPerHour(r))
            .count();

    assertThat(matching).isGreaterThanOrEqualTo(180);
  }

  @Test
  void readsElevenYearsOfExchangeFilesWithProgress() {
    List<Long> progress = new ArrayList<>();
    var imported =
        Importer.read(
            SURVEY,
            real("surveys/ns_ibts_exchange", "NS-IBTS_????.*"),
            options(),
            (file, rows) -> progress.add(rows));

    // The sum of the files' HH, HL and CA rows.
    assertThat(imported.report().rowsRead()).isEqualTo(8_623 + 1_000_285 + 496_055);
    assertThat(progress).isSorted().hasSizeGreaterThan(30).endsWith(imported.report().rowsRead());
    assertThat(imported.replacesBuiltIn()).isTrue();
    assertThat(((Survey) imported.dataset()).hauls()).map(Survey.Haul::key).doesNotHaveDuplicates();
  }

  @Test
  void countsTheHaulsThatTwoLayoutsShareOnce() {
    Survey newer = survey(real("surveys/ns_ibts_exchange", "*_2009.*"));
    Survey both = survey(real("surveys/ns_ibts_exchange", "*_2009*"));
    Survey older = survey(real("surveys/ns_ibts_exchange", "*layout*"));

    // Three French hauls of 11 February are in the older download alone.
    assertThat(both.hauls().size()).isEqualTo(newer.hauls().size() + 3);
    assertThat(codPerHaul(older.hauls()))
        .isCloseTo(codPerHaul(newer.select(2009, 2009, 1)), withinPercentage(5));
  }

  private static double codPerHaul(List<Survey.Haul> hauls) {
    var rates = CatchRates.of(hauls, COD);
    return hauls.stream()
        .mapToDouble(haul -> rates.numberPerHour(haul.rectangle()))
        .average()
        .orElseThrow();
  }

  @Test
  void joinsTheSeparateTablesOfTheOldWebService() {
    var imported =
        read(SURVEY, real("surveys/ns_ibts_2015_webservice", "{HH_198*,HL_1983*,CA_1989*}"));
    var survey = (Survey) imported.dataset();

    assertThat(imported.report().rowsRead()).isEqualTo(3_001 + 6_024 + 270_286 + 226_918);
    assertThat(survey.hauls()).hasSizeGreaterThan(2_700).allMatch(haul -> haul.year() < 1989);
    assertThat(survey.hauls()).anyMatch(haul -> haul.country().equals("SCO"));
    assertThat(survey.ages()).isNotEmpty();
  }

  @Test
  void restoresTheIrishSeaRectanglesThatWereSavedAsNumbers() {
    var imported = read(SURVEY, real("surveys/other_surveys_ca", "NIGFS*"));

    assertThat(imported.report().rowsRead()).isEqualTo(47_054);
    assertThat(((Survey) imported.dataset()).ages())
        .allMatch(age -> age.rectangle().code().matches("3[3-8]E[3-6]"));
    assertThat(imported.replacesBuiltIn()).isFalse();
  }

  @Test
  void readsTheBeamTrawlProductAsOneSpeciesWithItsEmptyHauls() {
    var imported = read(SURVEY, real("surveys/bts_cpue", "*.gz"));
    List<Survey.Haul> hauls = ((Survey) imported.dataset()).hauls();

    assertThat(imported.report().rowsRead()).isEqualTo(10_173);
    assertThat(hauls.stream().flatMap(haul -> haul.catches().stream()).map(Survey.Catch::aphiaId))
        .containsOnly(127149);
    assertThat(hauls).anyMatch(haul -> haul.catches().isEmpty());
    assertThat(imported.replacesBuiltIn()).isFalse();
  }

  @Test
  void saysWhyRoundfishAreasAndLookupTablesCannotBeUsed() {
    assertRefused(
        () -> survey(real("surveys/ns_ibts_cpue", "dataOrig*")),
        "not-by-rectangle",
        "roundfish area");
    for (InputFile lookup : real("surveys/lookups", "*")) {
      assertRefused(
          () -> survey(List.of(lookup)), "missing-column", lookup.name(), "no DATRAS table");
    }
  }
}
