package gadus.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.base.Supplier;
import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import gadus.Child;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecentTest {
  private static final int MB = 1_000_000;

  private record Run(Object baseline, Object own) {}

  @Test
  void theLeastRecentlyUsedGoOnceTheBytesArePassed() {
    Recent<String, byte[]> cache = Recent.inBytes(10 * MB, value -> "");
    List.of("a", "b", "c", "a", "d").forEach(key -> cache.get(key, k -> new byte[3 * MB]));
    cache.settle();
    assertThat(cache.find("b")).isEmpty();
    assertThat(List.of("a", "c", "d")).allMatch(key -> cache.find(key).isPresent());

    cache.get("huge", key -> new byte[11 * MB]);
    cache.settle();
    assertThat(cache.find("huge")).isPresent();
    assertThat(cache.find("d")).isEmpty();
  }

  @Test
  void aSharedPartCountsOnceForAsLongAsAnyValueHoldsIt() {
    Recent<Integer, Run> cache = Recent.inBytes(100 * MB, Run::baseline);
    byte[] baseline = new byte[5 * MB];
    for (int key = 0; key < 4; key++) {
      cache.get(key, k -> new Run(baseline, new byte[MB]));
    }
    cache.settle();
    assertThat(cache.bytes()).isCloseTo(9L * MB, withinPercentage(1));
    cache.forget(0);
    assertThat(cache.bytes()).isCloseTo(8L * MB, withinPercentage(1));
  }

  @Test
  void aValueThatGrowsWhenItIsReadIsWeighedAgain() throws InterruptedException {
    Recent<String, Supplier<byte[]>> cache = Recent.inBytes(10 * MB, value -> "");
    List<String> keys = List.of("old", "new");
    keys.forEach(key -> cache.get(key, k -> Suppliers.memoize(() -> new byte[6 * MB])));
    cache.settle();
    assertThat(cache.bytes()).isLessThan(MB);

    assertThat(keys).allMatch(key -> cache.find(key).orElseThrow().get().length > 0);
    Child.await("it holds the second alone", () -> cache.bytes() / MB == 6);
    assertThat(cache.find("old")).isEmpty();
  }

  @Test
  void aLongListIsJudgedBySamplesWithoutMultiplyingWhatItsRowsShare() {
    double[] shared = new double[MB];
    List<Run> rows =
        IntStream.range(0, 50_000).mapToObj(i -> new Run(shared, new double[20])).toList();
    assertThat(new HeapSize().add(rows))
        .isCloseTo(8L * MB + 50_000 * (4 + 24 + 176), withinPercentage(2));
  }

  @Test
  void whoeverWaitsForAnAbandonedComputationStartsAfresh() {
    Recent<String, String> cache = Recent.inBytes(MB, value -> "");
    CountDownLatch begun = new CountDownLatch(1);
    AtomicBoolean gone = new AtomicBoolean();
    var leaver =
        CompletableFuture.runAsync(
            () -> {
              try (var unused = Cancellation.when(gone::get)) {
                cache.getUnlessAbandoned(
                    "key",
                    key -> {
                      begun.countDown();
                      while (true) {
                        Cancellation.check();
                      }
                    });
              }
            },
            task -> new Thread(task).start());
    Uninterruptibles.awaitUninterruptibly(begun);
    // The first leaves once the second, which never does, has begun to wait.
    try (var unused =
        Cancellation.when(
            () -> {
              gone.set(true);
              return false;
            })) {
      assertThat(cache.getUnlessAbandoned("key", key -> "second")).isEqualTo("second");
    }
    assertThatThrownBy(leaver::join).hasCauseInstanceOf(CancellationException.class);
  }

  @Test
  void aSharedComputationEndsEvenIfItsCallerHasLeft() {
    Recent<String, String> cache = Recent.inBytes(MB, value -> "");
    try (var unused = Cancellation.when(() -> true)) {
      assertThat(
              cache.get(
                  "key",
                  key -> {
                    Cancellation.check();
                    return "done";
                  }))
          .isEqualTo("done");
      assertThatThrownBy(Cancellation::check).isInstanceOf(CancellationException.class);
    }
  }
}
