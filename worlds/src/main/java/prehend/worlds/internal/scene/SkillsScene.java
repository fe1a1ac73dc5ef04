package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.Optional;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.settings.Settings;
import prehend.core.skill.SkillList;

/** A scene whose program is a fixed list of skills, built in or a user's own. */
final class SkillsScene extends SceneWorld {
  private final DataNode skills;

  SkillsScene(SceneFile file) {
    super(file, false);
    file.refuse("model", "about", "misplacement", "teach");
    skills = file.root.get("skills");
  }

  @Override
  public Programs programs(Optional<Path> model, Settings settings) {
    if (model.isPresent()) {
      throw new InputException("a list of skills takes no model", "Leave out --model");
    }
    return (robot, journal, seed) -> new SkillList(skills, robot);
  }
}
