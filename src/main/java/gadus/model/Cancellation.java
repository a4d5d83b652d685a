package gadus.model;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Lets work stop once nobody waits for it. Whoever starts the work says how to tell, and a model
 * calls {@link #check} about once a simulated year. Other threads, as of a parallel stream, run on.
 */
public final class Cancellation {

  private static final ThreadLocal<BooleanSupplier> ABANDONED =
      ThreadLocal.withInitial(() -> () -> false);

  private Cancellation() {}

  /** Closing it restores whatever held before. */
  public interface Watch extends AutoCloseable {
    @Override
    void close();
  }

  /** Has this thread's checks ask {@code abandoned}, which must be cheap. */
  public static Watch when(BooleanSupplier abandoned) {
    BooleanSupplier before = ABANDONED.get();
    ABANDONED.set(abandoned);
    return () -> ABANDONED.set(before);
  }

  /** For work that others will want even if this caller leaves. */
  public static Watch never() {
    return when(() -> false);
  }

  /** Throws CancellationException when this thread's work has been abandoned. Let it pass. */
  public static void check() {
    if (ABANDONED.get().getAsBoolean()) {
      throw new CancellationException("nobody is waiting for the answer");
    }
  }
}
