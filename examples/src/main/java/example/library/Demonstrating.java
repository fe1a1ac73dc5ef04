package example.library;

import java.util.List;
import java.util.random.RandomGenerator;
import prehend.control.impedance.WristWrench;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.robot.Command;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.sim.Simulation;
import prehend.worlds.teaching.Teacher;
import prehend.worlds.teaching.Waypoint;

/** A simulated teacher leads the arm by hand. */
public final class Demonstrating {
  public static void main(String[] args) {
    Simulation simulation = Bench.withTableAt(0, 0);
    WristWrench wrist = new WristWrench(simulation.description(), "wrist", "tool");
    RandomGenerator random = Seeds.stream(0, "teacher");
    Command command = new Command(simulation.description().model().dofCount());
    Pose above = simulation.link("tool").pose().shifted(new Vec3(0, 0.1, 0));
    Pose grasp = above.shifted(new Vec3(0, 0, -0.1));
    new ControlLoop(simulation, new Journal(), 10).run(wrist.tare(), List.of());

    Teacher teacher = Teacher.guiding(simulation, "arm", "tool", "flange", wrist, random);
    teacher.move(Waypoint.via(above, 0.008, 0.2), Waypoint.stop(grasp, 0.001, 0.1));
    while (teacher.isMoving()) {
      teacher.step(simulation.observe(), command);
      simulation.step(command);
    }
    double miss = teacher.toolPose().position().distanceTo(grasp.position());
    Print.line("the tool ends %.2f m from the grasp", miss);
  }
}
