package prehend.worlds.internal.touch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import prehend.core.geometry.Vec3;
import prehend.sim.Body;
import prehend.sim.Contact;

/**
 * The true contact events of one object: the times at which it begins or ceases to press on a face
 * of another body. Chatter is ignored, and changes in quick succession are one event.
 */
final class ContactLog {
  /** [N] */
  private static final double LEAST_FORCE = 0.3;

  /** For so long a change must last [s]. */
  private static final double LASTING = 0.1;

  /** Changes within this time of an event belong to it [s]. */
  private static final double SAME_EVENT = 0.25;

  private final Body object;
  private final List<Double> events = new ArrayList<>();
  private final Set<String> settled = new TreeSet<>();

  /** Since when each face has been otherwise than {@link #settled} says. */
  private final Map<String, Double> changing = new TreeMap<>();

  private boolean hasLooked;

  ContactLog(Body object) {
    this.object = object;
  }

  void look(double time) {
    Set<String> touched = touchedFaces();
    if (!hasLooked) {
      settled.addAll(touched);
      hasLooked = true;
    }
    changing.keySet().removeIf(face -> touched.contains(face) == settled.contains(face));
    Stream.concat(touched.stream(), settled.stream())
        .filter(face -> touched.contains(face) != settled.contains(face))
        .forEach(face -> changing.putIfAbsent(face, time));
    changing.forEach(
        (face, since) -> {
          if (time - since >= LASTING) {
            settle(face, since);
          }
        });
  }

  List<Double> events() {
    return List.copyOf(events);
  }

  private void settle(String face, double since) {
    if (!settled.remove(face)) {
      settled.add(face);
    }
    if (events.isEmpty() || since - events.get(events.size() - 1) > SAME_EVENT) {
      events.add(since);
    }
  }

  private Set<String> touchedFaces() {
    Map<String, Double> loads = new TreeMap<>();
    for (Contact contact : object.contacts()) {
      Body other = contact.first();
      Vec3 normal = other.pose().orientation().inverse().rotate(contact.normal());
      loads.merge(other.name() + face(normal), contact.normalForce(), Double::sum);
    }
    loads.values().removeIf(load -> load < LEAST_FORCE);
    return loads.keySet();
  }

  private static String face(Vec3 normal) {
    if (Math.abs(normal.z()) >= Math.max(Math.abs(normal.x()), Math.abs(normal.y()))) {
      return normal.z() > 0 ? "+z" : "-z";
    } else if (Math.abs(normal.x()) >= Math.abs(normal.y())) {
      return normal.x() > 0 ? "+x" : "-x";
    }
    return normal.y() > 0 ? "+y" : "-y";
  }
}
