package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import prehend.core.Seeds;
import prehend.core.internal.FileFormat;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.settings.Setting;
import prehend.sim.Scene;
import prehend.sim.Simulation;
import prehend.worlds.World;
import prehend.worlds.internal.Shipped;

/** A scene file that has been read and checked; see docs/scenes.md. Immutable. */
public final class SceneFile {
  private static final FileFormat FORMAT = new FileFormat("prehend-scene", 1);
  private static final int LIMIT_MEBIBYTES = 1;
  private static final double USUAL_TIME_LIMIT = 300;
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,23}");
  private static final List<String> PROGRAMS =
      List.of("rules", "solutions", "asm", "graph", "skills");
  private static final List<String> KEYS =
      List.of(
          "format",
          "version",
          "summary",
          "robot",
          "mount",
          "start",
          "objects",
          "sensors",
          "cases",
          "success",
          "reasons",
          "program",
          "model",
          "about",
          "misplacement",
          "teach",
          "skills",
          "seconds");

  final DataNode root;
  final String program;
  final Cases cases;
  final double timeLimit;

  /** The file that the key {@code model} names, which need not exist yet. */
  final Optional<Path> ownModel;

  private final Optional<Function<String, Path>> copies;
  private final Map<String, Path> named = new LinkedHashMap<>();

  private SceneFile(DataNode root, Optional<Function<String, Path>> copies) {
    this.root = root;
    this.copies = copies;
    FORMAT.require(root);
    root.allowOnly(KEYS);
    DataNode method = root.get("program");
    program = method.text().toLowerCase(Locale.ROOT);
    if (!PROGRAMS.contains(program)) {
      throw method.error(
          "unknown program \"" + method.text() + "\"", Names.suggest(program, PROGRAMS));
    }
    timeLimit = root.find("seconds").map(DataNode::positive).orElse(USUAL_TIME_LIMIT);
    cases = Cases.read(root, this::locate);
    ownModel = root.find("model").map(this::locate);
    cases.all().forEach(SceneFile::checkGoal);
  }

  /** The world that a file describes. Its name is the file's whole path. */
  public static World read(Path file) {
    return read(DataNode.read(file, LIMIT_MEBIBYTES));
  }

  /** The same for a file that has been parsed. */
  public static World read(DataNode root) {
    return worldOf(new SceneFile(root, Optional.empty()));
  }

  /** The meshes and the model that a scene names, by their paths as it writes them. */
  public static Map<String, Path> namedBy(Path file) {
    return new SceneFile(DataNode.read(file, LIMIT_MEBIBYTES), Optional.empty()).existing();
  }

  /**
   * The world of a scene that lay at {@code original}, from its text and from copies of the files
   * {@link #namedBy named by} it. A robot's files are read only when a stage is built.
   */
  public static World ofCopies(Path original, String text, Function<String, Path> copies) {
    return worldOf(new SceneFile(DataNode.parse(original, text), Optional.of(copies)));
  }

  private static World worldOf(SceneFile scene) {
    return switch (scene.program) {
      case "rules" -> new RulesScene(scene);
      case "solutions" -> new SolutionsScene(scene);
      case "asm" -> new MemoriesScene(scene);
      case "graph" -> new GraphScene(scene);
      default -> new SkillsScene(scene);
    };
  }

  /** The world of a file that lies beside a class. */
  public static World shipped(Class<?> owner, String name) {
    return read(Shipped.read(owner, name, DataNode::parse));
  }

  /** Whether a file is a scene, as opposed to an experiment. */
  public static boolean isScene(DataNode root) {
    return root.isMap() && (root.keys().contains("program") || root.keys().contains("objects"));
  }

  /** Names go into formulas, columns and file names. */
  static void requireName(String name, DataNode place) {
    if (!NAME.matcher(name).matches()) {
      throw place.error(
          "\"" + name + "\" cannot be a name",
          "Use up to 24 small letters, digits and underscores, starting with a letter");
    }
  }

  String name() {
    return root.file().toAbsolutePath().normalize().toString();
  }

  String summary() {
    return root.find("summary").map(DataNode::text).orElse("A scene from a file");
  }

  /** The setting that picks a case, if there are cases, and some more. */
  List<Setting<?>> settings(Setting<?>... more) {
    return Stream.<Setting<?>>concat(cases.choice().stream(), Stream.of(more)).toList();
  }

  List<Path> files() {
    return Stream.concat(Stream.of(root.file()), existing().values().stream().distinct()).toList();
  }

  boolean isCopy() {
    return copies.isPresent();
  }

  /** The model that was given, or else the scene's own, which must have been learned. */
  Path model(Optional<Path> given) {
    return given
        .or(() -> ownModel.filter(SceneFile::exists))
        .orElseThrow(
            () ->
                new InputException(
                    root.file(),
                    "this scene has not been taught yet",
                    String.format(
                        "Run \"prehend teach %1$s --out demos\" and \"prehend learn %2$s demos%3$s"
                            + " --out %4$s\"%5$s",
                        root.file(),
                        program,
                        program.equals("graph") ? " --scene " + root.file() : "",
                        ownModel.orElse(Path.of("model.json")),
                        ownModel.isPresent() ? "" : ", then add --model model.json")));
  }

  /** The object that the skills are relative to. */
  Optional<String> about() {
    return root.find("about").map(this::objectNamed);
  }

  /** The names of the objects, which are the same in every case. */
  List<String> objects() {
    return cases.first().props().stream().map(Prop::name).toList();
  }

  /** Refuses a value that names none of the objects. */
  String objectNamed(DataNode node) {
    String name = node.text();
    if (!objects().contains(name)) {
      throw node.error("unknown object \"" + name + "\"", Names.suggest(name, objects()));
    }
    return name;
  }

  /** Refuses keys that this scene's program would ignore. */
  void refuse(String... keys) {
    for (String key : keys) {
      Optional<DataNode> found = root.find(key);
      if (found.isPresent()) {
        throw found.get().error("the program " + program + " takes no " + key, "Remove it");
      }
    }
  }

  /** Refuses a scene in which the simulated teacher would not know what to do. */
  void requireSteps() {
    if (cases.all().stream().anyMatch(each -> each.steps().isEmpty())) {
      throw new InputException(
          root.file(), "the teacher has no steps", "List them under teach, for each case");
    }
  }

  private Path locate(DataNode name) {
    Path file = copies.map(copyOf -> copyOf.apply(name.text())).orElseGet(name::path);
    named.put(name.text(), file);
    return file;
  }

  private Map<String, Path> existing() {
    Map<String, Path> files = new LinkedHashMap<>(named);
    files.values().removeIf(file -> !exists(file));
    return files;
  }

  private static void checkGoal(Case situation) {
    Scene.Builder bare = Scene.builder();
    situation.draw(Seeds.stream(0, "objects")).forEach(bare::add);
    situation.referee(new Simulation(bare.build(), 0));
  }

  private static boolean exists(Path file) {
    return file.toFile().isFile();
  }
}
