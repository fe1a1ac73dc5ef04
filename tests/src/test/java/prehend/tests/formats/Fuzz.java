package prehend.tests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import prehend.core.Seeds;

/**
 * Runs a parser on damaged input. It must give a result or refuse; anything else is a fault.
 *
 * <p>{@code -Dprehend.fuzz=N} runs N times as many trials and {@code -Dprehend.fuzz.seed=S} others.
 * {@code -Dprehend.fuzz.trial=I} runs one alone and leaves its input in the working folder.
 */
public final class Fuzz {
  private static final int FACTOR = Integer.getInteger("prehend.fuzz", 1);
  private static final long SEED = Long.getLong("prehend.fuzz.seed", 0);
  private static final int ONLY = Integer.getInteger("prehend.fuzz.trial", -1);

  /** A trial takes milliseconds; one that computes for this long is taken to hang. */
  private static final long HANG_NANOS = 20_000_000_000L;

  private static final int LONGEST_MESSAGE = 200;

  private final String name;
  private final Predicate<Throwable> isRefusal;
  private final Map<String, String> faults = new ConcurrentSkipListMap<>();
  private volatile int trial;
  private volatile long startNanos;
  private int refused;
  private int accepted;

  /** One use of a parser, on whatever it has the mutator damage. */
  public interface Trial {
    void run(Mutator mutator) throws Throwable;
  }

  private Fuzz(String name, Predicate<Throwable> isRefusal) {
    this.name = name;
    this.isRefusal = isRefusal;
  }

  /** Fails with one example of each kind of fault. */
  public static void run(String name, int trials, Predicate<Throwable> isRefusal, Trial body)
      throws InterruptedException {
    Fuzz fuzz = new Fuzz(name, isRefusal);
    Thread worker = new Thread(() -> fuzz.runAll(trials * FACTOR, body), "fuzz " + name);
    worker.setDaemon(true);
    worker.start();
    while (worker.isAlive() && !fuzz.hangs(worker)) {
      worker.join(200);
    }
    if (FACTOR > 1) {
      System.out.println(name + ": " + fuzz.accepted + " results, " + fuzz.refused + " refusals");
      fuzz.faults.values().forEach(System.out::println);
    }
    assertThat(fuzz.faults)
        .withFailMessage(
            () -> "faults of " + name + ":\n" + String.join("\n", fuzz.faults.values()))
        .isEmpty();
    if (!isAlone()) {
      assertThat(fuzz.accepted).as("trials of %s that gave a result", name).isPositive();
    }
  }

  static boolean isAlone() {
    return ONLY >= 0;
  }

  private void runAll(int trials, Trial body) {
    for (int next = Math.max(0, ONLY); next < (isAlone() ? ONLY + 1 : trials); next++) {
      trial = next;
      startNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      try {
        body.run(new Mutator(Seeds.stream(SEED, name + " " + next)));
        accepted++;
      } catch (Throwable thrown) {
        if (isRefusal.test(thrown)) {
          refused++;
        } else {
          note(thrown.toString(), thrown.getStackTrace());
        }
      }
    }
  }

  private boolean hangs(Thread worker) {
    boolean hangs =
        ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) - startNanos
            > HANG_NANOS;
    if (hangs) {
      note("no end", worker.getStackTrace());
    }
    return hangs;
  }

  private void note(String what, StackTraceElement[] stack) {
    String place =
        Arrays.stream(stack)
            .filter(frame -> frame.getClassName().matches("prehend\\.(?!tests).*"))
            .limit(3)
            .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining(" < "));
    String brief = what.substring(0, Math.min(what.length(), LONGEST_MESSAGE)).replace('\n', ' ');
    faults.putIfAbsent(
        place.isEmpty() ? brief : place, "  trial " + trial + ": " + brief + " at " + place);
  }
}
