package gadus.builtin;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import gadus.model.data.Species;
import gadus.model.data.SpeciesCatalogue;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.commons.csv.CSVRecord;

/** The built-in species catalogue. */
public final class BuiltInSpecies {
  private static final Splitter LIST = Splitter.on(';').trimResults().omitEmptyStrings();
  private static final Supplier<SpeciesCatalogue> CATALOGUE =
      Suppliers.memoize(
          () ->
              new SpeciesCatalogue(
                  GisData.csv("species.csv").stream().map(BuiltInSpecies::entry).toList()));

  private BuiltInSpecies() {}

  public static SpeciesCatalogue catalogue() {
    return CATALOGUE.get();
  }

  private static SpeciesCatalogue.Entry entry(CSVRecord row) {
    return new SpeciesCatalogue.Entry(
        new Species(
            Integer.parseInt(row.get("aphia_id")),
            row.get("name"),
            row.get("english_name"),
            row.get("fao_code"),
            row.get("shape").equals("flat"),
            Species.Group.valueOf(row.get("group").toUpperCase(Locale.ROOT))),
        LIST.splitToList(row.get("synonyms")),
        LIST.splitToStream(row.get("tsn")).map(Integer::valueOf).toList());
  }
}
