package prehend.core.internal;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import prehend.core.io.DataNode;

/** Checks records that were bound from JSON, which lets null and "NaN" stand for anything. */
public final class Records {
  private Records() {}

  /**
   * Gives the value back if it holds, at any depth, null only in components marked {@link Nullable}
   * and only numbers that {@link DataNode#number} takes.
   *
   * @param unbounded kinds of record whose numbers may be of any size, or infinite
   * @throws IllegalArgumentException naming the first component that does not
   */
  public static <T> T requireWhole(@Nullable T value, Class<?>... unbounded) {
    if (value == null) {
      throw new IllegalArgumentException("the value is missing");
    }
    check("the value", value, DataNode.LARGEST, List.of(unbounded));
    return value;
  }

  private static void check(
      String name, @Nullable Object value, double largest, List<Class<?>> unbounded) {
    if (value == null || (value instanceof Double number && !(Math.abs(number) <= largest))) {
      throw new IllegalArgumentException(name + " cannot be " + value);
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> check(name, item, largest, unbounded));
    } else if (value instanceof Map<?, ?> map) {
      check(name, map.values(), largest, unbounded);
    } else if (value instanceof Object[] items) {
      check(name, Arrays.asList(items), largest, unbounded);
    } else if (value instanceof Record) {
      double within = unbounded.contains(value.getClass()) ? Double.POSITIVE_INFINITY : largest;
      for (RecordComponent part : value.getClass().getRecordComponents()) {
        Object inner = read(part.getAccessor(), value);
        if (inner != null || !part.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          check(part.getName(), inner, within, unbounded);
        }
      }
    }
  }

  private static @Nullable Object read(Method accessor, Object owner) {
    try {
      accessor.setAccessible(true);
      return accessor.invoke(owner);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + accessor, e);
    }
  }
}
