package prehend.control.impedance;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import prehend.core.internal.Poses;

/**
 * The wrench K (x_d − x) + D (ẋ_d − ẋ) + w_d + Λ ẍ_d that draws a free-moving arm's tool to a
 * target.
 *
 * <p>The stiffness K and the tool's inertia Λ share six modes. Each gets the damping that suits its
 * own frequency, and one too fast for the loop's period is softened until it is not. So any
 * stiffness is stable, even with a cycle of delay.
 */
public final class CartesianSpring {
  /** The highest frequency of a mode, times the period [rad]. */
  private static final double FASTEST_PHASE_STEP = 0.27;

  /** Below this frequency [rad/s] a mode's damping grows no further, as near a singularity. */
  private static final double SLOWEST = 2;

  private static final double DAMPING_RATIO = 0.7;

  /** Each sweep squares the error, so about five are needed. */
  private static final int MOST_SWEEPS = 12;

  private static final double NEGLIGIBLE = 1e-9;

  final ArmInertia inertia;
  private final ToolState tool;
  private final double fastest;
  private final DMatrixRMaj modes = new DMatrixRMaj(6, 6);
  private final DMatrixRMaj product = new DMatrixRMaj(6, 6);
  private final DMatrixRMaj squares = new DMatrixRMaj(6, 6);
  private final double[] error = new double[6];

  /** The period [s] is the time for which each wrench will act. */
  public CartesianSpring(ToolState tool, double period) {
    this.tool = tool;
    inertia = new ArmInertia(tool);
    fastest = FASTEST_PHASE_STEP / period;
  }

  /** Overwrites six values with the wrench, at the tool state's last update. */
  public void pull(CartesianTarget target, double[] wrench) {
    inertia.update();
    findModes(target);
    Poses.difference(tool.pose(), target.pose(), error);
    System.arraycopy(target.acceleration(), 0, wrench, 0, 6);
    inertia.toWrench(wrench);
    for (int mode = 0; mode < 6; mode++) {
      double stretch = 0;
      double rate = 0;
      for (int i = 0; i < 6; i++) {
        stretch += modes.unsafe_get(i, mode) * error[i];
        rate += modes.unsafe_get(i, mode) * (target.twist()[i] - tool.twist()[i]);
      }
      double natural = Math.sqrt(Math.max(SLOWEST * SLOWEST, squares.unsafe_get(mode, mode)));
      double kept = Math.min(1, fastest / natural);
      double load = kept * (kept * stretch + 2 * DAMPING_RATIO / natural * rate);
      for (int i = 0; i < 6; i++) {
        wrench[i] += modes.unsafe_get(i, mode) * load;
      }
    }
    for (int i = 0; i < 6; i++) {
      wrench[i] += target.wrench()[i];
    }
  }

  /** Finds V with K = V Vᵀ and Vᵀ Λ⁻¹ V = diag(ω²), by Jacobi rotations of a root of K. */
  private void findModes(CartesianTarget target) {
    for (int axis = 0; axis < 6; axis++) {
      double scale = Math.sqrt(Math.max(0, target.stiffness()[axis]));
      for (int i = 0; i < 6; i++) {
        modes.unsafe_set(i, axis, scale * target.axis(i, axis));
      }
    }
    CommonOps_DDRM.mult(inertia.mobility, modes, product);
    CommonOps_DDRM.multTransA(modes, product, squares);
    boolean turned = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
      turned = false;
      for (int p = 0; p < 6; p++) {
        for (int q = p + 1; q < 6; q++) {
          turned |= decouple(p, q);
        }
      }
    }
  }

  private boolean decouple(int p, int q) {
    double coupling = squares.unsafe_get(p, q);
    double first = squares.unsafe_get(p, p);
    double second = squares.unsafe_get(q, q);
    if (Math.abs(coupling) <= NEGLIGIBLE * (first + second)) {
      return false;
    }
    double cotangent = (second - first) / (2 * coupling);
    double tangent =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
    double cosine = 1 / Math.sqrt(tangent * tangent + 1);
    double sine = tangent * cosine;
    turn(modes.data, p, q, 6, cosine, sine);
    turn(squares.data, p, q, 6, cosine, sine);
    turn(squares.data, 6 * p, 6 * q, 1, cosine, sine);
    return true;
  }

  /** Turns two rows or two columns of a 6 × 6 matrix into each other. */
  private static void turn(double[] m, int p, int q, int stride, double cosine, double sine) {
    for (int at = 0; at < 6 * stride; at += stride) {
      double first = m[p + at];
      m[p + at] = cosine * first - sine * m[q + at];
      m[q + at] = sine * first + cosine * m[q + at];
    }
  }
}
