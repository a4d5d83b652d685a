package gadus.scenario.question;

import gadus.builtin.BuiltInFleet;
import gadus.model.data.FleetSet;
import gadus.model.data.Gear;
import gadus.model.data.Rig;
import gadus.model.fleet.Displacement;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What users may write where a table decides, for the API's schemas. */
public final class Choices {
  private Choices() {}

  public record Rules() implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      return Displacement.ALL.stream().map(Displacement::key).toList();
    }
  }

  public record Gears() implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      return BuiltInFleet.fleets().choices().stream().map(FleetSet::key).toList();
    }
  }

  public record Meshes() implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      return Stream.concat(
              Stream.of(Gear.BEAM.key()), BuiltInFleet.fleets().rigs().stream().map(Rig::id))
          .toList();
    }
  }
}
