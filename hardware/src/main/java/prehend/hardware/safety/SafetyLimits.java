package prehend.hardware.safety;

import java.util.List;
import java.util.Optional;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Require;
import prehend.core.io.DataNode;
import prehend.hardware.internal.Entries;

/**
 * What a robot's arms may do, besides keeping their model's limits.
 *
 * @param speed of any arm joint [rad/s]; faster commands are slowed
 * @param acceleration of any arm joint [rad/s²]; sharper commands are smoothed
 * @param force at any force sensor, beyond the tool's weight [N]; more is a fault
 * @param workspace where the arms' last links must stay; leaving it is a fault
 */
public record SafetyLimits(
    double speed, double acceleration, double force, Optional<Workspace> workspace) {
  private static final double ANY = Double.POSITIVE_INFINITY;

  /** For a simulation: only commands that can never be right are refused. */
  public static final SafetyLimits OPEN = new SafetyLimits(ANY, ANY, ANY, Optional.empty());

  /** What a robot file gets unless it says otherwise. */
  public static final SafetyLimits CAUTIOUS = new SafetyLimits(1.5, 15, 100, Optional.empty());

  /** Refuses a limit that is not above 0, since NaN would let everything pass. */
  public SafetyLimits {
    Require.positive("the speed limit", speed);
    Require.positive("the acceleration limit", acceleration);
    Require.positive("the force limit", force);
  }

  /** Reads the entry {@code limits} of a robot file. */
  public static SafetyLimits read(DataNode entry) {
    entry.allowOnly(List.of("speed", "acceleration", "force", "workspace"));
    return new SafetyLimits(
        Entries.number(entry, "speed", CAUTIOUS.speed, 0.01, 20),
        Entries.number(entry, "acceleration", CAUTIOUS.acceleration, 0.1, 1000),
        Entries.number(entry, "force", CAUTIOUS.force, 1, 10_000),
        entry.find("workspace").map(SafetyLimits::workspace));
  }

  private static Workspace workspace(DataNode entry) {
    entry.allowOnly(List.of("min", "max"));
    Workspace box =
        new Workspace(
            Vec3.of(entry.get("min").numbers(3), 0), Vec3.of(entry.get("max").numbers(3), 0));
    if (!box.contains(box.min.x(), box.min.y(), box.min.z())) {
      throw entry.error("the workspace is empty", "Make each value of min less than that of max");
    }
    return box;
  }

  /** A box along the world's axes [m]. */
  public record Workspace(Vec3 min, Vec3 max) {
    boolean contains(double x, double y, double z) {
      return x >= min.x()
          && x <= max.x()
          && y >= min.y()
          && y <= max.y()
          && z >= min.z()
          && z <= max.z();
    }
  }
}
