package gadus.model;

import com.google.common.collect.MapMaker;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Keeps the most recently used values, within a share of the heap. Caffeine would keep the most
 * often used instead, and could drop the scenario that a user has only just drawn.
 *
 * <p>Values are weighed by {@link HeapSize}, which takes milliseconds, so another thread does it a
 * moment after they are used. That also catches the many that compute more of themselves when they
 * are read. The newest value is kept even if it is heavier than the whole allowance.
 */
public final class Recent<K, V> {
  /** Shares are of the heap up to this size. More would keep only what nobody asks for again. */
  private static final long HEAP_BYTES = Math.min(Runtime.getRuntime().maxMemory(), 4L << 30);

  private static final long WEIGH_AFTER_MILLIS = 500;
  private static final ScheduledExecutorService WEIGHER =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("caches").setDaemon(true).build());
  private static final Set<Recent<?, ?>> ALL =
      Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

  private final long allowanceBytes;
  private final Function<V, ?> sharedPart;
  private final Map<K, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<K, CountDownLatch> computing = new ConcurrentHashMap<>();
  private boolean weighingDue;

  private final class Kept {
    final K key;
    final V value;
    final Object shared;
    volatile long ownBytes;
    volatile long sharedBytes;
    boolean used;

    Kept(K key, V value) {
      this.key = key;
      this.value = value;
      shared = sharedPart.apply(value);
    }
  }

  private Recent(long allowanceBytes, Function<V, ?> sharedPart) {
    this.allowanceBytes = allowanceBytes;
    this.sharedPart = sharedPart;
  }

  /** The shares of all caches must add up to under 60%, which leaves room to work. */
  public static <K, V> Recent<K, V> inHeapPct(double percent) {
    return inHeapPct(percent, value -> "");
  }

  /** For values of which many have a large part in common. Each such part counts once. */
  public static <K, V> Recent<K, V> inHeapPct(double percent, Function<V, ?> sharedPart) {
    return inBytes((long) (HEAP_BYTES * percent / 100), sharedPart);
  }

  static <K, V> Recent<K, V> inBytes(long bytes, Function<V, ?> sharedPart) {
    Recent<K, V> cache = new Recent<>(bytes, sharedPart);
    ALL.add(cache);
    return cache;
  }

  /** Empties every cache of this process, as when the heap has run out. */
  public static void forgetAll() {
    ALL.forEach(Recent::clear);
  }

  /** What every cache holds. Whatever two of them share counts twice. */
  public static long allBytes() {
    return ALL.stream().mapToLong(Recent::bytes).sum();
  }

  /** Callers that ask for one key at once share one computation, which ends even if they leave. */
  public V get(K key, Function<K, V> compute) {
    return getUnlessAbandoned(
        key,
        same -> {
          try (var unused = Cancellation.never()) {
            return compute.apply(same);
          }
        });
  }

  /**
   * The same, but the computation stops with its caller. Another that waits for it starts afresh.
   */
  public V getUnlessAbandoned(K key, Function<K, V> compute) {
    while (true) {
      Optional<V> found = find(key);
      if (found.isPresent()) {
        return found.get();
      }
      CountDownLatch mine = new CountDownLatch(1);
      CountDownLatch other = computing.putIfAbsent(key, mine);
      if (other == null) {
        try {
          return find(key).orElseGet(() -> keep(key, compute.apply(key)));
        } finally {
          computing.remove(key);
          mine.countDown();
        }
      }
      while (!Uninterruptibles.awaitUninterruptibly(other, 100, TimeUnit.MILLISECONDS)) {
        Cancellation.check();
      }
    }
  }

  public synchronized Optional<V> find(K key) {
    return Optional.ofNullable(kept.get(key)).map(this::use);
  }

  public synchronized void forget(K key) {
    kept.remove(key);
  }

  private synchronized V keep(K key, V value) {
    Kept entry = new Kept(key, value);
    kept.put(key, entry);
    return use(entry);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A weighing that fails is made up for by the next.
  private synchronized V use(Kept entry) {
    entry.used = true;
    if (!weighingDue) {
      weighingDue = true;
      WEIGHER.schedule(this::settle, WEIGH_AFTER_MILLIS, TimeUnit.MILLISECONDS);
    }
    return entry.value;
  }

  /** Weighs what has been used, and drops what no longer fits. */
  void settle() {
    for (List<Kept> alike : takeUsed().values()) {
      HeapSize size = new HeapSize();
      long sharedBytes = size.add(alike.get(0).shared);
      for (Kept entry : alike) {
        HeapSize beyondShared = size.beyond();
        entry.ownBytes = beyondShared.add(entry.key) + beyondShared.add(entry.value);
        entry.sharedBytes = sharedBytes;
      }
    }
    trim();
  }

  /** By their shared part. */
  private synchronized IdentityHashMap<Object, List<Kept>> takeUsed() {
    weighingDue = false;
    IdentityHashMap<Object, List<Kept>> used = new IdentityHashMap<>();
    for (Kept entry : kept.values()) {
      if (entry.used) {
        used.computeIfAbsent(entry.shared, shared -> new ArrayList<>()).add(entry);
        entry.used = false;
      }
    }
    return used;
  }

  private synchronized void trim() {
    while (kept.size() > 1 && bytes() > allowanceBytes) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  private synchronized void clear() {
    kept.clear();
  }

  synchronized long bytes() {
    IdentityHashMap<Object, Long> shared = new IdentityHashMap<>();
    long own = 0;
    for (Kept entry : kept.values()) {
      own += entry.ownBytes;
      shared.merge(entry.shared, entry.sharedBytes, Math::max);
    }
    return own + shared.values().stream().mapToLong(Long::longValue).sum();
  }
}
