package example.library;

import prehend.control.dmp.Dmp;
import prehend.control.dmp.DmpRun;

/** Learns an arc from one demonstration, and plays it to a higher goal. */
public final class MovementPrimitive {
  public static void main(String[] args) {
    double[][] samples = new double[201][];
    for (int i = 0; i < samples.length; i++) {
      double way = (1 - Math.cos(Math.PI * i / 200)) / 2;
      samples[i] = new double[] {0.4 * way, 0.1 * Math.sin(Math.PI * way), 0};
    }

    DmpRun run = Dmp.fit(samples, 2.0, 30).run();
    run.goal()[2] += 0.05;
    double widest = 0;
    while (run.progress() < 1) {
      run.step(0.001);
      widest = Math.max(widest, run.position()[1]);
    }
    double[] end = run.position();
    Print.line("it swings out by %.2f and ends at x = %.2f, z = %.2f", widest, end[0], end[2]);
  }
}
