package prehend.sim.internal;

import java.util.Arrays;
import prehend.core.geometry.Transform;
import prehend.core.geometry.Vec3;

/** A box along the world's axes, overwritten in place. */
public final class Bounds {
  private final double[] low = new double[3];
  private final double[] high = new double[3];

  public void clear() {
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
  }

  public void include(Bounds other) {
    for (int i = 0; i < 3; i++) {
      low[i] = Math.min(low[i], other.low[i]);
      high[i] = Math.max(high[i], other.high[i]);
    }
  }

  public boolean isWithin(double distance, Bounds other) {
    for (int i = 0; i < 3; i++) {
      if (low[i] > other.high[i] + distance || other.low[i] > high[i] + distance) {
        return false;
      }
    }
    return true;
  }

  void setBox(Transform worldFromBox, Vec3 centre, Vec3 halfSize) {
    worldFromBox.transform(centre, low, 0);
    for (int i = 0; i < 3; i++) {
      double extent =
          Math.abs(worldFromBox.rotation(i, 0)) * halfSize.x()
              + Math.abs(worldFromBox.rotation(i, 1)) * halfSize.y()
              + Math.abs(worldFromBox.rotation(i, 2)) * halfSize.z();
      high[i] = low[i] + extent;
      low[i] -= extent;
    }
  }
}
