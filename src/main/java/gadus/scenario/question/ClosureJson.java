package gadus.scenario.question;

import static gadus.scenario.question.ScenarioJson.EARLIEST_YEAR;
import static gadus.scenario.question.ScenarioJson.LATEST_YEAR;
import static gadus.scenario.question.ScenarioJson.LONGEST_TEXT;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import gadus.builtin.BuiltInFleet;
import gadus.model.BadInputException;
import gadus.model.data.FleetSet;
import gadus.model.fleet.Season;
import gadus.model.grid.IcesRectangle;
import java.time.MonthDay;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One entry of a scenario's closures. */
final class ClosureJson {
  private ClosureJson() {}

  static Optional<Closure> read(JsonFields json) {
    Optional<Closure.Area> area = area(json);
    String name = json.get("name").text(LONGEST_TEXT).orElse(null);
    Set<FleetSet> gears = gears(json.get("gears"));
    Season season = season(json.get("season")).orElse(null);
    Integer first = json.get("first_year").whole(EARLIEST_YEAR, LATEST_YEAR).orElse(null);
    Integer last = json.get("last_year").whole(EARLIEST_YEAR, LATEST_YEAR).orElse(null);
    if (first != null && last != null && first > last) {
      json.refuse("has its first_year " + first + " after its last_year " + last);
    }
    String site =
        json.get("site")
            .text(LONGEST_TEXT)
            .map(String::strip)
            .filter(s -> !s.isEmpty())
            .orElse(null);
    return area.map(
        a -> new Closure(a, name, gears.isEmpty() ? null : gears, season, first, last, site));
  }

  private static Optional<Closure.Area> area(JsonFields json) {
    JsonFields id = json.get("id");
    JsonFields geometry = json.get("geometry");
    JsonFields rectangles = json.get("rectangles");
    if (Stream.of(id, geometry, rectangles).filter(JsonFields::isGiven).count() != 1) {
      json.refuse("needs exactly one of id, geometry and rectangles");
      return Optional.empty();
    }
    if (id.isGiven()) {
      return id.text(LONGEST_TEXT).map(Closure.Stored::new);
    }
    if (geometry.isGiven()) {
      return geometry.parsed(node -> drawn(node, geometry.path()));
    }
    List<IcesRectangle> whole =
        rectangles.oneOrMore().stream()
            .flatMap(code -> code.parsed(node -> IcesRectangle.parse(node.asText())).stream())
            .toList();
    return Optional.of(new Closure.Rectangles(whole));
  }

  private static Closure.Drawn drawn(JsonNode geoJson, String label) {
    ClosureShape shape = ClosureShape.of(geoJson, label);
    return new Closure.Drawn(geoJson.toString(), shape.geometry(), shape.warnings());
  }

  /** Empty when none are given. */
  static Set<FleetSet> gears(JsonFields list) {
    return list.oneOrMore().stream()
        .flatMap(gear -> gear.choice(BuiltInFleet.fleets().choices(), FleetSet::key).stream())
        .collect(toSet());
  }

  static Optional<Season> season(JsonFields json) {
    if (!json.isGiven()) {
      return Optional.empty();
    }
    Optional<MonthDay> from = json.get("from").required().parsed(ClosureJson::date);
    Optional<MonthDay> to = json.get("to").required().parsed(ClosureJson::date);
    return from.flatMap(first -> to.map(last -> new Season(first, last)));
  }

  private static MonthDay date(JsonNode text) {
    try {
      return MonthDay.parse("--" + text.asText());
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "invalid-date", text + " is not a date: write the month and day like \"02-14\"", e);
    }
  }
}
