package prehend.learning.solutions;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.recording.Channels;
import prehend.core.recording.Recording;

/** Made-up demonstrations: go down, grasp, lift a weight, carry it sideways and let go. */
final class Carries {
  static final double PERIOD = 0.02;

  private final Random random;
  private int count;

  Carries(long seed) {
    random = new Random(seed);
  }

  /** Light things go left and heavy ones right, in turn. */
  List<Recording> sorting(int each) {
    List<Recording> demos = new ArrayList<>();
    for (int i = 0; i < each; i++) {
      demos.add(carry(1.5, 0.3));
      demos.add(carry(8.5, -0.3));
    }
    return demos;
  }

  Recording carry(double weight, double goal) {
    return carry(weight, goal, 0.85, 5 + 2 * random.nextDouble());
  }

  /** Lets go of a weight [N] at a share of the way; it takes some seconds in all. */
  Recording carry(double weight, double goal, double release, double seconds) {
    double bend = 0.05 * random.nextGaussian();
    double sway = 0.008 * random.nextGaussian();
    double end = goal + 0.008 * random.nextGaussian();
    double sign = random.nextBoolean() ? 1 : -1;
    Recording.Builder builder = Recording.builder("demo-" + ++count, Channels.STANDARD);
    for (int i = 0; i * PERIOD <= seconds; i++) {
      double share = i * PERIOD / seconds;
      double s = share + bend * Math.sin(Math.PI * share);
      double held = ramp(s, 0.25, 0.28) - ramp(s, release, release + 0.03);
      double[] v = new double[Channels.STANDARD.size()];
      v[0] = 0.5 + sway * Math.sin(Math.PI * s);
      v[1] = end * ramp(s, 0.5, 0.8);
      v[2] = 0.3 - 0.2 * (ramp(s, 0, 0.2) - ramp(s, 0.3, 0.5));
      // Half a turn, where w changes sign.
      Rotation.about(new Vec3(1, 0, 0), Math.PI + sway * Math.cos(7 * s)).copyTo(v, 3);
      for (int c = 3; c < 7; c++) {
        v[c] *= sign;
      }
      v[9] = -weight * Math.min(held, ramp(s, 0.3, 0.33)) + 0.2 * random.nextGaussian();
      v[13] = 0.085 - 0.03 * held;
      v[14] = held > 0.99 ? 1 : held < 0.01 ? -1 : 0;
      builder.add(i * PERIOD, v);
    }
    return builder.build();
  }

  /** A recording with something added to one channel, as a function of time. */
  static Recording plus(Recording recording, String channel, DoubleUnaryOperator extra) {
    double[][] columns = recording.columns();
    for (int i = 0; i < recording.size(); i++) {
      columns[recording.indexOf(channel)][i] += extra.applyAsDouble(recording.time(i));
    }
    return Recording.of(recording.name(), recording.channels(), recording.times(), columns);
  }

  private static double ramp(double s, double from, double to) {
    double u = Math.max(0, Math.min(1, (s - from) / (to - from)));
    return u * u * (3 - 2 * u);
  }
}
