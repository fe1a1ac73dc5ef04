package prehend.learning.planning.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Remembers a function's results, and forgets them all when there are too many. */
public final class Memo<K, V> implements Function<K, V> {
  private static final int CAPACITY = 100_000;

  private final Function<K, V> function;
  private final Map<K, V> results = new HashMap<>();

  public Memo(Function<K, V> function) {
    this.function = function;
  }

  @Override
  public V apply(K key) {
    if (results.size() >= CAPACITY) {
      results.clear();
    }
    return results.computeIfAbsent(key, function);
  }
}
