package prehend.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.perception.audio.Mfcc;

class MfccTest {
  private static final String SCIPY =
      """
      import json, sys
      import numpy as np
      from scipy import fft, signal
      frames = np.array(json.load(sys.stdin)).reshape(2, -1)
      power = (abs(fft.rfft(frames * signal.windows.hamming(frames.shape[1]), 512)) ** 2).mean(0)
      mels = np.linspace(0, 2595 * np.log10(1 + 4500 / 700), 22)
      edges = 700 * (10 ** (mels / 2595) - 1)
      bank = [np.interp(fft.rfftfreq(512, 1 / 9000), edges[i:i + 3], [0, 1, 0]) for i in range(20)]
      print(*fft.dct(np.log(np.dot(bank, power)), norm="ortho")[:8])
      """;

  @Test
  void agreesWithScipy() {
    RandomGenerator random = Seeds.stream(1, "sound");
    double[] samples = new double[600];
    Arrays.setAll(samples, i -> Math.sin(0.3 * i + 1e-3 * i * i) + 0.05 * random.nextGaussian());
    double[] coefficients = new double[8];
    new Mfcc(300, 9000, 8).compute(samples, coefficients);
    String printed = Outside.python("scipy", SCIPY, Arrays.toString(samples));
    double[] expected =
        Arrays.stream(printed.trim().split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(coefficients).containsExactly(expected, within(1e-9));
  }

  @Test
  void silenceIsFinite() {
    double[] coefficients = new double[8];
    new Mfcc(256, 7680, 8).compute(new double[256], coefficients);
    assertThat(Arrays.stream(coefficients)).allMatch(Double::isFinite);
  }
}
