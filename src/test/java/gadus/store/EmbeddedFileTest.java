package gadus.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import gadus.Child;
import gadus.model.BadInputException;
import gadus.model.data.Landings;
import gadus.model.grid.IcesRectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.BatchUpdateException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedFileTest {
  @TempDir Path folder;

  @Test
  void deletedDatasetsGiveTheirSpaceBack() throws IOException {
    IcesRectangle rectangle = IcesRectangle.parse("38F2");
    var landings =
        new Landings(
            IntStream.range(0, 20_000)
                .mapToObj(i -> new Landings.Row(2000, rectangle, "x".repeat(100), "COD", i))
                .toList());
    Path file = folder.resolve("gadus.mv.db");
    StoredClosure closure = Samples.closure(2, 54);
    try (Store store = Store.open(new StoreLocation.Embedded(folder))) {
      store.closures().add(List.of(closure));
      long withOne = 0;
      for (int round = 0; round < 4; round++) {
        String id = Samples.add(store, "landings", true, landings).id();
        withOne = round == 0 ? Files.size(file) : withOne;
        store.datasets().delete(id);
      }
      assertThat(Files.size(file)).isLessThan(withOne);
      // A copy of the open file is what a kill would leave.
      Files.copy(file, Files.createDirectory(folder.resolve("copy")).resolve("gadus.mv.db"));
    }
    try (Store copy = Store.open(new StoreLocation.Embedded(folder.resolve("copy")))) {
      assertThat(copy.closures().list()).containsExactly(closure);
      assertThat(TestStores.count(copy, "landings_rows")).isZero();
    }
  }

  /** As it does itself when the heap runs out. */
  @Test
  void theStoreOpensAgainAfterH2HasClosedIt() throws InterruptedException {
    StoredClosure closure = Samples.closure(2, 54);
    try (Store store = Store.open(new StoreLocation.Embedded(folder))) {
      store.closures().add(List.of(closure));
      var unused = catchThrowable(() -> TestStores.execute(store, "SHUTDOWN IMMEDIATELY"));
      Child.await("it answers", () -> catchThrowable(store::ping) == null);
      assertThat(store.closures().list()).containsExactly(closure);
    }
  }

  @Test
  void aFullDiskIsSeenBehindABatchAndNotInAUsersWords() {
    var batch = new BatchUpdateException("IO Exception", new int[0]);
    assertThat(Store.isDiskFull(batch)).isFalse();
    batch.setNextException(new SQLException(new IOException("No space left on device")));
    assertThat(Store.isDiskFull(new IllegalStateException(batch))).isTrue();
    assertThat(Store.isDiskFull(new BadInputException("invalid-name", "'disk is full'"))).isFalse();
  }
}
