package gadus.app.service;

import gadus.builtin.BuiltInFits;
import gadus.model.BadInputException;
import gadus.store.FitStore;
import gadus.store.Refusals;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cod fits that a scenario can name: those that come with Gadus, and the calibrated ones. */
public final class Fits {
  private final FitStore store;

  Fits(FitStore store) {
    this.store = store;
  }

  public record Entry(String name, boolean builtIn) {}

  public List<Entry> list() {
    List<String> stored = store.names();
    return Stream.concat(
            BuiltInFits.NAMES.stream()
                .filter(name -> !stored.contains(name))
                .map(name -> new Entry(name, true)),
            stored.stream().map(name -> new Entry(name, false)))
        .toList();
  }

  /** Empty for a built-in fit, as for an unknown one. */
  public Optional<String> find(String name) {
    return store.find(name);
  }

  /** Replaces any stored fit of that name. */
  public void save(String name, String json) {
    checkName(name);
    store.save(name, json);
  }

  public void delete(String name) {
    refuseBuiltIn(name, find(name).isEmpty() ? BuiltInFits.NAMES : BuiltInFits.RESERVED);
    store.delete(name);
  }

  /** Lets a calibration learn of a bad name before it starts. */
  public static void checkName(String name) {
    refuseBuiltIn(name, BuiltInFits.RESERVED);
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,79}")) {
      throw new BadInputException(
          "invalid-name",
          "a fit's name is 1 to 80 letters, digits, spaces and . _ -, not '" + name + "'");
    }
  }

  /** The document that the engine needs: null for a built-in fit. */
  @Nullable String named(String name) {
    if (BuiltInFits.RESERVED.contains(name)) {
      return null;
    }
    if (BuiltInFits.NAMES.contains(name)) {
      return find(name).orElse(null);
    }
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown-fit",
                    "fit: there is no fit '"
                        + name
                        + "'; use one of "
                        + list().stream().map(Entry::name).toList()));
  }

  private static void refuseBuiltIn(String name, List<String> builtIn) {
    if (builtIn.contains(name)) {
      throw new BadInputException(
          Refusals.READ_ONLY,
          "the fit '" + name + "' is built in, and cannot be replaced or deleted");
    }
  }
}
