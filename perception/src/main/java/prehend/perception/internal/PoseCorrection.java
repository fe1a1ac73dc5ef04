package prehend.perception.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;

/**
 * An iterated Kalman filter for the small shift and turn from a guessed pose to the true one, in
 * the guessed frame. A motion that no measurement shows stays as guessed.
 *
 * <p>An update is: {@link #observe} for every measurement and then {@link #refine}, as often as
 * needed, and last {@link #accept} or {@link #reject}.
 */
public final class PoseCorrection {
  private static final int SIZE = 6;

  private final DMatrixRMaj mean = new DMatrixRMaj(SIZE, 1);
  private final DMatrixRMaj covariance = new DMatrixRMaj(SIZE, SIZE);
  private final DMatrixRMaj estimate = new DMatrixRMaj(SIZE, 1);
  private final DMatrixRMaj posterior = new DMatrixRMaj(SIZE, SIZE);
  private final DMatrixRMaj information = new DMatrixRMaj(SIZE, SIZE);
  private final DMatrixRMaj gradient = new DMatrixRMaj(SIZE, 1);
  private final DMatrixRMaj priorInformation = new DMatrixRMaj(SIZE, SIZE);
  private final DMatrixRMaj towardsMean = new DMatrixRMaj(SIZE, 1);
  private final double[] jacobian = new double[SIZE];

  /** Starts at no correction, with these standard deviations [m, rad]. */
  public PoseCorrection(double shift, double turn) {
    reset(shift, turn);
  }

  /** Forgets all measurements. */
  public void reset(double shift, double turn) {
    mean.zero();
    estimate.zero();
    covariance.zero();
    drift(shift, turn);
  }

  /** The prediction: the truth may have moved by these standard deviations [m, rad]. */
  public void drift(double shift, double turn) {
    for (int i = 0; i < SIZE; i++) {
      covariance.add(i, i, i < 3 ? shift * shift : turn * turn);
    }
  }

  /**
   * Says that a point of the body should move further along a direction. Both are in the body's
   * frame at the current {@link #pose}.
   *
   * @param weight one over the variance of {@code further}
   */
  public void observe(
      double x, double y, double z, double[] direction, double further, double weight) {
    System.arraycopy(direction, 0, jacobian, 0, 3);
    jacobian[3] = y * direction[2] - z * direction[1];
    jacobian[4] = z * direction[0] - x * direction[2];
    jacobian[5] = x * direction[1] - y * direction[0];
    for (int row = 0; row < SIZE; row++) {
      double weighted = weight * jacobian[row];
      gradient.data[row] += weighted * further;
      for (int column = 0; column < SIZE; column++) {
        information.data[SIZE * row + column] += weighted * jacobian[column];
      }
    }
  }

  /** The same for a measurement with a standard deviation [m], along a direction of length 1. */
  public void observe(Vec3 point, Vec3 direction, double further, double deviation) {
    direction.copyTo(jacobian, 0);
    observe(point.x(), point.y(), point.z(), jacobian, further, 1 / (deviation * deviation));
  }

  /** Takes one Gauss-Newton step on the prior and what was observed since the last step. */
  public void refine() {
    CommonOps_DDRM.invertSPD(covariance, priorInformation);
    CommonOps_DDRM.subtract(mean, estimate, towardsMean);
    CommonOps_DDRM.multAdd(priorInformation, towardsMean, gradient);
    CommonOps_DDRM.addEquals(information, priorInformation);
    CommonOps_DDRM.invertSPD(information, posterior);
    CommonOps_DDRM.multAdd(posterior, gradient, estimate);
    information.zero();
    gradient.zero();
  }

  /** Keeps the result of the last step. */
  public void accept() {
    mean.setTo(estimate);
    covariance.setTo(posterior);
  }

  /** Goes back to before this update. */
  public void reject() {
    estimate.setTo(mean);
  }

  /** The true frame in the guessed one. */
  public Pose pose() {
    return new Pose(Vec3.of(estimate.data, 0), Rotation.fromVector(Vec3.of(estimate.data, 3)));
  }

  /** The root of the summed variances of the position, as last accepted [m]. */
  public double shiftDeviation() {
    return Math.sqrt(covariance.get(0, 0) + covariance.get(1, 1) + covariance.get(2, 2));
  }
}
