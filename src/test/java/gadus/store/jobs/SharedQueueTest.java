package gadus.store.jobs;

import static gadus.Child.await;
import static org.assertj.core.api.Assertions.assertThat;

import gadus.Child;
import gadus.store.Job;
import gadus.store.Store;
import gadus.store.StoreLocation;
import gadus.store.TestStores;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Three worker processes on one PostGIS. */
class SharedQueueTest {
  private static final int PARTS = 9;
  private static final int STEPS = 40;

  @Test
  void aKilledWorkerAndADatabaseOutageLoseNothingAndCountNothingTwice() throws Exception {
    StoreLocation.Postgis database = TestStores.postgis();
    try (Store store = Store.open(database);
        Child doomed = Child.start(Counting.class, database.jdbcUrl());
        Child second = Child.start(Counting.class, database.jdbcUrl());
        Child third = Child.start(Counting.class, database.jdbcUrl())) {
      List.of(doomed, second, third).forEach(Child::readLine);
      Counting counting = new Counting(store);
      String id = counting.submit(Counting.request("count", PARTS, STEPS, 50)).id();
      String held = "scheduled_tasks WHERE picked_by = 'pid " + doomed.pid() + "'";
      await(
          "all three are at work",
          () -> TestStores.count(store, "job_parts WHERE state IS NOT NULL AND NOT done") == 3);
      doomed.kill();
      assertThat(TestStores.count(store, held)).as("it died holding a part").isOne();

      await("others have gone on", () -> store.jobs().get(id).partsDone() >= 2);
      cutOff(database.toString().replaceFirst(".*/", ""));

      await("the job ends", () -> store.jobs().get(id).state().ended());
      assertThat(store.jobs().get(id).state()).isEqualTo(Job.State.DONE);
      assertThat(store.jobs().result(id)).contains(counting.expected(PARTS, STEPS));
      assertThat(store.fits().names()).as("it finished once").hasSize(1);
    }
  }

  /** What a restart looks like to clients, without stopping the cluster that other tests share. */
  private static void cutOff(String name) throws SQLException, InterruptedException {
    try (Connection connection = DriverManager.getConnection(System.getenv("GADUS_TEST_DATABASE"));
        Statement admin = connection.createStatement()) {
      admin.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS false");
      admin.execute(
          "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '" + name + "'");
      Thread.sleep(2_000);
      admin.execute("ALTER DATABASE " + name + " ALLOW_CONNECTIONS true");
    }
  }
}
