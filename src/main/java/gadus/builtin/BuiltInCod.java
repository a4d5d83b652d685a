package gadus.builtin;

import gadus.model.cod.CodParameters;
import gadus.model.cod.CodStock;
import gadus.model.cod.CodStocks;
import gadus.model.cod.LifeHistory;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The cod's tables: its life history, and its stocks with their areas and published SSB. */
public final class BuiltInCod {
  public static final LifeHistory LIFE_HISTORY =
      GisData.rows("cod/life-history.csv", LifeHistory.class).get(0);

  /** The four stocks of Andrews et al. (2006), as ICES last assessed them. */
  public static final CodStocks STOCKS_OF_2022 = stocks(2022);

  /** The three Northern Shelf substocks, the Irish Sea and the Celtic Sea. */
  public static final CodStocks STOCKS = stocks(2026);

  public static final List<CodParameters.Ground> SPAWNING_GROUNDS =
      GisData.rows("cod/spawning-grounds.csv", Place.class).stream()
          .map(place -> new CodParameters.Ground(place.lon, place.lat, 0))
          .toList();

  private static final List<Published> PUBLISHED =
      GisData.rows("cod/published-ssb.csv", Published.class);

  record Place(String name, double lon, double lat) {}

  record Published(int edition, String stock, int year, double ssbT) {}

  private BuiltInCod() {}

  /** Assessed SSB in a few years, by year. */
  public static NavigableMap<Integer, Double> publishedSsbT(CodStock stock) {
    NavigableMap<Integer, Double> ssbT = new TreeMap<>();
    PUBLISHED.stream()
        .filter(row -> row.edition == stock.edition() && row.stock.equals(stock.key()))
        .forEach(row -> ssbT.put(row.year, row.ssbT));
    return ssbT;
  }

  private static CodStocks stocks(int edition) {
    return new CodStocks(
        GisData.rows("cod/stocks.csv", CodStock.class).stream()
            .filter(row -> row.edition() == edition)
            .toList(),
        GisData.rows("cod/stock-areas.csv", CodStocks.Boundary.class).stream()
            .filter(row -> row.edition() == edition)
            .toList());
  }
}
