package prehend.core.skill;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;

/** Where a program tells what it sees, plans and does. It keeps the events and the metrics. */
public final class Journal {
  private final List<Event> events = new ArrayList<>();
  private final Map<String, Double> totals = new TreeMap<>();
  private final Map<String, List<Double>> samples = new TreeMap<>();
  private final List<Listener> listeners = new ArrayList<>();
  private volatile double time;
  private @Nullable Outline model;

  /** A listener that comes after the program was built still hears of its model. */
  public void addListener(Listener listener) {
    listeners.add(listener);
    if (model != null) {
      listener.outlined(time, model);
    }
  }

  /** Records an event at the current cycle's time. */
  public void event(Event.Type type, String text, Map<String, Object> details) {
    Event event = new Event(time, type, text, details);
    events.add(event);
    listeners.forEach(listener -> listener.event(event));
  }

  /** Tells a person something that is no event; the verb is "see" or "plan", for example. */
  public void tell(String verb, String text) {
    listeners.forEach(listener -> listener.told(time, verb, text));
  }

  /** Says what the program makes of its sensors in this cycle, so that a log can give it back. */
  public void sensed(List<String> channels, double[] values) {
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).sensed(time, channels, values);
    }
  }

  /** Says where the tool is meant to go from now on, in the world, so that a viewer can draw it. */
  public void planned(List<Vec3> path) {
    listeners.forEach(listener -> listener.planned(time, path));
  }

  /** Says where the program takes an object to be, so that a viewer can draw it. */
  public void perceived(String object, Pose worldFromObject) {
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).perceived(time, object, worldFromObject);
    }
  }

  /** Says which model the program follows, so that a report can show it. */
  public void follows(Outline outline) {
    model = outline;
    listeners.forEach(listener -> listener.outlined(time, outline));
  }

  /** Adds to a metric that is a total. Add 0 to have it reported in any case. */
  public void count(String metric, double amount) {
    totals.merge(metric, amount, Double::sum);
  }

  /** Adds a sample to a metric that is a median. */
  public void sample(String metric, double value) {
    samples.computeIfAbsent(metric, name -> new ArrayList<>()).add(value);
  }

  /** Does some work and samples its wall time; the metric's name ends in "Millis". */
  public <T> T timed(String metric, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    sample(metric, (System.nanoTime() - start) / 1e6);
    return result;
  }

  /** The time of the latest cycle, on the robot's clock [s]. */
  public double time() {
    return time;
  }

  public List<Event> events() {
    return List.copyOf(events);
  }

  /** Totals and medians, by name. */
  public Map<String, Double> metrics() {
    Map<String, Double> metrics = new TreeMap<>(totals);
    samples.forEach(
        (name, values) ->
            metrics.put(
                name, StatUtils.percentile(values.stream().mapToDouble(v -> v).toArray(), 50)));
    return metrics;
  }

  void setTime(double seconds) {
    time = seconds;
  }

  void watched(Monitor monitor) {
    Bands bands = listeners.isEmpty() ? null : monitor.bands();
    for (int i = 0; i < listeners.size(); i++) {
      listeners.get(i).watched(time, monitor.value(), monitor.threshold());
      if (bands != null) {
        listeners.get(i).expected(time, bands);
      }
    }
  }

  /** Follows a run as it happens: a console, a log or a viewer. Times are the robot's [s]. */
  public interface Listener {
    void event(Event event);

    default void told(double time, String verb, String text) {}

    /** The program has read its signals; it may overwrite the values afterwards. */
    default void sensed(double time, List<String> channels, double[] values) {}

    default void planned(double time, List<Vec3> path) {}

    default void perceived(double time, String object, Pose worldFromObject) {}

    /** A monitor has checked a cycle. */
    default void watched(double time, double value, double threshold) {}

    /** What that monitor saw and expected; it may overwrite the bands afterwards. */
    default void expected(double time, Bands bands) {}

    default void outlined(double time, Outline outline) {}
  }
}
