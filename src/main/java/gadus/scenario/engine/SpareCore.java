package gadus.scenario.engine;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Begins work early on another thread, if that is free. Otherwise whoever needs it does it. */
public final class SpareCore {
  public static final SpareCore NONE = new SpareCore(task -> {});

  private final Executor thread;

  private SpareCore(Executor thread) {
    this.thread = thread;
  }

  public static SpareCore one() {
    return new SpareCore(
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new SynchronousQueue<>(),
            new ThreadFactoryBuilder()
                .setNameFormat("spare-core")
                .setDaemon(true)
                // Whoever needs the value meets the same failure, and reports it.
                .setUncaughtExceptionHandler((thread, failure) -> {})
                .build(),
            new ThreadPoolExecutor.DiscardPolicy()));
  }

  /** The value is computed once. */
  public <T> Supplier<T> begin(Supplier<T> work) {
    Supplier<T> once = Suppliers.memoize(work::get);
    thread.execute(
        () -> {
          var unused = once.get();
        });
    return once;
  }
}
