package gadus.app.server;

import io.javalin.config.Key;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Whether the database answers, told at once. A ping can wait for a connection behind other work,
 * so only one is out at a time, and while it is late the one before it stands.
 */
final class Pulse {
  static final Key<Pulse> KEY = new Key<>("pulse");
  private static final long PATIENCE_MILLIS = 400;

  private final Runnable ping;
  private volatile CompletableFuture<?> previous = CompletableFuture.completedFuture(true);
  private CompletableFuture<?> latest = previous;

  Pulse(Runnable ping) {
    this.ping = ping;
  }

  /** Fails with whatever the ping threw as the cause. */
  void check() throws InterruptedException {
    try {
      try {
        ask().get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException late) {
        previous.get();
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private synchronized CompletableFuture<?> ask() {
    if (latest.isDone()) {
      previous = latest;
      latest =
          CompletableFuture.runAsync(
              ping,
              task -> {
                Thread thread = new Thread(task, "pulse");
                thread.setDaemon(true);
                thread.start();
              });
    }
    return latest;
  }
}
