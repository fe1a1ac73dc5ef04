package prehend.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;

/** Holds the arrows between modules, and keeps programs from seeing the simulator. */
class ArchitectureTest {
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "core", List.of(),
          "control", List.of("core"),
          "perception", List.of("core"),
          "learning", List.of("core", "control"),
          "sim", List.of("core"),
          "viewer", List.of("core", "sim"),
          "hardware", List.of("core"),
          "worlds", List.of("core", "control", "perception", "learning", "sim"),
          "experiments",
              List.of("core", "control", "perception", "learning", "sim", "hardware", "worlds"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("FuzzTest"))
          .importPackages(MAY_USE.keySet().stream().map(module -> "prehend." + module).toList());

  @Test
  void modulesUseOnlyThoseBelowThem() {
    assertThat(betweenModules())
        .isNotEmpty()
        .filteredOn(use -> !MAY_USE.get(module(use.getOriginClass())).contains(module(target(use))))
        .isEmpty();
  }

  /** The command line and the viewer are applications, which ship with what they use. */
  @Test
  void librariesShareNoInternalsButThoseOfCoreAndForViewing() {
    assertThat(betweenModules())
        .filteredOn(use -> !List.of("experiments", "viewer").contains(module(use.getOriginClass())))
        .filteredOn(use -> isInternal(target(use)) && !module(target(use)).equals("core"))
        .filteredOn(use -> !inPackage(target(use), "view"))
        .isEmpty();
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (isApi(type)) {
        type.getCodeUnits().stream()
            .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(unit -> unit.getAllInvolvedRawTypes().stream().anyMatch(t -> isInternal(t)))
            .forEach(unit -> leaks.add(unit.getFullName()));
      }
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void programsCannotReachTheSimulator() {
    assertThat(routesToTheSimulator(PRODUCT)).isEmpty();
  }

  @Test
  void aRouteThroughAnotherClassIsFound() {
    JavaClasses cheats = new ClassFileImporter().importPackages("prehend.tests.cheat");
    assertThat(routesToTheSimulator(cheats)).containsExactly("Peeker -> Keyhole -> DWorld");
  }

  @Test
  void onlyTheSimulatorKnowsThePhysicsEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("prehend.sim..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ode4j..")
        .check(PRODUCT);
  }

  @Test
  void allRandomnessIsSeeded() {
    noClasses()
        .should()
        .callMethod(Math.class, "random")
        .orShould()
        .callConstructor(Random.class)
        .orShould()
        .callConstructor(SplittableRandom.class)
        .orShould()
        .callMethod(ThreadLocalRandom.class, "current")
        .check(PRODUCT);
  }

  /** Newer JDKs replace these by the processor's own code, whose last digit differs. */
  @Test
  void mathematicsIsTheSameOnEveryJdk() {
    for (String function : List.of("tanh", "sinh", "cosh", "cbrt")) {
      noClasses()
          .should()
          .callMethod(Math.class, function, double.class)
          .because("StrictMath gives the same result everywhere")
          .check(PRODUCT);
    }
  }

  private static List<Dependency> betweenModules() {
    return PRODUCT.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> target(use).getName().startsWith("prehend."))
        .filter(use -> !module(use.getOriginClass()).equals(module(target(use))))
        .toList();
  }

  /** Searches from all programs at once, through the project's own classes. */
  private static List<String> routesToTheSimulator(JavaClasses classes) {
    Map<JavaClass, String> routes = new LinkedHashMap<>();
    classes.stream()
        .filter(type -> inPackage(type, "program"))
        .forEach(type -> routes.put(type, type.getSimpleName()));
    Deque<JavaClass> open = new ArrayDeque<>(routes.keySet());
    List<String> found = new ArrayList<>();
    while (!open.isEmpty()) {
      JavaClass from = open.remove();
      for (Dependency use : from.getDirectDependenciesFromSelf()) {
        JavaClass to = target(use);
        String route = routes.get(from) + " -> " + to.getSimpleName();
        if (routes.putIfAbsent(to, route) != null) {
          continue;
        }
        if (to.getName().startsWith("prehend.sim.") || to.getName().startsWith("org.ode4j.")) {
          found.add(route);
        } else if (classes.contain(to.getName())) {
          open.add(to);
        }
      }
    }
    return found;
  }

  private static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && !isInternal(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getName().startsWith("prehend.") && inPackage(type, "internal");
  }

  private static JavaClass target(Dependency use) {
    return use.getTargetClass().getBaseComponentType();
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[1];
  }

  private static boolean inPackage(JavaClass type, String part) {
    return List.of(type.getPackageName().split("\\.", -1)).contains(part);
  }
}
