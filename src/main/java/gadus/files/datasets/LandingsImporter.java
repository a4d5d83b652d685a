package gadus.files.datasets;

import gadus.files.tables.Column;
import gadus.files.tables.Header;
import gadus.files.tables.RectangleCell;
import gadus.files.tables.Row;
import gadus.files.upload.ImportOptions;
import gadus.files.upload.Tally;
import gadus.model.Words;
import gadus.model.data.Dataset;
import gadus.model.data.Landings;
import gadus.model.grid.IcesRectangle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Landings by year, rectangle, country and species. */
final class LandingsImporter implements TableImporter {
  private static final Column SPECIES =
      new Column("species", "species code, FAO code, FAO, species FAO, 3A_CODE, species");
  private static final Column WEIGHT =
      new Column(
          "landings",
          "Landings, tonnes, landings t, landings tonnes, totwghtlandg, total live weight landed,"
              + " live weight, landed weight, weight, landings kg, weight kg, kg");
  private static final Pattern FAO_CODE = Pattern.compile("[A-Z]{3}");

  private record Key(int year, IcesRectangle rectangle, String country, String species) {}

  private final ImportOptions options;
  private final Tally tally;
  private final Map<Key, Double> tonnes = new HashMap<>();
  private final Map<String, Double> tonnesPerUnit = new HashMap<>();
  private double unplacedT;

  LandingsImporter(ImportOptions options, Tally tally) {
    this.options = options;
    this.tally = tally;
  }

  @Override
  public List<Column> columns() {
    return List.of(
        Column.YEAR,
        Column.RECTANGLE,
        SPECIES,
        WEIGHT,
        Column.COUNTRY,
        Column.UNIT,
        Column.LON,
        Column.LAT);
  }

  @Override
  public boolean addsUp() {
    return true;
  }

  @Override
  public void start(Header header) {
    RectangleCell.requireIn(header);
    header.require(SPECIES, WEIGHT);
  }

  @Override
  public void add(Row row) {
    if (row.text(WEIGHT).equalsIgnoreCase("C")) {
      tally.skip("weight withheld as confidential");
      return;
    }
    double weight = row.number(WEIGHT);
    if (!(weight >= 0)) {
      tally.skip("weight not given, or negative");
      return;
    }
    String species = row.text(SPECIES).toUpperCase(Locale.ROOT);
    if (!FAO_CODE.matcher(species).matches()) {
      tally.skip("species is not a three-letter FAO code such as COD");
      return;
    }
    double weightT = weight * tonnesPerUnit(row);
    Optional<IcesRectangle> rectangle = RectangleCell.of(row).orSkip(tally, row);
    if (rectangle.isEmpty()) {
      unplacedT += weightT;
      return;
    }
    String country = row.text(Column.COUNTRY).toUpperCase(Locale.ROOT);
    tonnes.merge(new Key(row.year(), rectangle.get(), country, species), weightT, Double::sum);
  }

  private double tonnesPerUnit(Row row) {
    String stated = options.text("unit").orElse(row.text(Column.UNIT));
    return tonnesPerUnit.computeIfAbsent(
        stated.isEmpty() ? row.header().name(WEIGHT) : stated,
        label -> {
          String folded = Words.fold(label);
          String bracketed = folded.substring(Header.bareName(label).length());
          boolean scaled = folded.matches(".*(000|thousand|kiloton).*");
          if (!scaled && folded.matches(".*(kg|kilo).*")) {
            return 0.001;
          }
          if (!scaled
              && (bracketed.equals("t") || folded.matches("t|landingst|.*ton.*|totwghtlandg"))) {
            return 1.0;
          }
          if (!stated.isEmpty() || !bracketed.isEmpty()) {
            throw row.problem(
                "unknown-unit", Words.quote(label) + " is not in tonnes or kg. Convert it first");
          }
          tally.warn(
              "The column "
                  + Words.quote(label)
                  + " does not state its unit, and was read as tonnes. If it is kg, give the option unit");
          return 1.0;
        });
  }

  @Override
  public Optional<Dataset> finish() {
    if (unplacedT > 0) {
      tally.warn(Words.count(unplacedT) + " t could not be placed in a rectangle of the domain");
    }
    List<Landings.Row> rows =
        tonnes.entrySet().stream()
            .map(entry -> row(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparingInt(Landings.Row::year)
                    .thenComparing(Landings.Row::rectangle)
                    .thenComparing(Landings.Row::country)
                    .thenComparing(Landings.Row::faoCode))
            .toList();
    return rows.isEmpty() ? Optional.empty() : Optional.of(new Landings(rows));
  }

  private static Landings.Row row(Key key, double weightT) {
    return new Landings.Row(key.year, key.rectangle, key.country, key.species, weightT);
  }
}
