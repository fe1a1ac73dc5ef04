package prehend.worlds.internal.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import prehend.control.grasp.Manipulator;
import prehend.core.recording.Recorder;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.core.robot.RobotDescription;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.sim.Simulation;
import prehend.worlds.Lesson;
import prehend.worlds.Stage;
import prehend.worlds.World;

/** The robot is its own teacher here: each carry of a trial that succeeds shows a good grip. */
record GripLesson(World world, ProgramMaker programs, Lesson lesson) {
  static final int USUAL_DEMOS = 20;

  /** A lift is shorter than this, and a carry longer [s]. */
  private static final double SHORTEST_CARRY = 3;

  /** Writes one file for each carry. */
  List<Path> teach() {
    List<Path> files = new ArrayList<>();
    for (int trial = 0; trial < lesson.demos() && files.size() < lesson.demos(); trial++) {
      for (Recording carry : goodCarries(lesson.seedOf(trial))) {
        if (files.size() < lesson.demos()) {
          files.add(lesson.file(files.size()));
          RecordingFiles.write(files.get(files.size() - 1), carry);
          lesson.progress().report(files.size(), lesson.demos());
        }
      }
    }
    return files;
  }

  private List<Recording> goodCarries(long seed) {
    Stage stage = world.stage(lesson.robot(), lesson.settings(), seed);
    lesson.show((Simulation) stage.robot());
    Journal journal = new Journal();
    RobotDescription robot = stage.robot().description();
    Manipulator arm = Manipulator.of(robot, journal, seed);
    List<Recorder> grips = new ArrayList<>();
    arm.watchWhileHolding(
        () -> {
          grips.add(new Recorder("grip", arm.touch(), 0));
          return grips.get(grips.size() - 1);
        });
    new ControlLoop(stage.robot(), journal, world.timeLimit(lesson.settings()))
        .run(programs.make(arm, robot, journal, seed));
    return stage.referee().judge().success()
        ? grips.stream()
            .filter(grip -> !grip.isEmpty())
            .map(Recorder::recording)
            .filter(grip -> grip.duration() > SHORTEST_CARRY)
            .toList()
        : List.of();
  }
}
