package prehend.worlds.internal.scene;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;

/** A number that the seed draws evenly, written {@code 0.4..0.7}, or else a plain one. */
record Range(double least, double most) {
  /** No length, angle or coefficient of a scene is larger. */
  private static final double LARGEST = 1000;

  private static final double SMALLEST = 1e-6;

  static Range of(double value) {
    return new Range(value, value);
  }

  static Range read(DataNode node) {
    String[] ends = node.text().split("\\s*\\.\\.\\s*", -1);
    Range range = ends.length == 2 ? between(node, ends) : of(node.number());
    if (!(-LARGEST <= range.least && range.least <= range.most && range.most <= LARGEST)) {
      throw node.error(
          node.text() + " is out of order or too large",
          "Put the smaller number first, and keep within ±1000 in metres, radians and kilograms");
    }
    return range;
  }

  /** One that must stay above 0. */
  static Range positive(DataNode node) {
    Range range = read(node);
    if (range.least < SMALLEST) {
      throw node.error(
          node.text() + " is not above 0", "Give a positive number, 0.000001 at least");
    }
    return range;
  }

  static List<Range> read(DataNode list, int count) {
    if (list.items().size() != count) {
      throw list.error("this list has " + list.items().size() + " values", "Give " + count);
    }
    return list.items().stream().map(Range::read).toList();
  }

  /** Two or three coordinates; without a third, z is 0. */
  static Vec3 draw(List<Range> axes, RandomGenerator random) {
    double x = axes.get(0).draw(random);
    double y = axes.get(1).draw(random);
    return new Vec3(x, y, axes.size() > 2 ? axes.get(2).draw(random) : 0);
  }

  boolean varies() {
    return least < most;
  }

  double draw(RandomGenerator random) {
    return least + (most - least) * random.nextDouble();
  }

  private static Range between(DataNode node, String[] ends) {
    try {
      return new Range(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
    } catch (NumberFormatException e) {
      throw node.error("\"" + node.text() + "\" is no range", "Write one such as 0.4..0.7");
    }
  }
}
