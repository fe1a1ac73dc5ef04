package prehend.learning.solutions;

/**
 * The point of a solution that is nearest a state (equations 6 and 8).
 *
 * @param time where it lies in the solution [s]
 * @param distance the Mahalanobis distance to it
 */
record Alternative(double time, double distance) {
  static Alternative nearest(Solution solution, double[] state, double from, double to) {
    Tube tube = solution.tube;
    double[] residual = new double[tube.sensing.size()];
    int first = tube.stepAt(from);
    int step = tube.nearest(state, first, Math.max(first, tube.stepAt(to)), first, residual);
    double squared = tube.squaredDistance(state, step, Double.POSITIVE_INFINITY, residual);
    return new Alternative(solution.mean().time(step), Math.sqrt(squared));
  }
}
