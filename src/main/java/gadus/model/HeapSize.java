package gadus.model;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Estimates the bytes that values hold, by following their fields, so that no model needs a formula
 * that would go stale. Each object counts once, for the first value that reaches it.
 *
 * <p>Only the models' own classes, Guava's and collections are followed, so a reference to a
 * service or to another cache counts as nothing. A long list is judged from evenly spaced samples.
 * Sizes are those of a heap under 32 GB. It is close for arrays, which are most of what models
 * hold, and too high where two long lists share their elements.
 */
final class HeapSize {
  private static final int HEADER = 16;
  private static final int REFERENCE = 4;
  private static final int MAP_ENTRY = 40;
  private static final int COORDINATE = 44;
  private static final int LONGEST_COUNTED = 512;
  private static final int SAMPLES = 64;
  private static final Pattern FOLLOWED =
      Pattern.compile(
          "(gadus\\.(model|builtin|scenario|study)|com\\.google\\.common)\\..*|gadus\\.app\\.service\\.Question");

  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return Layout.of(type);
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Object> seenBefore;

  HeapSize() {
    this(Collections.emptySet());
  }

  private HeapSize(Set<Object> seenBefore) {
    this.seenBefore = seenBefore;
  }

  /** A fresh count of only what this one has not counted. */
  HeapSize beyond() {
    return new HeapSize(seen);
  }

  private record Layout(int bytes, List<Field> references) {
    static Layout of(Class<?> type) {
      int bytes = HEADER;
      List<Field> references = new ArrayList<>();
      for (Class<?> c = type;
          c != Recent.class && FOLLOWED.matcher(c.getName()).matches();
          c = c.getSuperclass()) {
        for (Field field : c.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            bytes += width(field.getType());
            if (!field.getType().isPrimitive() && field.trySetAccessible()) {
              references.add(field);
            }
          }
        }
      }
      return new Layout(bytes, references);
    }
  }

  /** The bytes of whatever this has not counted already. */
  long add(@Nullable Object value) {
    if (value == null || seenBefore.contains(value) || !seen.add(value)) {
      return 0;
    }
    if (value instanceof Object[] array) {
      return elements(array);
    } else if (value.getClass().isArray()) {
      return HEADER + (long) Array.getLength(value) * width(value.getClass().getComponentType());
    } else if (value instanceof String text) {
      return 2 * HEADER + 8L + text.length();
    } else if (value instanceof Geometry geometry) {
      return 200L * geometry.getNumGeometries() + (long) COORDINATE * geometry.getNumPoints();
    } else if (value instanceof Optional<?> optional) {
      return HEADER + add(optional.orElse(null));
    } else if (value instanceof Collection<?> collection) {
      return elements(collection);
    } else if (value instanceof Map<?, ?> map) {
      return (long) MAP_ENTRY * map.size() + elements(map.keySet()) + elements(map.values());
    }
    return fields(value);
  }

  private long fields(Object value) {
    Layout layout = LAYOUTS.get(value.getClass());
    long bytes = layout.bytes;
    try {
      for (Field field : layout.references) {
        bytes += add(field.get(value));
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("the field was made accessible", e);
    }
    return bytes;
  }

  private long elements(Collection<?> collection) {
    try {
      return HEADER + elements(collection.toArray());
    } catch (ConcurrentModificationException | IndexOutOfBoundsException growing) {
      // Another thread is filling it, and it will be counted next time.
      return 0;
    }
  }

  private long elements(@Nullable Object[] array) {
    long bytes = HEADER + (long) REFERENCE * array.length;
    if (array.length <= LONGEST_COUNTED) {
      for (Object element : array) {
        bytes += add(element);
      }
      return bytes;
    }
    // The first takes in what they all share, which must not be multiplied.
    bytes += add(array[0]);
    long sampled = 0;
    for (long i = 1; i <= SAMPLES; i++) {
      sampled += add(array[(int) (i * (array.length - 1) / SAMPLES)]);
    }
    return bytes + sampled * (array.length - 1) / SAMPLES;
  }

  private static int width(Class<?> type) {
    if (type == double.class || type == long.class) {
      return 8;
    }
    if (type == short.class || type == char.class) {
      return 2;
    }
    return type == byte.class || type == boolean.class ? 1 : REFERENCE;
  }
}
