package prehend.worlds.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.geometry.Vec3;

/** Random choices that several worlds make. */
public final class Draws {
  private Draws() {}

  /** A number of kinds in random order, each as often as the others or once less. */
  public static <K> List<K> mixed(List<K> kinds, int count, RandomGenerator random) {
    List<K> all = new ArrayList<>();
    List<K> round = new ArrayList<>();
    while (all.size() < count) {
      if (round.isEmpty()) {
        round.addAll(kinds);
      }
      K kind = round.remove(random.nextInt(round.size()));
      all.add(random.nextInt(all.size() + 1), kind);
    }
    return all;
  }

  /** A number of the things, in their order. */
  public static <T> List<T> some(List<T> things, int count, RandomGenerator random) {
    List<T> left = new ArrayList<>(things);
    while (left.size() > count) {
      left.remove(random.nextInt(left.size()));
    }
    return left;
  }

  /** A shift of up to a distance along each axis [m]. */
  public static Vec3 scatter(double distance, RandomGenerator random) {
    return Vec3.of(random.doubles(3, -distance, distance).toArray(), 0);
  }
}
