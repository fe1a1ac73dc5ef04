package prehend.worlds;

import prehend.core.robot.Robot;

/** A simulated trial, ready to start: the robot in its scene, and the referee who watches it. */
public record Stage(Robot robot, Referee referee) {}
