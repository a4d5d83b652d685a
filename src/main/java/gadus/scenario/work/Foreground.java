package gadus.scenario.work;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The requests that a user is waiting for. Jobs may take every core, because between two model runs
 * they pause while there is one. Like the cores, it belongs to the whole process.
 */
public final class Foreground implements AutoCloseable {
  /** A drawing is a burst of requests, with gaps shorter than this. */
  private static final long QUIET_NANOS = Duration.ofMillis(150).toNanos();

  /** So that jobs still end on a server that is never idle. */
  private static final long LONGEST_PAUSE_NANOS = Duration.ofSeconds(1).toNanos();

  private static final AtomicInteger IN_HAND = new AtomicInteger();
  private static volatile long endedNanos = System.nanoTime() - QUIET_NANOS;

  private Foreground() {}

  /** A request is in hand until the reply is closed. */
  public static Foreground enter() {
    IN_HAND.incrementAndGet();
    return new Foreground();
  }

  @Override
  public void close() {
    leave();
  }

  private static void leave() {
    endedNanos = System.nanoTime();
    IN_HAND.decrementAndGet();
  }

  /** Call it holding nothing that a request could be waiting for. Returns whether it paused. */
  public static boolean giveWay() {
    long start = System.nanoTime();
    boolean paused = false;
    while (System.nanoTime() - start < LONGEST_PAUSE_NANOS
        && (IN_HAND.get() > 0 || System.nanoTime() - endedNanos < QUIET_NANOS)) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
      paused = true;
    }
    return paused;
  }
}
