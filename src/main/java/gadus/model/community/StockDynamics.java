package gadus.model.community;

import gadus.model.community.CommunityProjection.LengthClass;
import gadus.model.community.CommunityProjection.StockYear;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One stock through the days of one year: spawning, hatching, deaths and growth. */
final class StockDynamics {
  /** The North Sea is taken as 570,000 km². */
  private static final double KT_PER_G_PER_M2 = 570;

  private static final double MILLION_PER_FISH_PER_M2 = 570_000;
  private static final double LARGE_CM = 40;

  private final LengthClasses classes;
  private final double[] fishingSurvival;
  private final double[] foodPerFish;
  private final double larvalDeaths;
  private final double settledDeaths;
  private final double larvalCrowding;
  private final double settledCrowding;
  private final double eggDays;
  private final double eggLoss;
  private final double spawnFromDay;
  private final double spawnToDay;
  private final double eggsPerGPerDay;
  private final double foodPerEgg;
  private final int firstLanded;

  // Set by startDay.
  private double larvalSurvival;
  private double settledSurvival;
  private double spawningRate;
  private double eggsLaid;

  private double recruits;
  private double caught;
  private double landed;
  private double[] census = new double[0];

  StockDynamics(LengthClasses classes, int year, Fishing fishing) {
    this.classes = classes;
    CommunitySpecies stock = classes.stock;
    double[] survivalAtAge = new double[CommunitySpecies.PLUS_AGE + 1];
    Arrays.setAll(survivalAtAge, a -> Math.exp(-fishing.f(stock, year, a) / CommunityModel.DAYS));
    fishingSurvival = new double[classes.count];
    Arrays.setAll(
        fishingSurvival, j -> j < classes.firstSettled ? 1 : survivalAtAge[classes.age[j]]);
    double assimilation = stock.get(Trait.ASSIMILATION);
    double metabolism = stock.get(Trait.METABOLISM);
    double[] w = classes.weightG;
    foodPerFish = new double[classes.count];
    for (int j = 0; j < w.length; j++) {
      double growth = j + 1 < w.length ? classes.movingUpPerDay * (w[j + 1] - w[j]) : 0;
      foodPerFish[j] = (metabolism * w[j] + growth) / assimilation;
    }
    foodPerEgg = classes.weightG(stock.get(Trait.HATCH_CM)) / assimilation;
    larvalDeaths = stock.larvalFactor(year) * stock.get(Trait.LARVAL_DEATHS);
    settledDeaths = stock.get(Trait.SETTLED_DEATHS);
    larvalCrowding = stock.get(Trait.LARVAL_CROWDING);
    settledCrowding = stock.get(Trait.SETTLED_CROWDING);
    eggDays = stock.get(Trait.EGG_DAYS);
    eggLoss = stock.larvalFactor(year) * stock.get(Trait.EGG_DEATHS) + 1 / eggDays;
    spawnFromDay = stock.get(Trait.SPAWN_FROM_DAY);
    spawnToDay = stock.get(Trait.SPAWN_TO_DAY);
    // Half of the mature biomass is female.
    eggsPerGPerDay = stock.get(Trait.EGGS_PER_G) / (2 * (spawnToDay - spawnFromDay));
    double landingCm =
        stock.get(year < stock.get(Trait.LANDING_YEAR) ? Trait.EARLY_LANDING_CM : Trait.LANDING_CM);
    firstLanded = (int) Arrays.stream(classes.lengthCm).filter(cm -> cm < landingCm).count();
  }

  /** Sets the day's survival and spawning from the morning's fish, and fills in their biomass. */
  void startDay(int day, double[] fish, double[] biomass) {
    double larval = 0;
    double settled = 0;
    double spawners = 0;
    for (int j = 0; j < classes.count; j++) {
      double b = fish[classes.offset + j] * classes.weightG[j];
      biomass[classes.offset + j] = b;
      spawners += classes.mature[j] * b;
      if (j < classes.firstSettled) {
        larval += b;
      } else {
        settled += b;
      }
    }
    larvalSurvival = Math.exp(-(larvalDeaths + larvalCrowding * larval));
    settledSurvival = Math.exp(-(settledDeaths + settledCrowding * settled));
    spawningRate = day >= spawnFromDay && day < spawnToDay ? eggsPerGPerDay : 0;
    eggsLaid = spawningRate * spawners;
  }

  /** The food that the day's survivors need for upkeep, growth and eggs. */
  void fillDemand(double[] fish, double[] demand) {
    for (int j = 0; j < classes.count; j++) {
      double forEggs = spawningRate * classes.mature[j] * classes.weightG[j] * foodPerEgg;
      demand[classes.offset + j] =
          survival(j) * fish[classes.offset + j] * (foodPerFish[j] + forEggs);
    }
  }

  private double survival(int j) {
    return j < classes.firstSettled ? larvalSurvival : settledSurvival * fishingSurvival[j];
  }

  /** Fish die, then grow, then the day's hatchlings join them. Returns the eggs that are left. */
  double endDay(double[] fish, double eggs, double[] eatenShare) {
    double steadyEggs = eggsLaid / eggLoss;
    double decay = Math.exp(-eggLoss);
    double arriving = (steadyEggs + (eggs - steadyEggs) * (1 - decay) / eggLoss) / eggDays;
    for (int j = 0; j < classes.count; j++) {
      int i = classes.offset + j;
      double catchG = (1 - fishingSurvival[j]) * fish[i] * classes.weightG[j];
      caught += catchG;
      landed += j >= firstLanded ? catchG : 0;
      recruits += j == classes.firstSettled ? arriving : 0;
      double alive = (1 - eatenShare[i]) * survival(j) * fish[i];
      // The last class keeps its survivors.
      double leaving = j + 1 < classes.count ? classes.movingUpPerDay * alive : 0;
      fish[i] = alive - leaving + arriving;
      arriving = leaving;
    }
    return steadyEggs + (eggs - steadyEggs) * decay;
  }

  void takeCensus(double[] fish) {
    census = Arrays.copyOfRange(fish, classes.offset, classes.offset + classes.count);
  }

  StockYear summary() {
    double settled = 0;
    double spawners = 0;
    double surveyed = 0;
    double large = 0;
    for (int j = 0; j < classes.count; j++) {
      double kt = KT_PER_G_PER_M2 * census[j] * classes.weightG[j];
      // The paper gives no catchability: the net is taken to hold half of the fish of 10 cm.
      double held = kt / (1 + Math.exp(-(classes.lengthCm[j] - 10) / 2));
      settled += j >= classes.firstSettled ? kt : 0;
      spawners += classes.mature[j] * kt;
      surveyed += held;
      large += classes.lengthCm[j] > LARGE_CM ? held : 0;
    }
    return new StockYear(
        settled,
        spawners,
        surveyed,
        large,
        MILLION_PER_FISH_PER_M2 * recruits,
        KT_PER_G_PER_M2 * caught,
        KT_PER_G_PER_M2 * landed);
  }

  List<LengthClass> lengths() {
    return IntStream.range(classes.firstSettled, classes.count)
        .mapToObj(
            j ->
                new LengthClass(
                    classes.edgeCm[j], classes.edgeCm[j + 1], MILLION_PER_FISH_PER_M2 * census[j]))
        .toList();
  }
}
