package gadus.scenario.question;

import com.google.common.base.Suppliers;
import gadus.builtin.BuiltInClosures;
import gadus.builtin.BuiltInSea;
import gadus.model.fleet.Displacement;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Scenarios 1 to 5 of Andrews et al. (2006), on the paper's fit, and some questions of today. */
public final class ReadyMade {
  /** The closures of scenarios 2, 3 and 4. */
  private static final List<String> STAND_INS =
      List.of("stand-in-2001", "stand-in-stecf", "stand-in-english-coast");

  private static final Supplier<Map<String, Scenario>> ALL = Suppliers.memoize(ReadyMade::make);

  private ReadyMade() {}

  /**
   * By id, in the paper's order: paper-1, paper-2a, paper-2b and so on to paper-5; then those of
   * today.
   */
  public static Map<String, Scenario> all() {
    return ALL.get();
  }

  private static Map<String, Scenario> make() {
    Map<String, Scenario> all = new LinkedHashMap<>();
    add(all, "1", "fishing stays as it is", Displacement.CPUE, List.of());
    for (int i = 0; i < STAND_INS.size(); i++) {
      String name = BuiltInClosures.find(STAND_INS.get(i)).orElseThrow().name();
      var closures =
          List.of(new Closure(new Closure.Stored(STAND_INS.get(i)), null, null, null, null, null));
      add(all, (i + 2) + "a", name + ", effort redistributed", Displacement.CPUE, closures);
      add(all, (i + 2) + "b", name + ", effort removed", Displacement.REMOVED, closures);
    }
    List<IcesRectangle> sea =
        BuiltInSea.grid().rectangles().stream()
            .filter(rectangle -> Region.of(rectangle).orElse(null) == Region.NORTH_SEA)
            .toList();
    var northSea =
        List.of(new Closure(new Closure.Rectangles(sea), "North Sea", null, null, null, null));
    add(all, "5", "no fishing in the North Sea", Displacement.REMOVED, northSea);
    addToday(all);
    return Collections.unmodifiableMap(all);
  }

  private static void add(
      Map<String, Scenario> all,
      String number,
      String what,
      Displacement rule,
      List<Closure> closures) {
    Scenario paper = ScenarioJson.read("{\"closures\": [], \"fit\": \"paper\"}");
    all.put(
        "paper-" + number,
        paper.withClosures("Andrews et al. " + number + ": " + what, closures, rule));
  }

  private static void addToday(Map<String, Scenario> all) {
    all.put(
        "today-plaice-box",
        ScenarioJson.read(
            """
        {"name": "Today: no beam trawls at all in the plaice box", "displacement": "nearby",
         "closures": [{"id": "plaice-box", "gears": ["beam"]}]}"""));
    all.put(
        "today-irish-sea",
        ScenarioJson.read(
            """
        {"name": "Today: the Irish Sea cod box closed all year", "displacement": "nearby",
         "closures": [{"id": "irish-sea-cod-box", "season": {"from": "01-01", "to": "12-31"}}]}"""));
  }
}
