package prehend.core.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import prehend.core.io.InputException;
import prehend.core.io.Names;

/**
 * Named channels sampled at rising times [s]. It is immutable, has at least one sample, and all its
 * values are finite. The sign of its quaternion, if it has one, never jumps.
 */
public final class Recording {
  private static final int MOST_RESAMPLED_VALUES = 50_000_000;

  private final String name;
  private final List<String> channels;
  private final double[] times;
  private final double[][] columns;
  private final int[] quaternion;

  private Recording(String name, List<String> channels, double[] times, double[][] columns) {
    this.name = name;
    this.channels = List.copyOf(channels);
    this.times = times;
    this.columns = columns;
    this.quaternion = Channels.quaternionIn(channels);
  }

  /** A recording of copies of the arrays; {@code columns[c][i]} is channel c at time i. */
  public static Recording of(
      String name, List<String> channels, double[] times, double[][] columns) {
    require(channels.size() == columns.length, "one name for each column");
    require(channels.stream().distinct().count() == channels.size(), "distinct channel names");
    require(times.length > 0 && Double.isFinite(times[times.length - 1] - times[0]), "a sample");
    for (int i = 1; i < times.length; i++) {
      require(times[i] > times[i - 1], "rising times");
    }
    for (double[] column : columns) {
      require(column.length == times.length, "a value in each column for each time");
      require(Arrays.stream(column).allMatch(Double::isFinite), "finite values");
    }
    Recording recording = new Recording(name, channels, times.clone(), copy(columns));
    recording.removeSignJumps();
    return recording;
  }

  public static Builder builder(String name, List<String> channels) {
    return new Builder(name, channels);
  }

  /** Refuses recordings whose channels differ from those of the first, whatever their order. */
  public static void requireSameChannels(List<Recording> recordings) {
    for (Recording other : recordings) {
      Recording first = recordings.get(0);
      other.requireChannels(first.channels, first.name);
      first.requireChannels(other.channels, other.name);
    }
  }

  /** Refuses this recording if it lacks a channel that {@code owner} has. */
  public void requireChannels(List<String> wanted, String owner) {
    List<String> missing = wanted.stream().filter(c -> !channels.contains(c)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
          name
              + ": its header row lacks "
              + String.join(", ", missing)
              + ", which "
              + owner
              + " has",
          "Give recordings with the same channels, or choose some with --set channels=A,B");
    }
  }

  /** Where it came from, for messages: a file's path, with {@code #demo} if the file was split. */
  public String name() {
    return name;
  }

  public List<String> channels() {
    return channels;
  }

  /** The place of a channel; an unknown name is an input error. */
  public int indexOf(String channel) {
    int index = channels.indexOf(channel);
    if (index < 0) {
      throw new InputException(
          name + ": there is no channel \"" + channel + "\"", Names.suggest(channel, channels));
    }
    return index;
  }

  /** The number of samples. */
  public int size() {
    return times.length;
  }

  public double time(int sample) {
    return times[sample];
  }

  public double value(int sample, int channel) {
    return columns[channel][sample];
  }

  /** From the first sample to the last [s]. */
  public double duration() {
    return times[times.length - 1] - times[0];
  }

  /** The median time between samples [s]; 0 for a single sample. */
  public double period() {
    double[] steps = new double[times.length - 1];
    Arrays.setAll(steps, i -> times[i + 1] - times[i]);
    Arrays.sort(steps);
    return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
  }

  /** A copy of the times. */
  public double[] times() {
    return times.clone();
  }

  /** A copy of one channel's values. */
  public double[] column(int channel) {
    return columns[channel].clone();
  }

  /** A copy of all values, channel by channel. */
  public double[][] columns() {
    return copy(columns);
  }

  /** Overwrites {@code values} with one sample. */
  public void copySample(int sample, double[] values) {
    for (int c = 0; c < columns.length; c++) {
      values[c] = columns[c][sample];
    }
  }

  /** Overwrites {@code values} with those at a time: linear between samples, held at the ends. */
  public void sampleAt(double time, double[] values) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (found >= 0 || next == 0 || next == times.length) {
      copySample(Math.min(next, times.length - 1), values);
      return;
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    for (int c = 0; c < columns.length; c++) {
      values[c] = columns[c][next - 1] + share * (columns[c][next] - columns[c][next - 1]);
    }
    double squared = 0;
    for (int c : quaternion) {
      squared += values[c] * values[c];
    }
    for (int c : quaternion) {
      values[c] /= squared > 0 ? Math.sqrt(squared) : 1;
    }
  }

  public Recording named(String newName) {
    return new Recording(newName, channels, times, columns);
  }

  /** These channels alone, in this order. */
  public Recording select(List<String> wanted) {
    double[][] kept = wanted.stream().map(c -> columns[indexOf(c)]).toArray(double[][]::new);
    return new Recording(name, wanted, times, kept);
  }

  /** The samples from {@code from} up to, but not including, {@code to}. */
  public Recording slice(int from, int to) {
    require(from >= 0 && from < to && to <= times.length, "a slice within its samples");
    double[][] kept = new double[columns.length][];
    Arrays.setAll(kept, c -> Arrays.copyOfRange(columns[c], from, to));
    return new Recording(name, channels, Arrays.copyOfRange(times, from, to), kept);
  }

  /** Evenly spaced samples, a period [s] apart, whose time starts at 0. */
  public Recording resampled(double period) {
    require(period > 0, "a period above 0");
    double count = Math.rint(duration() / period) + 1;
    if (count * (columns.length + 1) > MOST_RESAMPLED_VALUES) {
      throw new InputException(
          name + ": " + duration() + " s is too long for a sample every " + period + " s",
          "Check its times for a jump, and their unit (--set time=ms)");
    }
    double[] even = new double[(int) count];
    double[][] resampled = new double[columns.length][even.length];
    double[] values = new double[columns.length];
    for (int i = 0; i < even.length; i++) {
      even[i] = i * period;
      sampleAt(times[0] + even[i], values);
      for (int c = 0; c < columns.length; c++) {
        resampled[c][i] = values[c];
      }
    }
    return new Recording(name, channels, even, resampled);
  }

  /** q and -q are one rotation, and loggers switch between them. */
  private void removeSignJumps() {
    for (int i = 1; i < times.length; i++) {
      double dot = 0;
      for (int c : quaternion) {
        dot += columns[c][i - 1] * columns[c][i];
      }
      for (int c : quaternion) {
        columns[c][i] *= dot < 0 ? -1 : 1;
      }
    }
  }

  private static double[][] copy(double[][] columns) {
    return Arrays.stream(columns).map(double[]::clone).toArray(double[][]::new);
  }

  private static void require(boolean holds, String what) {
    if (!holds) {
      throw new IllegalArgumentException("a recording needs " + what);
    }
  }

  /** Records sample by sample. */
  public static final class Builder {
    private final String name;
    private final List<String> channels;
    private final List<double[]> rows = new ArrayList<>();

    private Builder(String name, List<String> channels) {
      this.name = name;
      this.channels = List.copyOf(channels);
    }

    /** Adds a copy of the values, at a time later than the last. */
    public Builder add(double time, double... values) {
      require(values.length == channels.size(), "a value for each channel");
      double[] row = Arrays.copyOf(values, values.length + 1);
      row[values.length] = time;
      rows.add(row);
      return this;
    }

    /** The number of samples so far. */
    public int size() {
      return rows.size();
    }

    public Recording build() {
      double[][] columns = new double[channels.size()][];
      Arrays.setAll(columns, this::column);
      return of(name, channels, column(channels.size()), columns);
    }

    private double[] column(int index) {
      return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
  }
}
