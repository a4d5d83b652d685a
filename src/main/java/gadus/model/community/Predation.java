package gadus.model.community;

import gadus.model.community.Menu.Prey;
import gadus.model.community.Menu.Taste;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Who eats whom. Each fish takes the food that it needs; growth does not depend on finding it.
 *
 * <p>A fish that is eaten today does not eat, so demand and loss depend on each other. But fish eat
 * only shorter ones, so one pass from the longest class down settles both: when a class is reached,
 * all its predators have fed. Prey are shared out on the morning's biomass, so the shares can sum
 * to more than 1 where prey are very scarce, and the predators are then fed with food that is not
 * there.
 */
final class Predation {
  /** What all fish eat before they settle. */
  private static final String PLANKTON = "zooplankton";

  /** It eats other fish only while they are in the plankton. */
  private static final String FILTER_FEEDER = "herring";

  private record Place(int menu, int place) {}

  /** A fish class, with the menu that it eats from and its own places on menus. */
  private record Predator(int index, double lengthCm, int menu, Taste taste, List<Place> asPrey) {}

  private final List<Menu> menus = new ArrayList<>();

  /** Longest first, so that a fish that has been eaten no longer eats. */
  private final List<Predator> predators = new ArrayList<>();

  Predation(List<LengthClasses> fish, List<Resource> resources) {
    List<Prey> all = allPrey(fish, resources);
    menus.add(new Menu(all, prey -> prey.name().equals(PLANKTON) ? 1 : 0));
    for (LengthClasses classes : fish) {
      int adultMenu = menus.size();
      menus.add(new Menu(all, prey -> dietWeight(classes.stock, prey)));
      PreyPreference preference = new PreyPreference(classes.stock);
      for (int k = 0; k < classes.count; k++) {
        int menu = k < classes.firstSettled ? 0 : adultMenu;
        double cm = classes.lengthCm[k];
        Taste taste = menus.get(menu).taste(preference, cm);
        predators.add(new Predator(classes.offset + k, cm, menu, taste, new ArrayList<>()));
      }
    }
    for (int m = 0; m < menus.size(); m++) {
      for (int place = 0; place < menus.get(m).size(); place++) {
        int index = menus.get(m).index(place);
        if (index < predators.size()) {
          predators.get(index).asPrey.add(new Place(m, place));
        }
      }
    }
    predators.sort(Comparator.comparingDouble(Predator::lengthCm).reversed());
  }

  private static List<Prey> allPrey(List<LengthClasses> fish, List<Resource> resources) {
    List<Prey> all = new ArrayList<>();
    for (LengthClasses c : fish) {
      for (int j = 0; j < c.count; j++) {
        boolean settled = j >= c.firstSettled;
        all.add(new Prey(all.size(), c.stock.name(), c.edgeCm[j], c.edgeCm[j + 1], settled));
      }
    }
    for (Resource r : resources) {
      for (int j = 0; j < Resource.CLASSES; j++) {
        all.add(new Prey(all.size(), r.name(), r.edgeCm(j), r.edgeCm(j + 1), false));
      }
    }
    return all;
  }

  private static double dietWeight(CommunitySpecies predator, Prey prey) {
    boolean tooBig = prey.settledFish() && predator.name().equals(FILTER_FEEDER);
    return tooBig ? 0 : predator.diet().getOrDefault(prey.name(), 0.0);
  }

  /**
   * Fills {@code eatenShare} for one day. A share passes 1 where predators want more than there is;
   * the caller caps it.
   *
   * @param demand the food that each fish class needs if none of it is eaten, g/m²
   * @return all that was eaten, g/m²
   */
  double feed(double[] biomass, double[] demand, double[] eatenShare) {
    double[][] offered = new double[menus.size()][];
    double[][] taken = new double[menus.size()][];
    for (int m = 0; m < offered.length; m++) {
      Menu menu = menus.get(m);
      offered[m] = new double[menu.size()];
      taken[m] = new double[menu.size()];
      Arrays.setAll(offered[m], place -> biomass[menu.index(place)]);
    }
    double total = 0;
    for (Predator predator : predators) {
      double uneaten = 1;
      for (Place at : predator.asPrey) {
        uneaten -= taken[at.menu][at.place];
      }
      if (uneaten > 0) {
        double need = uneaten * demand[predator.index];
        total += Menu.eat(predator.taste, need, offered[predator.menu], taken[predator.menu]);
      }
    }
    Arrays.fill(eatenShare, 0);
    for (int m = 0; m < taken.length; m++) {
      for (int place = 0; place < taken[m].length; place++) {
        eatenShare[menus.get(m).index(place)] += taken[m][place];
      }
    }
    return total;
  }
}
