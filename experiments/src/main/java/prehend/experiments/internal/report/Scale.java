package prehend.experiments.internal.report;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Maps values from {@code low} to {@code high} onto pixels, with a tick at every step. */
record Scale(double low, double high, double step, double startPixel, double endPixel) {
  private static final int STEPS = 5;

  /** A scale with round ends that holds both values. */
  static Scale around(double least, double most, double startPixel, double endPixel) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    // Labels have four digits, so a narrower range would repeat one label.
    double span = size == 0 ? 1 : Math.max(most - least, size / 100);
    double power = Math.pow(10, Math.floor(Math.log10(span / STEPS)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(m -> m * power)
            .filter(s -> s * STEPS >= span)
            .findFirst()
            .orElse(10 * power);
    double low = Math.floor(least / step) * step;
    double high = Math.max(Math.ceil(most / step) * step, low + step);
    return new Scale(low, high, step, startPixel, endPixel);
  }

  double pixel(double value) {
    return startPixel + (value - low) / (high - low) * (endPixel - startPixel);
  }

  double[] ticks() {
    return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
        .mapToDouble(tick -> tick * step)
        .toArray();
  }
}
