package gadus.model.community;

import java.util.Arrays;
import java.util.List;

/**
 * The sea on 1 January of a year.
 *
 * @param classes fish per m² in each class of each stock, then g/m² in each class of each resource
 * @param eggs per m², by stock
 */
public record CommunityState(int year, List<Double> classes, List<Double> eggs) {
  public CommunityState {
    classes = List.copyOf(classes);
    eggs = List.copyOf(eggs);
  }

  static CommunityState of(int year, double[] classes, double[] eggs) {
    return new CommunityState(
        year, Arrays.stream(classes).boxed().toList(), Arrays.stream(eggs).boxed().toList());
  }
}
