package gadus.model.cod;

import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The stocks of one fit and their areas. Whatever the model holds by stock is in this order. */
public record CodStocks(List<CodStock> all, List<Boundary> boundaries) {
  /** A box of one sea, in degrees. A rectangle belongs to the first that holds its centre. */
  public record Boundary(
      int edition, String stock, Region sea, double west, double east, double south, double north) {
    boolean holds(IcesRectangle r) {
      return Region.nearest(r) == sea
          && r.centreLon() > west
          && r.centreLon() < east
          && r.centreLat() > south
          && r.centreLat() < north;
    }
  }

  public CodStocks {
    all = List.copyOf(all);
    boundaries = List.copyOf(boundaries);
  }

  /** Every stock, with the sum of any substocks before the first of them. */
  public List<ReportedStock> reported() {
    Set<ReportedStock> reported = new LinkedHashSet<>();
    for (CodStock stock : all) {
      reported.add(whole(stock));
      reported.add(ReportedStock.of(stock));
    }
    return List.copyOf(reported);
  }

  /** The stock that a substock is part of, or else the stock itself. */
  public ReportedStock whole(CodStock stock) {
    String title = stock.partOf();
    return title.isEmpty()
        ? ReportedStock.of(stock)
        : new ReportedStock(
            title.toLowerCase(Locale.ROOT).replace(' ', '_'),
            title,
            all.stream().filter(other -> other.partOf().equals(title)).toList());
  }

  public CodStock named(String key) {
    return all.stream()
        .filter(stock -> stock.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no cod stock is named " + key));
  }

  /** The stock whose parameters hold in a rectangle, whether or not its fish are counted. */
  public CodStock nearest(IcesRectangle rectangle) {
    return boundaries.stream()
        .filter(box -> box.holds(rectangle))
        .findFirst()
        .map(box -> named(box.stock))
        .orElseThrow(() -> new IllegalArgumentException("no cod stock's area holds " + rectangle));
  }

  /** Empty outside the four seas. */
  public Optional<CodStock> of(IcesRectangle rectangle) {
    return Region.of(rectangle).map(sea -> nearest(rectangle));
  }
}
