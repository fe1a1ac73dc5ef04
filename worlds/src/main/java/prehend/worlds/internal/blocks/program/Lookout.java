package prehend.worlds.internal.blocks.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import prehend.core.skill.Skill;
import prehend.perception.ObjectFinder;
import prehend.perception.Sighting;

/** Looks for known blocks, and says why what it saw last cannot be trusted yet. */
final class Lookout {
  /** How far a block at rest may seem to move from one look to the next [m]. */
  private static final double STILL_DISTANCE = 0.004;

  /** How far above the rim or another block a block may seem to be, and still rest on it [m]. */
  private static final double PROPPED = 0.01;

  private final ObjectFinder finder;
  private final List<Block> catalogue;
  private final List<Block> everSeen = new ArrayList<>();
  private Optional<Arrangement> before = Optional.empty();
  private Optional<Arrangement> latest = Optional.empty();

  Lookout(ObjectFinder finder, List<Block> catalogue) {
    this.finder = finder;
    this.catalogue = catalogue;
  }

  /** Forgets the earlier looks, after which the scene may have changed. */
  void startAfresh() {
    latest = Optional.empty();
  }

  List<Skill> look() {
    return finder.look();
  }

  /** The known blocks among the sightings of the look that has just ended. */
  List<Placed> blocks() {
    return blocksAmong(finder.sightings(), catalogue);
  }

  /** How far off the last look typically is for a block [m]. */
  double uncertaintyOf(Placed block) {
    return finder.sightings().stream()
        .filter(sighting -> sighting.object().equals(block.name()))
        .mapToDouble(Sighting::uncertainty)
        .sum();
  }

  /** Why a scene that looks finished may not be. */
  Optional<String> overlooked() {
    return finder.neverSeen().stream().findFirst().map(name -> name + " has never been in sight");
  }

  static List<Placed> blocksAmong(List<Sighting> sightings, List<Block> catalogue) {
    List<Placed> blocks = new ArrayList<>();
    for (Block block : catalogue) {
      for (Sighting sighting : sightings) {
        if (sighting.object().equals(block.name())) {
          blocks.add(new Placed(block, sighting.worldFromObject()));
        }
      }
    }
    return blocks;
  }

  /**
   * Takes in a look. It has no doubt only if the look before showed the same, every block that was
   * ever seen is there, and none is under the table or in the air.
   */
  Optional<String> doubtAbout(Arrangement scene) {
    before = latest;
    latest = Optional.of(scene);
    scene.blocks().stream()
        .map(Placed::block)
        .filter(block -> !everSeen.contains(block))
        .forEach(everSeen::add);
    if (everSeen.isEmpty()) {
      return Optional.of("no known object is in sight");
    }
    return everSeen.stream()
        .filter(block -> scene.named(block.name()).isEmpty())
        .findFirst()
        .map(block -> block.name() + " is out of sight")
        .or(() -> first(moving(scene), " does not come to rest"))
        .or(
            () ->
                first(
                    scene.strays().stream().filter(block -> !isPropped(block, scene)).toList(),
                    " is in no pile on the table"));
  }

  /** Whether a block that is in no pile could be resting on the rim or on other blocks. */
  private static boolean isPropped(Placed block, Arrangement scene) {
    double reach = block.block().shape().boundingRadius();
    return Math.abs(block.bottom()) < Table.RIM_HEIGHT + PROPPED
        || scene.loose().stream()
            .anyMatch(
                other ->
                    other.centre().z() < block.centre().z()
                        && block.bottom() < other.top() + PROPPED
                        && block.offsetFrom(other.centre())
                            < reach + other.block().shape().boundingRadius());
  }

  private List<Placed> moving(Arrangement scene) {
    return scene.blocks().stream().filter(block -> !wasAlreadyThere(block)).toList();
  }

  private boolean wasAlreadyThere(Placed block) {
    return before
        .flatMap(earlier -> earlier.named(block.name()))
        .filter(earlier -> earlier.centre().distanceTo(block.centre()) < STILL_DISTANCE)
        .isPresent();
  }

  private static Optional<String> first(List<Placed> blocks, String complaint) {
    return blocks.stream().findFirst().map(block -> block.name() + complaint);
  }
}
