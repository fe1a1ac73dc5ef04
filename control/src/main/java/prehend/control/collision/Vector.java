package prehend.control.collision;

/** A point or direction that is overwritten in place. An input may also be the output. */
final class Vector {
  double x;
  double y;
  double z;

  void set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
  }

  void set(Vector other) {
    set(other.x, other.y, other.z);
  }

  void setScaled(double factor, Vector a) {
    set(factor * a.x, factor * a.y, factor * a.z);
  }

  /** Becomes {@code a + factor * b}. */
  void setSum(Vector a, double factor, Vector b) {
    set(a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z);
  }

  void setDifference(Vector a, Vector b) {
    set(a.x - b.x, a.y - b.y, a.z - b.z);
  }

  void setCross(Vector a, Vector b) {
    set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  /** Becomes some direction of length 1 at right angles to {@code a}. */
  void setPerpendicular(Vector a) {
    if (Math.abs(a.x) > Math.abs(a.z)) {
      set(-a.y, a.x, 0);
    } else {
      set(0, -a.z, a.y);
    }
    if (normalize() == 0) {
      set(1, 0, 0);
    }
  }

  /** Scales to length 1, unless zero, and returns the former length. */
  double normalize() {
    double length = Math.sqrt(dot(this));
    if (length > 0) {
      setScaled(1 / length, this);
    }
    return length;
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** This · (a × b). */
  double triple(Vector a, Vector b) {
    return x * (a.y * b.z - a.z * b.y) + y * (a.z * b.x - a.x * b.z) + z * (a.x * b.y - a.y * b.x);
  }
}
