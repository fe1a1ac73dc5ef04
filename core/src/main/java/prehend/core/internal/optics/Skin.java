package prehend.core.internal.optics;

import prehend.core.geometry.Shape;

/** The surface of a convex shape, in the shape's frame. */
interface Skin {
  double MISS = Double.POSITIVE_INFINITY;

  /** The multiple of d that leads from o into the shape; a miss if there is none ahead. */
  double entry(double ox, double oy, double oz, double dx, double dy, double dz);

  /**
   * How far a point lies outside the face that it is most outside of; negative within the shape.
   * Overwrites {@code normal} with that face's.
   */
  double height(double x, double y, double z, double[] normal);

  /** The same for a point on the surface. For a point outside, any positive height will do. */
  default double roughHeight(double x, double y, double z, double[] normal) {
    return height(x, y, z, normal);
  }

  static Skin of(Shape shape) {
    if (shape instanceof Shape.Box box) {
      return new Cuboid(box.sizeX() / 2, box.sizeY() / 2, box.sizeZ() / 2);
    } else if (shape instanceof Shape.Cylinder cylinder) {
      return new Drum(cylinder.radius(), cylinder.length() / 2);
    } else if (shape instanceof Shape.Capsule capsule) {
      return new Pill(new Drum(capsule.radius(), capsule.length() / 2));
    } else if (shape instanceof Shape.Sphere sphere) {
      return new Pill(new Drum(sphere.radius(), 0));
    }
    return new Facets((Shape.Hull) shape);
  }

  static double ahead(double entry, double exit) {
    return entry <= exit && entry > 0 ? entry : MISS;
  }

  static double face(double height, double x, double y, double z, double[] normal) {
    normal[0] = x;
    normal[1] = y;
    normal[2] = z;
    return height;
  }

  /** A box, by half its edges. */
  record Cuboid(double halfX, double halfY, double halfZ) implements Skin {
    @Override
    public double entry(double ox, double oy, double oz, double dx, double dy, double dz) {
      double x = Math.copySign(halfX, dx);
      double y = Math.copySign(halfY, dy);
      double z = Math.copySign(halfZ, dz);
      double perX = 1 / dx;
      double perY = 1 / dy;
      double perZ = 1 / dz;
      return ahead(
          Math.max((-x - ox) * perX, Math.max((-y - oy) * perY, (-z - oz) * perZ)),
          Math.min((x - ox) * perX, Math.min((y - oy) * perY, (z - oz) * perZ)));
    }

    @Override
    public double height(double x, double y, double z, double[] normal) {
      double pastX = Math.abs(x) - halfX;
      double pastY = Math.abs(y) - halfY;
      double pastZ = Math.abs(z) - halfZ;
      if (pastX >= pastY && pastX >= pastZ) {
        return face(pastX, Math.copySign(1, x), 0, 0, normal);
      }
      return pastY >= pastZ
          ? face(pastY, 0, Math.copySign(1, y), 0, normal)
          : face(pastZ, 0, 0, Math.copySign(1, z), normal);
    }
  }

  /** A cylinder along z. */
  record Drum(double radius, double halfLength) implements Skin {
    @Override
    public double entry(double ox, double oy, double oz, double dx, double dy, double dz) {
      double a = dx * dx + dy * dy;
      double b = ox * dx + oy * dy;
      double c = ox * ox + oy * oy - radius * radius;
      double discriminant = b * b - a * c;
      if (discriminant < 0) {
        return MISS;
      }
      double z = Math.copySign(halfLength, dz);
      double entry = (-z - oz) / dz;
      double exit = (z - oz) / dz;
      if (a == 0) {
        return c <= 0 ? ahead(entry, exit) : MISS;
      }
      double root = Math.sqrt(discriminant);
      return ahead(Math.max(entry, (-b - root) / a), Math.min(exit, (-b + root) / a));
    }

    @Override
    public double height(double x, double y, double z, double[] normal) {
      double fromAxis = Math.sqrt(x * x + y * y);
      double pastEnd = Math.abs(z) - halfLength;
      return pastEnd >= fromAxis - radius || fromAxis == 0
          ? face(Math.max(pastEnd, -radius), 0, 0, Math.copySign(1, z), normal)
          : face(fromAxis - radius, x / fromAxis, y / fromAxis, 0, normal);
    }
  }

  /** A cylinder with a ball at each end; without length, a ball. */
  record Pill(Drum middle) implements Skin {
    @Override
    public double entry(double ox, double oy, double oz, double dx, double dy, double dz) {
      double half = middle.halfLength;
      double along = Math.max(Math.abs(oz) - half, 0);
      if (ox * ox + oy * oy + along * along < middle.radius * middle.radius) {
        return MISS;
      }
      return Math.min(
          middle.entry(ox, oy, oz, dx, dy, dz),
          Math.min(ball(ox, oy, oz - half, dx, dy, dz), ball(ox, oy, oz + half, dx, dy, dz)));
    }

    @Override
    public double height(double x, double y, double z, double[] normal) {
      double past = Math.copySign(Math.max(Math.abs(z) - middle.halfLength, 0), z);
      double away = Math.sqrt(x * x + y * y + past * past);
      return away == 0
          ? face(-middle.radius, 1, 0, 0, normal)
          : face(away - middle.radius, x / away, y / away, past / away, normal);
    }

    private double ball(double ox, double oy, double oz, double dx, double dy, double dz) {
      double a = dx * dx + dy * dy + dz * dz;
      double b = ox * dx + oy * dy + oz * dz;
      double c = ox * ox + oy * oy + oz * oz - middle.radius * middle.radius;
      double discriminant = b * b - a * c;
      return discriminant < 0 ? MISS : ahead((-b - Math.sqrt(discriminant)) / a, MISS);
    }
  }
}
