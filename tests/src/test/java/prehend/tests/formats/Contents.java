package prehend.tests.formats;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ejml.data.DMatrixRMaj;

/** Every number, text and truth value that a reader's result holds, however deep or private. */
public final class Contents {
  private final List<Object> values = new ArrayList<>();
  private final Set<String> notFinite = new TreeSet<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private Contents() {}

  public static Contents of(Object result) {
    Contents contents = new Contents();
    contents.add("the result", result);
    return contents;
  }

  List<Object> values() {
    return values;
  }

  /** The fields that hold NaN or an infinity, such as "NaN in Vec3.x". */
  public Set<String> notFinite() {
    return notFinite;
  }

  private void add(String field, Object value) {
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      notFinite.add((Double.isNaN(number.doubleValue()) ? "NaN in " : "Infinity in ") + field);
    }
    if (value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Enum) {
      values.add(value);
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(inner -> add(field, inner));
    } else if (value instanceof Map<?, ?> map) {
      add(field, map.keySet());
      add(field, map.values());
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> add(field, item));
    } else if (value instanceof DMatrixRMaj matrix) {
      add(field, matrix.data);
    } else if (value != null && seen.add(value)) {
      addParts(field, value);
    }
  }

  private void addParts(String field, Object value) {
    Class<?> type = value.getClass();
    for (int i = 0; type.isArray() && i < Array.getLength(value); i++) {
      add(field, Array.get(value, i));
    }
    if (type.getName().startsWith("prehend.") && !type.isHidden()) {
      for (Field part : type.getDeclaredFields()) {
        if (!Modifier.isStatic(part.getModifiers()) && part.trySetAccessible()) {
          add(type.getSimpleName() + "." + part.getName(), read(part, value));
        }
      }
    }
  }

  private static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
