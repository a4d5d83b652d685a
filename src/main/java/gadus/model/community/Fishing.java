package gadus.model.community;

import java.util.function.ToDoubleBiFunction;

/** Fishing mortality a year. */
@FunctionalInterface
public interface Fishing {
  /** Each stock's own history, held at its last year's from then on. */
  Fishing HISTORY = (stock, year, age) -> stock.meanF(year) * stock.selection(age);

  double f(CommunitySpecies stock, int year, int age);

  /** This fishing with a factor for each stock and year. */
  default Fishing times(ToDoubleBiFunction<CommunitySpecies, Integer> factor) {
    return (stock, year, age) -> f(stock, year, age) * factor.applyAsDouble(stock, year);
  }

  /** This fishing with a factor on a lever: "all", the key of a métier or the name of a stock. */
  default Fishing times(String lever, double factor) {
    return times(
        (stock, year) ->
            lever.equals("all") || lever.equals(stock.name())
                ? factor
                : stock.fFactor(fleet -> fleet.equals(lever) ? factor : 1));
  }
}
