package prehend.learning.solutions;

import java.util.Optional;

/**
 * How a recording compares with the solution that explains it best, or for longest.
 *
 * @param score the strongest evidence up to the end or the anomaly, as a share of its limit
 */
public record Finding(Solution solution, double score, Optional<Deviation> anomaly) {
  /**
   * Where a recording left the solution.
   *
   * @param time since the recording's start [s]
   * @param unfinished whether all was well, but the recording stops short of the solution's end
   */
  public record Deviation(double time, String modality, boolean unfinished) {}
}
