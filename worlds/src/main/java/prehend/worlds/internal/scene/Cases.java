package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import prehend.core.Seeds;
import prehend.core.io.DataNode;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;
import prehend.worlds.Lesson;
import prehend.worlds.internal.Draws;

/**
 * The situations that a scene can be in, and which of them a trial or a demonstration faces.
 *
 * @param choice the setting that picks one; a scene without the key {@code cases} has just one
 */
record Cases(List<Case> all, Optional<Setting<String>> choice) {
  private static final int MOST = 20;
  private static final String RANDOM = "random";

  /** {@code meshes} finds the file that a value names. */
  static Cases read(DataNode scene, Function<DataNode, Path> meshes) {
    Optional<DataNode> node = scene.find("cases");
    if (node.isEmpty()) {
      return new Cases(
          List.of(Case.read(RANDOM, scene, Optional.empty(), meshes)), Optional.empty());
    }
    String setting = settingOf(node.get());
    DataNode named = node.get().get(setting);
    named.entries().forEach(SceneFile::requireName);
    List<String> values = Stream.concat(Stream.of(RANDOM), named.keys().stream()).toList();
    return new Cases(
        named.keys().stream()
            .map(name -> Case.read(name, scene, named.find(name), meshes))
            .toList(),
        Optional.of(Setting.oneOf(setting, values, "which case the scene is in")));
  }

  Case first() {
    return all.get(0);
  }

  Case of(Settings settings, long seed) {
    return mixed(settings, 1, seed).get(0);
  }

  /** A lesson shows each case about as often as the others. */
  Case of(Lesson lesson, int demo) {
    return mixed(lesson.settings(), lesson.demos(), lesson.seed()).get(demo);
  }

  /** Those that the settings leave open. */
  List<Case> open(Settings settings) {
    String wanted = choice.map(settings::get).orElse(RANDOM);
    return all.stream().filter(one -> wanted.equals(RANDOM) || wanted.equals(one.name())).toList();
  }

  private List<Case> mixed(Settings settings, int count, long seed) {
    return Draws.mixed(open(settings), count, Seeds.stream(seed, "order"));
  }

  private static String settingOf(DataNode cases) {
    if (cases.keys().size() != 1) {
      throw cases.error(
          "the cases need one name for what they differ in",
          "Write, say, cases: {carton: {full: ..., empty: ...}}");
    }
    String setting = cases.keys().iterator().next();
    DataNode named = cases.get(setting);
    SceneFile.requireName(setting, named);
    if (named.keys().isEmpty() || named.keys().size() > MOST) {
      throw named.error("there are " + named.keys().size() + " cases", "Give 1 to " + MOST);
    }
    if (setting.equals("monitor") || named.keys().contains(RANDOM)) {
      throw named.error("\"monitor\" and \"random\" are taken", "Choose another name");
    }
    return setting;
  }
}
