package example.lift;

import java.util.List;
import prehend.control.impedance.CartesianTarget;
import prehend.control.impedance.Compliance;
import prehend.control.impedance.ToolState;
import prehend.core.io.DataNode;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.core.skill.SkillFactory;

/** A skill: lowers the tool, softly, until a rangefinder reads little enough. */
public final class Approach implements Skill {
  private static final double SPEED = 0.08;
  private static final double LONGEST_WAY = 0.3;

  private final Rangefinder sensor;
  private final double until;
  private final Compliance arm;
  private final ToolState tool;
  private final CartesianTarget target = new CartesianTarget();
  private double startTime;
  private double startHeight;

  /** Each look-up refuses a robot that lacks the thing, before anything moves. */
  public Approach(RobotDescription robot, String rangefinder, double until) {
    sensor = robot.sensor(rangefinder, Rangefinder.class);
    arm = Compliance.impedance(robot, "arm", "tool");
    tool = new ToolState(robot, "arm", "tool");
    this.until = until;
  }

  @Override
  public String name() {
    return "approach";
  }

  @Override
  public void start(Observation observation) {
    tool.update(observation);
    target.restAt(tool.pose());
    target.twist()[2] = -SPEED;
    startTime = observation.time();
    startHeight = tool.pose()[2];
    arm.start(observation);
  }

  @Override
  public Outcome step(Observation observation, Command command) {
    double way = SPEED * (observation.time() - startTime);
    boolean near = sensor.range(observation) < until;
    if (near || way > LONGEST_WAY) {
      command.holdAll();
      return near ? Outcome.done("near enough") : Outcome.failed("nothing came near");
    }
    target.pose()[2] = startHeight - way;
    arm.step(observation, target, command);
    return Outcome.RUNNING;
  }

  /** Lets a file name it. */
  public static final class Factory implements SkillFactory {
    @Override
    public String name() {
      return "approach";
    }

    @Override
    public List<String> keys() {
      return List.of("sensor", "until");
    }

    @Override
    public Skill create(DataNode entry, RobotDescription robot) {
      return new Approach(robot, entry.get("sensor").text(), entry.get("until").number());
    }
  }
}
