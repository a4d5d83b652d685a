package gadus.files.datasets;

import com.google.common.base.CharMatcher;
import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Row;
import gadus.files.upload.Numbers;
import gadus.model.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The columns and codes of ICES's trawl survey database, under the names of all its layouts. */
final class Datras {
  static final Column RECORD = new Column("record_type", "RecordType, RecordHeader");
  static final Column SURVEY = new Column("survey", "Survey");
  static final Column SHIP = new Column("ship", "Ship, Platform");
  static final Column GEAR = new Column("gear", "Gear");
  static final Column GEAR_NOTE = new Column("gear_exception", "GearExp, GearEx, GearExceptions");
  static final Column STATION = new Column("station", "StNo, StationName");
  static final Column HAUL = new Column("haul", "HaulNo, HaulNumber");
  static final Column DAY = new Column("day", "Day");
  static final Column MINUTES = new Column("minutes", "HaulDur, HaulDuration");
  static final Column VALIDITY = new Column("haul_validity", "HaulVal, HaulValidity");
  static final Column DATA_TYPE = new Column("data_type", "DataType");
  static final Column RECORDED =
      new Column("species_recorded", "StdSpecRecCode, StandardSpeciesCode");
  static final Column BYCATCH_RECORDED =
      new Column("bycatch_recorded", "BycSpecRecCode, BySpecRecCode, BycatchSpeciesCode");
  static final Column DISTANCE_M = new Column("distance", "Distance");
  static final Column KNOTS = new Column("speed", "GroundSpeed, SpeedGround");
  static final Column WIDTH_M = new Column("wing_spread", "WingSpread, BeamWidth");
  static final Column APHIA = new Column("aphia_id", "ValidAphiaID, Valid_Aphia, AphiaID");
  static final Column CODE = new Column("species_code", "SpecCode, SpeciesCode");
  static final Column CODE_TYPE = new Column("species_code_type", "SpecCodeType, SpeciesCodeType");
  static final Column NAME =
      new Column("species", "ScientificName_WoRMS, ScientificName, Species, latin");
  static final Column SPECIES_VALIDITY = new Column("species_validity", "SpecVal, SpeciesValidity");
  static final Column LENGTH_CODE = new Column("length_code", "LngtCode, LengthCode");
  static final Column LENGTH = new Column("length", "LngtClass, LngtClas, LengthClass");
  static final Column NUMBER = new Column("number", "HLNoAtLngt, NumberAtLength");
  static final Column TOTAL = new Column("total_number", "TotalNo, TotalNumber");
  static final Column RAISING = new Column("sub_factor", "SubFactor, SubsamplingFactor");
  static final Column PER_HOUR = new Column("per_hour", "CPUE_number_per_hour");
  static final Column SUBAREA = new Column("subarea", "SubArea");
  static final Column AGE = new Column("age", "Age, AgeRings, IndividualAge");
  static final Column AGED = new Column("number_aged", "CANoAtLngt, NoAtALK, NumberAtLength");
  static final Column PLUS_GROUP = new Column("plus_group", "PlusGr, AgePlusGroup");
  static final Column AREA_TYPE = new Column("area_type", "AreaType");
  static final Column AREA_CODE = new Column("area_code", "AreaCode");

  static final List<Column> COLUMNS =
      List.of(
          RECORD,
          SURVEY,
          Column.YEAR,
          Column.QUARTER,
          Column.COUNTRY,
          SHIP,
          GEAR,
          GEAR_NOTE,
          STATION,
          HAUL,
          Column.MONTH,
          DAY,
          Column.RECTANGLE,
          Column.LON,
          Column.LAT,
          MINUTES,
          VALIDITY,
          DATA_TYPE,
          RECORDED,
          BYCATCH_RECORDED,
          DISTANCE_M,
          KNOTS,
          WIDTH_M,
          APHIA,
          CODE,
          CODE_TYPE,
          NAME,
          SPECIES_VALIDITY,
          LENGTH_CODE,
          LENGTH,
          NUMBER,
          TOTAL,
          RAISING,
          PER_HOUR,
          SUBAREA,
          AGE,
          AGED,
          PLUS_GROUP,
          AREA_TYPE,
          AREA_CODE);

  private static final List<Column> CRUISE =
      List.of(SURVEY, Column.YEAR, Column.QUARTER, Column.COUNTRY, SHIP);
  private static final Pattern BEAM_GEAR = Pattern.compile("BT(\\d{1,2})[A-Z]*");
  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');
  private static final double KM_PER_NAUTICAL_MILE = 1.852;
  private static final int LONGEST_FISH_CM = 1_500;

