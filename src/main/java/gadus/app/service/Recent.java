package gadus.app.service;

import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Keeps the most recently used values, up to a total weight. Caffeine would keep the most often
 * used instead, and could drop the scenario that a user has only just drawn.
 */
final class Recent<V> {
  private final Cache<String, V> cache;

  /** A value heavier than the whole allowance is kept, alone. */
  Recent(int allowance, ToLongFunction<V> weight) {
    cache =
        CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(allowance)
            .<String, V>weigher(
                (key, value) -> (int) Math.min(allowance, weight.applyAsLong(value)))
            .build();
  }

  /** Callers that ask for one key at the same time share one computation. */
  V get(String key, Supplier<V> compute) {
    try {
      return cache.get(key, compute::get);
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
      Throwables.throwIfUnchecked(Optional.ofNullable(e.getCause()).orElse(e));
      throw new IllegalStateException(e);
    }
  }

  Optional<V> find(String key) {
    return Optional.ofNullable(cache.getIfPresent(key));
  }
}
