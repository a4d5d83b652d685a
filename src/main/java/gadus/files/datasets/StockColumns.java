package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.Heading;
import gadus.files.tables.Row;
import gadus.files.tables.Unit;
import gadus.files.upload.Tally;
import gadus.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The columns of assessment tables, and the figures under one header in the records' units. */
final class StockColumns {
  private static final Pattern BOUND =
      Pattern.compile(".*(%|\\b(low|high|lower|upper|lo|hi|sd|se|cv|log)\\b).*");

  static final Column STOCK = new Column("stock", "FishStock, StockKeyLabel, stock code");
  static final Column COMPONENT = new Column("component", "AssessmentComponent, substock");
  static final Column AREA = new Column("substock_area", "areaPopulation, substock area");
  static final Column PURPOSE = new Column("purpose", "Purpose");
  static final Column ASSESSED = new Column("assessment_year", "AssessmentYear");
  static final Column RUN = new Column("assessment_key", "AssessmentKey");
  static final Column SSB =
      figure("ssb", "SSB, StockSize, ssb t, spawning stock biomass, spawning biomass");
  static final Column SSB_KIND = new Column("ssb_kind", "StockSizeDescription");
  static final Column SSB_UNIT = new Column("ssb_unit", "StockSizeUnits");
  static final Column MEAN_F =
      figure(
          "mean_f",
          "FishingPressure, Fbar, F, F2_4, F2_5, F3_5, F2_6, F3_6, F4_7, fishing mortality");
  static final Column F_KIND = new Column("f_kind", "FishingPressureDescription");
  static final Column F_AGES = new Column("f_ages", "FAge");
  static final Column RECRUITS = figure("recruits", "Recruitment, rec, recruits, R");
  static final Column RECRUITS_UNIT = new Column("recruits_unit", "UnitOfRecruitment");
  static final Column RECRUITS_AGE = new Column("recruitment_age", "RecruitmentAge");
  static final Column CATCH = figure("catch", "Catches, catch t, total catch, total catches");
  static final Column LANDINGS = figure("landings", "Landings, landings t, CATON");
  static final Column DISCARDS = figure("discards", "Discards, discards t");
  static final Column CATCH_UNIT =
      new Column("catch_unit", "CatchesLandingsUnits, CatchesLadingsUnits");
  static final Column AGE = new Column("age", "Age");
  static final Column HARVEST_UNIT = new Column("harvest_unit", "harvest.units");
  static final Column F = figure("f", "harvest, F, fatage, faa");
  static final Column M = figure("m", "M, natmort, natural mortality, nm");
  static final Column NUMBERS = figure("numbers", "stock.n, N, natage, naa");
  static final Column WEIGHT = figure("weight", "stock.wt, wstock, sw, west, stock weight");
  static final Column MATURITY = figure("maturity", "mat, mo, propmat");
  static final Column CATCH_NUMBERS = figure("catch_numbers", "catch.n, catage, cn, canum");
  static final Column CATCH_WEIGHT = figure("catch_weight", "catch.wt, wcatch, cw, weca");

  /** In the order of their records. */
  static final List<Column> AT_AGE = List.of(F, M, NUMBERS, WEIGHT);

  static final List<Column> F_POINTS =
      List.of(figure("f_msy", "FMSY"), figure("f_pa", "Fpa"), figure("f_lim", "Flim"));
  static final List<Column> B_POINTS =
      List.of(
          figure("b_lim", "Blim"),
          figure("b_pa", "Bpa"),
          figure("msy_btrigger", "MSYBtrigger, Btrigger"));

  /** The units in which the records hold figures. */
  enum Held {
    TONNES("tonnes", Unit.Kind.MASS, 1),
    KG("kg", Unit.Kind.MASS, 1e-3),
    THOUSANDS("thousands", Unit.Kind.COUNT, 1e3);

    private final String label;
    private final Unit.Kind kind;
    private final double factor;

    Held(String label, Unit.Kind kind, double factor) {
      this.label = label;
      this.kind = kind;
      this.factor = factor;
    }
  }

  private final Header header;
  private final Tally tally;
  private final Map<List<Object>, Double> factors = new HashMap<>();

  StockColumns(Header header, Tally tally) {
    this.header = header;
    this.tally = tally;
  }

  /** A confidence bound or a value in money does not stand for the figure itself. */
  private static Column figure(String role, String headers) {
    return new Column(
        role,
        headers,
        heading -> !BOUND.matcher(heading.unit()).matches() && heading.kind() != Unit.Kind.MONEY);
  }

  /** NaN where the figure is missing, or is relative. A cell's own unit, if any, comes first. */
  double figure(Row row, Column column, Held held, String unitCell) {
    double value = held == Held.KG ? kg(row, column) : row.number(column);
    return Double.isNaN(value)
        ? value
        : value
            * factors.computeIfAbsent(
                List.of(column, unitCell), k -> factor(column, held, unitCell));
  }

  private double kg(Row row, Column column) {
    boolean grams = header.has(column) && Unit.parse(header.heading(column).unit()).factor() < 1e-4;
    return grams ? row.number(column) : row.smallNumber(column);
  }

  /** A mortality rate, or NaN where the header says that it is relative. */
  double rate(Row row, Column column) {
    if (header.has(column) && header.heading(column).kind() == Unit.Kind.RELATIVE) {
      return Double.NaN;
    }
    header.readAs(column, "per year");
    return row.smallNumber(column);
  }

  private double factor(Column column, Held held, String unitCell) {
    Heading heading = header.heading(column);
    String stated =
        heading.kind() == Unit.Kind.UNKNOWN && !unitCell.isEmpty() ? unitCell : heading.unit();
    if (stated.isEmpty() && held == Held.TONNES) {
      stated = header.table().unitInTitle(u -> Unit.parse(u).kind() == held.kind).orElse("");
    }
    Unit unit = Unit.parse(stated);
    // ICES labels as numbers of individuals some series that are in thousands or millions.
    boolean vagueCount = !unitCell.isEmpty() && unit.kind() == Unit.Kind.COUNT && !unit.scaled();
    boolean bareMultiple = unitCell.isEmpty() && unit.kind() == Unit.Kind.COUNT && unit.scaled();
    if ((unit.kind() == held.kind && !vagueCount) || (bareMultiple && held == Held.TONNES)) {
      double factor = unit.factor() / held.factor;
      header.readAs(column, factor == 1 ? held.label : stated.strip());
      if (factor != 1) {
        tally.warn(
            "The column %s was converted from %s to %s"
                .formatted(
                    Words.quote(heading.name()), Words.shorten(stated.strip(), 60), held.label));
      }
      return factor;
    }
    if (!unitCell.isEmpty() || unit.kind() != Unit.Kind.UNKNOWN) {
      if (unitCell.isEmpty()) {
        tally.warn(Words.quote(heading.name()) + " is not in " + held.label + ", and was not used");
      }
      return Double.NaN;
    }
    if (stated.matches(".*\\b(10+|lbs?)\\b.*")) {
      throw header.problem(
          "unknown-unit",
          Words.quote(heading.name())
              + " is in a unit that is not known. Convert it to "
              + held.label);
    }
    header.readAs(column, held.label);
    tally.warnOfName("Columns that state no known unit were read as " + held.label, heading.name());
    return 1;
  }
}