  private Datras() {}

  /** In upper case, without the .0 that pandas adds, and empty for -9, which marks no value. */
  static String code(Row row, Column column) {
    String text = Words.plain(row.text(column));
    int end = text.length() - (text.endsWith(".0") ? 2 : 0);
    return text.startsWith("-9") ? "" : text.substring(0, end).toUpperCase(Locale.ROOT);
  }

  /** NaN when missing. No DATRAS amount is negative. */
  static double amount(Row row, Column column) {
    double value = row.number(column);
    return value < 0 ? Double.NaN : value;
  }

  /** A species' number, which has no fraction, so that any mark in it sets thousands apart. */
  static int id(Row row, Column column) {
    String digits = code(row, column).replaceAll("[.,\\h'’](?=\\d{3}(\\D|$))(?!0+$)", "");
    return digits.matches("\\d{1,9}")
        ? Integer.parseInt(digits)
        : (int) Math.max(0, amount(row, column));
  }

  /** One ship's work in one quarter. */
  static String cruise(Row row) {
    var key = new StringJoiner(" ");
    CRUISE.forEach(column -> key.add(asNumber(code(row, column))));
    return key.toString();
  }

  /** What joins a haul's HH, HL and CA rows. */
  static String station(Row row) {
    return String.join(" ", cruise(row), code(row, GEAR), asNumber(code(row, STATION)), haul(row));
  }

  static String haul(Row row) {
    return asNumber(code(row, HAUL));
  }

  /**
   * One spelling for a code that a spreadsheet may have read as a number in one table and not in
   * another: station 007 is station 7, and ship 74E9 is ship 7.4E+10.
   */
  private static String asNumber(String code) {
    if (code.isEmpty() || !Character.isDigit(code.charAt(0))) {
      return code;
    }
    if (code.length() < 10 && code.charAt(0) != '0' && DIGITS.matchesAllOf(code)) {
      return code;
    }
    String number = code.replace(',', '.');
    return Double.isNaN(Numbers.plain(number))
        ? code
        : new BigDecimal(number).stripTrailingZeros().toPlainString();
  }

  /**
   * DATRAS has served HH rows without some of the header's last columns. Such a row will do if no
   * column that is read is among those, and its codes stand where the header says.
   */
  static boolean isOnlyCutShort(Row row) {
    Header header = row.header();
    int width = row.cells().size();
    int lacking = header.names().size() - width;
    return lacking > 0
        && COLUMNS.stream().allMatch(column -> header.index(column) < width)
        && row.peek(VALIDITY).matches("[A-Za-z]")
        && row.peek(DATA_TYPE).matches("[CRSP]|-9");
  }

  /** An HL table that someone has added a catch rate to is still read from its counts. */
  static boolean givesRates(Header header) {
    return header.has(PER_HOUR)
        && !(header.has(NUMBER) && header.has(LENGTH_CODE) && !header.has(MINUTES));
  }

  /** NaN when the length or its unit is not given. Catch-rate products are all in mm. */
  static double lengthCm(Row row) {
    double perCm =
        switch (givesRates(row.header()) ? "." : code(row, LENGTH_CODE)) {
          case ".", "0" -> 10;
          case "1", "2", "5" -> 1;
          default -> Double.NaN;
        };
    double lengthCm = amount(row, LENGTH) / perCm;
    return lengthCm > LONGEST_FISH_CM ? Double.NaN : lengthCm;
  }

  /** NaN when the width or the speed is not given, or is not that of a trawl. */
  static double sweptKm2PerHour(Row row, double minutes) {
    double widthM = row.smallNumber(WIDTH_M);
    var beam = BEAM_GEAR.matcher(code(row, GEAR));
    if (beam.matches()) {
      widthM = Integer.parseInt(beam.group(1)) * (code(row, GEAR_NOTE).equals("DB") ? 2 : 1);
    }
    double kmPerHour = amount(row, DISTANCE_M) / 1000 * 60 / minutes;
    if (!isTrawlingSpeed(kmPerHour)) {
      kmPerHour = row.smallNumber(KNOTS) * KM_PER_NAUTICAL_MILE;
    }
    return widthM > 0 && isTrawlingSpeed(kmPerHour) ? widthM / 1000 * kmPerHour : Double.NaN;
  }

  private static boolean isTrawlingSpeed(double kmPerHour) {
    return kmPerHour > 2 && kmPerHour < 15;
  }
}
