package gadus.store;

import gadus.model.BadInputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a store is. Its text form is fit to show: it holds no password. */
public sealed interface StoreLocation {
  /** "embedded" or "postgis". */
  String kind();

  /** An H2GIS file in a folder. */
  record Embedded(Path folder) implements StoreLocation {
    public Embedded {
      if (folder.toString().matches("(?i)(jdbc|postgres(ql)?):.*")) {
        throw new BadInputException(
            "invalid-store", "--data takes a folder: give a database's URL with --database");
      }
      folder = folder.toAbsolutePath().normalize();
      if (folder.toString().contains(";")) {
        throw new BadInputException(
            "invalid-store", "H2 cannot keep a store in a folder whose path has a ';': " + folder);
      }
    }

    @Override
    public String kind() {
      return "embedded";
    }

    @Override
    public String toString() {
      return folder.toString();
    }
  }

  record Postgis(String jdbcUrl) implements StoreLocation {
    static final String FORM = "jdbc:postgresql://HOST:PORT/NAME?user=USER&password=PASSWORD";

    public Postgis {
      jdbcUrl = jdbcUrl.replaceFirst("^jdbc:postgresql_postGIS:", "jdbc:postgresql:");
      if (!jdbcUrl.startsWith("jdbc:postgresql:") || jdbcUrl.matches("[^?]*@.*")) {
        throw new BadInputException("invalid-store", "write the database as " + FORM);
      }
    }

    @Override
    public String kind() {
      return "postgis";
    }

    @Override
    public String toString() {
      return jdbcUrl.replaceFirst("[?&;].*", "");
    }
  }

  /** Options win over the environment, and GADUS_DATABASE over GADUS_DATA. */
  static StoreLocation choose(
      @Nullable Path data, @Nullable String database, Map<String, String> environment) {
    if (data != null && database != null) {
      throw new BadInputException("invalid-store", "give --data or --database, not both");
    }
    if (data != null) {
      return new Embedded(data);
    }
    return Optional.ofNullable(database)
        .or(() -> variable(environment, "GADUS_DATABASE"))
        .<StoreLocation>map(Postgis::new)
        .or(() -> variable(environment, "GADUS_DATA").map(Path::of).map(Embedded::new))
        .orElseGet(() -> inUserFolder(environment));
  }

  /** Where the store is when nothing names it. */
  static StoreLocation inUserFolder(Map<String, String> environment) {
    return new Embedded(userDataFolder(environment).resolve("gadus"));
  }

  private static Path userDataFolder(Map<String, String> environment) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    if (system.startsWith("windows")) {
      return variable(environment, "LOCALAPPDATA")
          .map(Path::of)
          .orElseGet(() -> Path.of(System.getProperty("user.home"), "AppData", "Local"));
    }
    Path home = Path.of(variable(environment, "HOME").orElse(System.getProperty("user.home")));
    if (system.startsWith("mac")) {
      return home.resolve("Library/Application Support");
    }
    return variable(environment, "XDG_DATA_HOME")
        .map(Path::of)
        .orElse(home.resolve(".local/share"));
  }

  private static Optional<String> variable(Map<String, String> environment, String name) {
    return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
  }
}
