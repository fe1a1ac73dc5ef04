package prehend.tests.bench;

import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How long a benchmark runs, unless it says otherwise. The compiler shares its one core. */
@State(Scope.Thread)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public abstract class Timed {
  /** The size of the work, as a multiple of the usual one. */
  @Param("1")
  public int scale = 1;
}
