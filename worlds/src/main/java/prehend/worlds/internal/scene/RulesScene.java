package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.settings.Settings;
import prehend.learning.rules.RuleSet;
import prehend.worlds.internal.blocks.BlocksWorld;
import prehend.worlds.internal.blocks.program.Block;
import prehend.worlds.internal.blocks.program.Table;
import prehend.worlds.internal.scene.program.Formula;
import prehend.worlds.internal.scene.program.RulesPrograms;

/** A scene whose goal PRADA plans for, with the program of the blocks worlds. */
final class RulesScene extends SceneWorld {
  /** How far the table's top may be from z = 0 [m]. */
  private static final double LEVEL = 0.002;

  /** A fixture that is shorter has room for one pile only [m]. */
  private static final double SHORTEST_TRAY = 0.15;

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, List<Solid>> fixtures = new LinkedHashMap<>();
  private final Formula goal;

  RulesScene(SceneFile file) {
    super(file, true);
    file.refuse("cases", "about", "misplacement", "teach", "skills");
    Case only = file.cases.first();
    DataNode success = only.success();
    List<String> bearers = new ArrayList<>(List.of(success.text().split("\\W+")));
    only.props().stream()
        .filter(prop -> prop.mass().isPresent())
        .forEach(prop -> prop.support().ifPresent(bearers::add));
    for (Prop prop : only.props()) {
      int loads = prop.name().equals(Table.NAME) ? 0 : Collections.frequency(bearers, prop.name());
      if (prop.mass().isEmpty()) {
        fixtures.put(prop.name(), prop.solids());
      }
      if (prop.mass().isPresent() || loads > 0) {
        blocks.add(block(prop, loads));
      }
    }
    requireTable(only);
    try {
      goal = new Formula(success.text(), blocks);
    } catch (InputException e) {
      throw e.at(success.file(), success.line());
    }
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    RuleSet rules = new BlocksWorld().rules(model.or(() -> file.ownModel));
    return RulesPrograms.of(rules, goal, blocks, fixtures);
  }

  /** {@code loads} counts the objects that start on it, and how often the goal names it. */
  private static Block block(Prop prop, int loads) {
    Solid body = prop.solids().get(0);
    boolean whole = prop.mass().isEmpty() || prop.solids().size() == 1;
    if (!whole || !body.ownerFromShape().equals(Pose.IDENTITY)) {
      throw prop.place()
          .error(
              "rules cannot stack \"" + prop.name() + "\", which has several parts",
              "Make it one shape, or choose a program that is taught");
    }
    Shape shape = body.shape();
    double length = 2 * Math.max(shape.extent(Vec3.UNIT_X), shape.extent(Vec3.UNIT_Y));
    Block.Role fixed = loads > 1 && length >= SHORTEST_TRAY ? Block.Role.TRAY : Block.Role.STAND;
    return Block.of(prop.name(), shape, prop.mass().isPresent() ? Block.Role.LOOSE : fixed);
  }

  private void requireTable(Case only) {
    boolean level =
        only.draw(Seeds.stream(0, "objects")).stream()
            .filter(object -> object.name().equals(Table.NAME) && object.isFixture())
            .anyMatch(table -> Math.abs(Shapes.surface(table.solids(), table.pose())) < LEVEL);
    if (!level) {
      throw file.root
          .get("objects")
          .error(
              "rules need a fixture named table, with its top at z = 0",
              "Add table: {box: [0.9, 1.3, 0.04], xyz: [0.6, 0, -0.02]}");
    }
  }
}
