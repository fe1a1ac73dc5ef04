package prehend.core.sensor;

import java.util.List;
import prehend.core.robot.Sensor;

/**
 * Strain gauges, as in the fingers of a BarrettHand. Each value is the torque that outside forces
 * on a link exert about the joint that carries it [N m].
 */
public record JointTorqueSensor(String name, List<String> links, double rate) implements Sensor {
  public JointTorqueSensor {
    links = List.copyOf(links);
  }

  @Override
  public int size() {
    return links.size();
  }
}
