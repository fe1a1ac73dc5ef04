package prehend.experiments.internal.batch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prehend.core.io.InputException;

/** Every n-th trial. Shard n is shard 0, so job arrays may count from 0 or from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/([1-9]\\d{0,8})").matcher(text.strip());
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new InputException(
          "there is no shard \"" + text + "\"", "Write I/N, with I from 1 to N or from 0 to N-1");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  boolean holds(int trial) {
    return trial % count == index % count;
  }
}
