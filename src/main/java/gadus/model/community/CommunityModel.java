package gadus.model.community;

import gadus.model.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Steps the community a day at a time. The step is part of the model: larval mortality in a step is
 * large, so the fitted parameters hold for this step alone. Safe for use by several threads.
 */
public final class CommunityModel {
  public static final int FIRST_YEAR = 1960;

  /** The last year of known fishing, and so the year whose fishing a baseline stands for. */
  public static final int REFERENCE_YEAR = 2008;

  static final int DAYS = 365;
  private static final int CENSUS_DAY = 45;
  private static final int SPIN_UP_YEARS = 30;
  private static final double STARTING_G_PER_M2 = 0.1;

  /** Predation is nearly all of the cost, and changes slowly, so its rates are reused. */
  private static final int DAYS_PER_PREDATION = 5;

  /** Below this a class is emptied, before its arithmetic turns subnormal and slow. */
  private static final double EXTINCT = 1e-100;

  final List<LengthClasses> stocks = new ArrayList<>();
  final Predation predation;
  private final int daysPerPredation;
  private final int fishClasses;
  private final double[] capacity;
  private final double[] turnover;
  private final double[] unrenewed;

  public CommunityModel(Community community) {
    this(community, DAYS_PER_PREDATION);
  }

  CommunityModel(Community community, int daysPerPredation) {
    this.daysPerPredation = daysPerPredation;
    int offset = 0;
    for (CommunitySpecies stock : community.stocks()) {
      LengthClasses classes = new LengthClasses(stock, offset);
      stocks.add(classes);
      offset += classes.count;
    }
    fishClasses = offset;
    List<Resource> resources = community.resources();
    predation = new Predation(stocks, resources);
    int each = Resource.CLASSES;
    capacity = new double[resources.size() * each];
    Arrays.setAll(capacity, i -> resources.get(i / each).capacityGPerM2());
    turnover = new double[capacity.length];
    Arrays.setAll(turnover, i -> resources.get(i / each).turnoverPerDay(i % each));
    unrenewed = Arrays.stream(turnover).map(perDay -> Math.exp(-perDay)).toArray();
  }

  /** From 1960 to a year, after a spin-up under 1960's fishing. */
  public CommunityProjection hindcast(Fishing fishing, int lastYear) {
    Fishing early = (stock, year, age) -> fishing.f(stock, FIRST_YEAR, age);
    CommunityState start = run(seed(FIRST_YEAR - SPIN_UP_YEARS), early, FIRST_YEAR - 1).end();
    return run(start, fishing, lastYear);
  }

  private CommunityState seed(int year) {
    double[] sea = new double[fishClasses + capacity.length];
    for (LengthClasses classes : stocks) {
      int settled = classes.count - classes.firstSettled;
      for (int j = classes.firstSettled; j < classes.count; j++) {
        sea[classes.offset + j] = STARTING_G_PER_M2 / settled / classes.weightG[j];
      }
    }
    System.arraycopy(capacity, 0, sea, fishClasses, capacity.length);
    return CommunityState.of(year, sea, new double[stocks.size()]);
  }

  /** From the state's year to the end of {@code lastYear}. */
  public CommunityProjection run(CommunityState start, Fishing fishing, int lastYear) {
    double[] sea = start.classes().stream().mapToDouble(Double::doubleValue).toArray();
    double[] eggs = start.eggs().stream().mapToDouble(Double::doubleValue).toArray();
    List<CommunityProjection.Year> years = new ArrayList<>();
    List<StockDynamics> dynamics = new ArrayList<>();
    for (int year = start.year(); year <= lastYear; year++) {
      Cancellation.check();
      dynamics.clear();
      for (LengthClasses classes : stocks) {
        dynamics.add(new StockDynamics(classes, year, fishing));
      }
      runYear(dynamics, sea, eggs);
      years.add(
          new CommunityProjection.Year(
              year, dynamics.stream().map(StockDynamics::summary).toList()));
      Arrays.setAll(sea, i -> sea[i] < EXTINCT ? 0 : sea[i]);
      Arrays.setAll(eggs, s -> eggs[s] < EXTINCT ? 0 : eggs[s]);
    }
    return new CommunityProjection(
        years,
        CommunityState.of(lastYear + 1, sea, eggs),
        dynamics.stream().map(StockDynamics::lengths).toList());
  }

  private void runYear(List<StockDynamics> dynamics, double[] sea, double[] eggs) {
    double[] biomass = new double[sea.length];
    double[] demand = new double[fishClasses];
    double[] eatenShare = new double[sea.length];
    for (int day = 0; day < DAYS; day++) {
      for (StockDynamics stock : dynamics) {
        if (day == CENSUS_DAY) {
          stock.takeCensus(sea);
        }
        stock.startDay(day, sea, biomass);
      }
      if (day % daysPerPredation == 0) {
        dynamics.forEach(stock -> stock.fillDemand(sea, demand));
        System.arraycopy(sea, fishClasses, biomass, fishClasses, capacity.length);
        predation.feed(biomass, demand, eatenShare);
        Arrays.setAll(eatenShare, i -> Math.min(1, eatenShare[i]));
      }
      for (int s = 0; s < eggs.length; s++) {
        eggs[s] = dynamics.get(s).endDay(sea, eggs[s], eatenShare);
      }
      renewResources(sea, eatenShare);
    }
  }

  /** Each class relaxes towards its capacity, less what grazing holds back. */
  private void renewResources(double[] sea, double[] eatenShare) {
    for (int r = 0; r < capacity.length; r++) {
      int i = fishClasses + r;
      double level = capacity[r] - eatenShare[i] * sea[i] / turnover[r];
      double next = level * (1 - unrenewed[r]) + sea[i] * unrenewed[r];
      sea[i] = next > 0 ? next : 0;
    }
  }
}
