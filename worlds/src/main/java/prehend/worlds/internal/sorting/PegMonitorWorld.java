package prehend.worlds.internal.sorting;

import java.util.List;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.Lesson;

/** Section V-A of Eiband et al. 2019. */
public final class PegMonitorWorld extends CodedWorld {
  private static final Setting<Boolean> OBSTACLE =
      Setting.flag("obstacle", false, "whether something blocks the hole");

  @Override
  public String name() {
    return "peg-monitor";
  }

  @Override
  public String summary() {
    return "Put a peg into a hole, and stop if that feels wrong";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(OBSTACLE, Conditional.MONITOR);
  }

  @Override
  public int usualDemos() {
    return 4;
  }

  @Override
  Setup setup(String robot, Settings settings, long seed) {
    return new PegSetup(robot, settings.get(OBSTACLE), settings, seed);
  }

  @Override
  Setup setup(Lesson lesson, int demo) {
    return setup(lesson.robot(), lesson.settings(), lesson.seedOf(demo));
  }
}
