package gadus.model.cod;

import java.util.List;
import java.util.Objects;

/** What results speak of: one stock, or the sum of a stock's substocks. */
public record ReportedStock(String key, String title, List<CodStock> parts) {
  public ReportedStock {
    parts = List.copyOf(parts);
  }

  public static ReportedStock of(CodStock stock) {
    return new ReportedStock(stock.key(), stock.title(), List.of(stock));
  }

  public double blimT() {
    return parts.stream().mapToDouble(CodStock::blimT).sum();
  }

  /** NaN when a part has none. */
  public double bpaT() {
    return parts.stream()
        .mapToDouble(part -> Objects.requireNonNullElse(part.bpaT(), Double.NaN))
        .sum();
  }

  /** NaN for a sum. */
  public double fMsy() {
    return parts.size() == 1 ? parts.get(0).fMsy() : Double.NaN;
  }
}
