package prehend.worlds.sorting;

import java.util.List;
import prehend.core.Seeds;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.Lesson;
import prehend.worlds.internal.Draws;
import prehend.worlds.sorting.CartonSetup.Content;

/** Section V-B of Eiband et al. 2019. */
public final class SortingWorld extends ConditionalWorld {
  private enum Carton {
    RANDOM,
    FULL,
    EMPTY
  }

  private static final Setting<Carton> CARTON =
      Setting.choice("carton", Carton.RANDOM, "which carton stands on the table");

  @Override
  public String name() {
    return "sorting";
  }

  @Override
  public String summary() {
    return "Put a carton into the box for full or for empty ones, by its weight";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CARTON, Conditional.MONITOR);
  }

  @Override
  public int usualDemos() {
    return 6;
  }

  @Override
  Setup setup(String robot, Settings settings, long seed) {
    return new CartonSetup(robot, contents(settings, 1, seed).get(0), settings, seed);
  }

  @Override
  Setup setup(Lesson lesson, int demo) {
    Content content = contents(lesson.settings(), lesson.demos(), lesson.seed()).get(demo);
    return new CartonSetup(lesson.robot(), content, lesson.settings(), lesson.seedOf(demo));
  }

  private static List<Content> contents(Settings settings, int count, long seed) {
    List<Content> kinds =
        switch (settings.get(CARTON)) {
          case RANDOM -> List.of(Content.values());
          case FULL -> List.of(Content.FULL);
          case EMPTY -> List.of(Content.EMPTY);
        };
    return Draws.mixed(kinds, count, Seeds.stream(seed, "order"));
  }
}
