package prehend.worlds.internal.blocks;

import java.util.List;
import prehend.control.grasp.Manipulator;
import prehend.core.Seeds;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.PoseTracker;
import prehend.core.sensor.StereoCamera;
import prehend.core.settings.Settings;
import prehend.core.skill.Journal;
import prehend.learning.rules.RuleSet;
import prehend.perception.ObjectFinder;
import prehend.perception.TrackerFinder;
import prehend.perception.stereo.StereoFinder;
import prehend.worlds.internal.blocks.program.ArmHandler;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.BlocksProgram;
import prehend.worlds.internal.blocks.program.Objective;
import prehend.worlds.internal.blocks.program.Strategist;

/**
 * Joins an arm's skills, a way to see and a planner into the program of a trial or a lesson.
 *
 * @param catalogue the blocks that the robot knows
 * @param inView those of them that stereo vision learns
 */
record ProgramMaker(
    List<Block> catalogue,
    List<Block> inView,
    Objective objective,
    RuleSet rules,
    Settings settings) {
  BlocksProgram make(Manipulator arm, RobotDescription robot, Journal journal, long seed) {
    Strategist strategist =
        new Strategist(
            rules, objective, block -> block.isTakeableBy(arm), Seeds.derive(seed, "planner"));
    return new BlocksProgram(arm, finder(arm, robot), catalogue, strategist, journal);
  }

  private ObjectFinder finder(Manipulator arm, RobotDescription robot) {
    return switch (settings.get(StackingWorld.PERCEPTION)) {
      case STEREO ->
          new StereoFinder(
              robot.sensor(BlocksCamera.STEREO.name(), StereoCamera.class),
              BlocksCamera.models(inView, settings.get(StackingWorld.VIEWS)),
              robot.model(),
              new ArmHandler(arm, catalogue));
      case TRACKER -> new TrackerFinder(robot.sensor(BlocksStage.TRACKER, PoseTracker.class));
    };
  }
}
