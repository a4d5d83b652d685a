package gadus.scenario.layers;

import gadus.model.grid.CSquare;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.seabed.Trawling;
import gadus.scenario.engine.Run;
import gadus.scenario.question.LayerQuery;
import gadus.scenario.results.FeatureTable;
import gadus.scenario.results.Field;
import gadus.scenario.results.SeabedSummary;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Towing and its impact by c-square, for the squares with sea whose effort is known. */
public final class SeabedLayer implements LayerKind {
  public static final String NAME = "seabed";
  public static final String BY_SQUARE = "Seabed by c-square";

  static final String TITLE = "Seabed";
  static final List<String> INPUTS = List.of("effort", "effort_pattern", "seabed");
  static final Field RATIO =
      new Field(
              "swept_area_ratio",
              "sar",
              "times a year",
              "Area swept by towed gear, over the sea area")
          .pressure("swept_area_ratio_baseline", "sar_base")
          .titled("Times the seabed is swept");
  static final Field IMPACT =
      new Field("impact", "impact", "share", "Biomass of the seabed's animals lost to towed gear")
          .pressure("impact_baseline", "impact_b")
          .titled("Seabed impact");

  private static final Field CODE = Field.text("c_square", "The code of a 0.05° c-square");
  private static final Field HOURS =
      new Field(
              "hours", "hours", "hours a year", "Effort of the fleets that tow gear on the seabed")
          .pressure("hours_baseline", "hours_base");
  private static final Field CLOSED =
      new Field("closed_share", "closed", "share", "Sea closed to some towed gear on some day");
  private static final List<Field> NUMBERS =
      Stream.of(RATIO, RATIO.twin(), IMPACT, IMPACT.twin(), HOURS, HOURS.twin(), CLOSED)
          .map(Objects::requireNonNull)
          .toList();

  /** The layer without its geometry: for each square, a value of each field. */
  public static final class Squares {
    private final List<CSquare> squares = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private final List<String> notes;

    private Squares(List<String> notes) {
      this.notes = notes;
    }

    public List<CSquare> squares() {
      return squares;
    }

    public List<Field> fields() {
      return NUMBERS;
    }

    public double[] column(Field field) {
      int index = NUMBERS.indexOf(field);
      return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    public List<String> notes() {
      return notes;
    }
  }

  @Override
  public About about() {
    return new About(
        NAME,
        BY_SQUARE,
        List.of("year", "bbox"),
        "c_squares",
        Basis.TRAWLS,
        INPUTS,
        Stream.of(RATIO, IMPACT, HOURS, CLOSED).map(Field::about).toList());
  }

  static SeabedSummary.Sides sides(Run run, LayerQuery query) {
    Integer year = query.year();
    return run.seabed().in(year == null ? run.measures().fullestYear() : run.checked(year));
  }

  /** Before the projection, the seabed is shown as the usual effort leaves it. */
  static List<String> notes(Run run, LayerQuery query) {
    List<String> notes = new ArrayList<>(run.seabed().notes());
    if (query.year() != null && query.year() < run.fishery().firstProjectedYear()) {
      notes.add("This is the mean year of the effort, and not " + query.year() + ".");
    }
    return notes;
  }

  /** Those that reach into the query's box. Touching its edge is not enough. */
  public static Squares squares(Run run, LayerQuery query) {
    SeabedSummary.Sides sides = sides(run, query);
    Envelope box = query.box();
    box.expandBy(-1e-9);
    var all = new Squares(notes(run, query));
    for (IcesRectangle rectangle : sides.baseline().ground().sea().rectangles()) {
      for (int i = 0; box.intersects(rectangle.envelope()) && i < CSquare.PER_RECTANGLE; i++) {
        var square = new CSquare(CSquare.first(rectangle) + i);
        Trawling.State before = sides.baseline().state(square.index(), 1);
        if (before.seaKm2() > 0 && box.intersects(square.envelope())) {
          Trawling.State now = sides.scenario().state(square.index(), 1);
          all.squares.add(square);
          all.rows.add(
              new double[] {
                now.sweptAreaRatio(),
                before.sweptAreaRatio(),
                now.impact(),
                before.impact(),
                now.hours(),
                before.hours(),
                now.closedShare()
              });
        }
      }
    }
    return all;
  }

  @Override
  public FeatureTable table(Run run, LayerQuery query) {
    Squares all = squares(run, query);
    // The domain has 90,000 squares of sea, so each feature is made only as it is written.
    List<FeatureTable.Feature> features =
        new AbstractList<>() {
          @Override
          public FeatureTable.Feature get(int index) {
            CSquare square = all.squares.get(index);
            String code = square.code();
            List<@Nullable Object> values = new ArrayList<>(List.of(code));
            for (double value : all.rows.get(index)) {
              values.add(value);
            }
            return new FeatureTable.Feature(
                code, Earth.GEOMETRY.toGeometry(square.envelope()), values);
          }

          @Override
          public int size() {
            return all.squares.size();
          }
        };
    return new FeatureTable(
        NAME,
        BY_SQUARE,
        Stream.concat(Stream.of(CODE), NUMBERS.stream()).toList(),
        features,
        all.notes);
  }
}
