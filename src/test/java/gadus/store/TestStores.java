package gadus.store;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;

/** New, empty stores of either kind. */
public final class TestStores {
  private TestStores() {}

  /** The kind is "embedded" or "postgis". */
  public static StoreLocation create(String kind, Path folder) {
    return kind.equals("postgis") ? postgis() : new StoreLocation.Embedded(folder);
  }

  /** A new database on the throw-away cluster; without one the test is skipped. */
  public static StoreLocation.Postgis postgis() {
    String url = System.getenv("GADUS_TEST_DATABASE");
    assumeTrue(url != null, "GADUS_TEST_DATABASE is not set; scripts/test sets it");
    String name = "gadus_" + Ids.letters(10);
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name + " TEMPLATE template0 ENCODING 'UTF8'");
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return new StoreLocation.Postgis(url.replaceFirst("(//[^/]*/)[^?]*", "$1" + name));
  }

  /** The command-line option that names a store. */
  public static String option(StoreLocation location) {
    return location instanceof StoreLocation.Postgis postgis
        ? "--database=" + postgis.jdbcUrl()
        : "--data=" + location;
  }

  /** What an analyst's SQL would see. */
  public static List<Map<String, Object>> query(Store store, String sql, Object... parameters) {
    return store.database().read(handle -> handle.select(sql, parameters).mapToMap().list());
  }

  public static void execute(Store store, String sql, Object... parameters) {
    store.database().execute(sql, parameters);
  }

  public static long count(Store store, String tableAndCondition) {
    return (Long) query(store, "SELECT count(*) AS n FROM " + tableAndCondition).get(0).get("n");
  }
}
