package prehend.experiments.internal.report;

import java.util.Map;
import prehend.core.recording.Channels;

/** What a channel measures; channels of one quantity share a plot. The unit may be empty. */
record Quantity(String name, String unit) {
  private static final String PAD = "pad_";

  /** That of a channel which Prehend knows, or else of a program's own with these units. */
  static Quantity of(String channel, Map<String, String> units) {
    String modality = Channels.modality(channel);
    String unit = units.getOrDefault(channel, units.get(modality));
    if (unit != null) {
      return new Quantity(
          modality.equals("force") && unit.equals("N m") ? "torque" : modality, unit);
    }
    // A further wrist's channels are named as in "right_fx".
    int owned = channel.lastIndexOf('_') + 1;
    String owner = channel.substring(0, owned).replace('_', ' ');
    if (Channels.FORCE.contains(channel.substring(owned))) {
      return new Quantity(owner + "force", "N");
    }
    if (Channels.TORQUE.contains(channel.substring(owned))) {
      return new Quantity(owner + "torque", "N m");
    }
    if (channel.startsWith(PAD)) {
      return new Quantity("pad force", "N");
    }
    return switch (modality) {
      case "position", Channels.GRIPPER -> new Quantity(modality, "m");
      case "orientation" -> new Quantity(modality, "quaternion");
      case Channels.GRASP -> new Quantity(modality, "1 = holding");
      case "touch" -> new Quantity(modality, "1 = firm grip");
      default -> new Quantity(modality, "");
    };
  }

  /** That of a trial's metric. Counts have no unit, nor have metrics that Prehend does not know. */
  static Quantity ofMetric(String metric) {
    String unit =
        switch (metric) {
          case "peakForce" -> "N";
          case "bottleTravel", "lift", "miss" -> "m";
          case "turn" -> "rad";
          case "simSeconds", "wallSeconds", "firstAnomalyAt", "perturbedAt" -> "s";
          default -> metric.endsWith("Millis") ? "ms" : "";
        };
    return new Quantity(metric, unit);
  }

  Quantity named(String newName) {
    return new Quantity(newName, unit);
  }

  /** For an axis. */
  String label() {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }
}
