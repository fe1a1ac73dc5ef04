package prehend.sim.internal.sensing;

import java.util.random.RandomGenerator;
import prehend.core.Seeds;
import prehend.sim.Body;

/** How much light a body's surface gives back, from 0 to 1, at a point in the body's frame. */
@FunctionalInterface
interface Texture {
  double albedo(double x, double y, double z);

  /** Links are plain, fixtures have a faint grain, and every object has a pattern of its own. */
  static Texture of(Body body) {
    double shade = 0.1 + 0.7 * ((body.colour() >> Byte.SIZE) & 0xFF) / 0xFF;
    return switch (body.kind()) {
      case LINK -> (x, y, z) -> shade;
      case FIXTURE -> grain(body.name(), shade);
      case OBJECT -> pattern(body.name());
    };
  }

  /** Dark and light patches, about 10 mm wide, that follow from the name alone. */
  static Texture pattern(String name) {
    Noise noise = new Noise(Seeds.stream(0, "pattern of " + name));
    return (x, y, z) -> {
      // Slanted, so that the lattice lies along no face.
      double u = 0.8 * x + 0.36 * y + 0.48 * z;
      double v = -0.6 * x + 0.48 * y + 0.64 * z;
      double w = -0.8 * y + 0.6 * z;
      double level = noise.at(u / 0.0065, v / 0.0065, w / 0.0065);
      return 0.52 + 0.4 * Math.max(-1, Math.min(1, 2.5 * level));
    };
  }

  private static Texture grain(String name, double shade) {
    Noise noise = new Noise(Seeds.stream(0, "grain of " + name));
    return (x, y, z) -> shade * (1 + 0.1 * noise.at(x / 0.008, y / 0.15, z / 0.008));
  }

  /** Random values from -1 to 1 on a lattice that repeats, blended smoothly in between. */
  final class Noise {
    private static final int BITS = 5;
    private static final int MASK = (1 << BITS) - 1;

    private final float[] lattice = new float[1 << (3 * BITS)];

    Noise(RandomGenerator random) {
      for (int i = 0; i < lattice.length; i++) {
        lattice[i] = 2 * random.nextFloat() - 1;
      }
    }

    double at(double x, double y, double z) {
      int i = (int) Math.floor(x);
      int j = (int) Math.floor(y);
      int k = (int) Math.floor(z);
      double u = ease(x - i);
      double v = ease(y - j);
      double near = mix(line(i, j, k, u), line(i, j + 1, k, u), v);
      double far = mix(line(i, j, k + 1, u), line(i, j + 1, k + 1, u), v);
      return mix(near, far, ease(z - k));
    }

    private double line(int i, int j, int k, double share) {
      int row = (((k & MASK) << BITS) | (j & MASK)) << BITS;
      return mix(lattice[row | (i & MASK)], lattice[row | ((i + 1) & MASK)], share);
    }

    private static double mix(double from, double to, double share) {
      return from + (to - from) * share;
    }

    private static double ease(double share) {
      return share * share * (3 - 2 * share);
    }
  }
}
