package prehend.worlds;

import java.util.function.BooleanSupplier;
import prehend.core.recording.Signals;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.Skill;

/** A world whose task a person can demonstrate by leading an arm, real or simulated. */
public interface HandGuiding extends Teachable {
  /**
   * Refuses a robot that lacks what a demonstration needs.
   *
   * @param gripperClosed what the person wants of the gripper, asked in every cycle
   */
  Guidance guidance(RobotDescription robot, BooleanSupplier gripperClosed);

  /** The simulated scene of one of a lesson's demonstrations, counted from 0. */
  Stage stage(Lesson lesson, int demo);

  /**
   * How to record a person.
   *
   * @param prepare runs once, while nobody touches the robot
   * @param yielding lets the person lead the robot, and never ends
   * @param signals what a demonstration holds
   */
  record Guidance(Skill prepare, Skill yielding, Signals signals) {}
}
