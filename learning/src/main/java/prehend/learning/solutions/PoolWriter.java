package prehend.learning.solutions;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.ModelFormat;
import prehend.core.recording.Channels;
import prehend.learning.statistics.MixtureRegression.Component;

/** Writes a pool as JSON, with no more digits than matter. */
final class PoolWriter {
  static final ModelFormat FORMAT = new ModelFormat("prehend-solutions", 1);

  private static final MathContext FINE = new MathContext(9);
  private static final MathContext COARSE = new MathContext(4);

  private final SolutionPool pool;
  private final int[] kept;

  private PoolWriter(SolutionPool pool, List<String> channels) {
    this.pool = pool;
    this.kept = channels.stream().mapToInt(pool.channels()::indexOf).toArray();
  }

  /** The file's text for some of the pool's channels. */
  static String text(SolutionPool pool, List<String> channels) {
    PoolWriter writer = new PoolWriter(pool, channels);
    Sensing sensing = pool.sensing;
    return FORMAT.text(
        new Content(
            sensing.period(),
            sensing.cutoff(),
            sensing.hold(),
            pool.fileUnits(),
            Arrays.stream(writer.kept).mapToObj(sensing.channels()::get).toList(),
            writer.limits(pool.limits, channels),
            writer.limits(pool.playbackLimits, channels),
            pool.solutions().stream().map(writer::entry).toList()));
  }

  private List<Limit> limits(Levels levels, List<String> channels) {
    List<String> parts = pool.sensing.parts();
    List<String> modalities = channels.stream().map(Channels::modality).toList();
    return IntStream.concat(
            IntStream.of(0), modalities.stream().distinct().mapToInt(parts::lastIndexOf))
        .mapToObj(p -> new Limit(parts.get(p), finite(levels.sharp[p]), finite(levels.lasting[p])))
        .toList();
  }

  private Entry entry(Solution solution) {
    return new Entry(
        solution.name(),
        solution.demonstrations(),
        solution.tube.steps(),
        solution.regression.components().stream().map(this::line).toList(),
        Arrays.stream(solution.widening)
            .map(row -> Arrays.stream(kept).mapToDouble(c -> round(row[c], COARSE)).toArray())
            .toList());
  }

  private Line line(Component component) {
    double[] deviation =
        Arrays.stream(kept).mapToDouble(c -> Math.sqrt(component.covariance(c, c))).toArray();
    int[] correlation = new int[kept.length * (kept.length - 1) / 2];
    for (int row = 0, next = 0; row < kept.length; row++) {
      for (int column = 0; column < row; column++) {
        double value =
            component.covariance(kept[row], kept[column]) / (deviation[row] * deviation[column]);
        correlation[next++] = (int) Math.round(PoolReader.PER_MILLE * value);
      }
    }
    return new Line(
        round(component.weight(), FINE),
        round(component.centre(), FINE),
        round(component.width(), FINE),
        Arrays.stream(kept).mapToDouble(c -> round(component.mean(c), FINE)).toArray(),
        Arrays.stream(kept).mapToDouble(c -> round(component.slope(c), COARSE)).toArray(),
        Arrays.stream(deviation).map(value -> round(value, COARSE)).toArray(),
        correlation);
  }

  private static @Nullable Double finite(double limit) {
    return Double.isFinite(limit) ? limit : null;
  }

  private static double round(double value, MathContext digits) {
    return new BigDecimal(value).round(digits).doubleValue();
  }

  record Content(
      double period,
      double cutoff,
      int hold,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, String> fileUnits,
      List<Channel> channels,
      List<Limit> limits,
      List<Limit> playbackLimits,
      List<Entry> solutions) {}

  record Limit(String part, @Nullable Double sharp, @Nullable Double lasting) {}

  record Entry(
      String name,
      List<String> demonstrations,
      int steps,
      List<Line> components,
      List<double[]> widening) {}

  @SuppressWarnings("ArrayRecordComponent") // Only ever written out.
  record Line(
      double weight,
      double centre,
      double width,
      double[] mean,
      double[] slope,
      double[] deviation,
      int[] correlationPerMille) {}
}
