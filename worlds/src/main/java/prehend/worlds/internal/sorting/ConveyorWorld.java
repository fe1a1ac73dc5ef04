package prehend.worlds.internal.sorting;

import java.util.List;
import prehend.core.Seeds;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.learning.solutions.SolutionPool;
import prehend.worlds.Lesson;
import prehend.worlds.internal.Draws;
import prehend.worlds.internal.sorting.ConveyorSetup.Kind;
import prehend.worlds.internal.sorting.program.ConveyorProgram;

/** Section V-C of Eiband et al. 2019. */
public final class ConveyorWorld extends CodedWorld {
  private static final Setting<Integer> ITEMS =
      Setting.integer("items", 3, 1, 12, "how many items arrive, the three kinds in random order");

  @Override
  public String name() {
    return "sorting-conveyor";
  }

  @Override
  public String summary() {
    return "Sort empty boxes, full boxes and profiles from a conveyor belt";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ITEMS);
  }

  @Override
  public double timeLimit(Settings settings) {
    return settings.get(ITEMS) * EXECUTION_TIME;
  }

  @Override
  public int usualDemos() {
    return 9;
  }

  @Override
  Programs programs(SolutionPool pool, Settings settings) {
    int items = settings.get(ITEMS);
    return (robot, journal, seed) -> new ConveyorProgram(pool, robot, journal, items);
  }

  @Override
  Setup setup(String robot, Settings settings, long seed) {
    return new ConveyorSetup(robot, kinds(settings.get(ITEMS), seed), settings, seed);
  }

  @Override
  Setup setup(Lesson lesson, int demo) {
    List<Kind> one = List.of(kinds(lesson.demos(), lesson.seed()).get(demo));
    return new ConveyorSetup(lesson.robot(), one, lesson.settings(), lesson.seedOf(demo));
  }

  private static List<Kind> kinds(int count, long seed) {
    return Draws.mixed(List.of(Kind.values()), count, Seeds.stream(seed, "order"));
  }
}
