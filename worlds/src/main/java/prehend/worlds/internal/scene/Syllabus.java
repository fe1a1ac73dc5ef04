package prehend.worlds.internal.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import prehend.core.internal.Texts;
import prehend.core.io.InputException;
import prehend.learning.asm.SkillGraph;

/** The steps of all cases as a tree of skills: cases share a skill for as long as they agree. */
final class Syllabus {
  /** A skill is the last of the steps that lead to it. */
  private final Map<List<Step>, String> names = new LinkedHashMap<>();

  private final Map<String, String> usualNext = new LinkedHashMap<>();

  Syllabus(List<Case> cases, Path file) {
    for (Case situation : cases) {
      List<Step> steps = situation.steps();
      for (int length = 1; length <= steps.size(); length++) {
        Step step = steps.get(length - 1);
        String name = Texts.word(step.verb()) + "_" + step.target();
        names.putIfAbsent(
            steps.subList(0, length), names.containsValue(name) ? name + names.size() : name);
      }
      List<String> skills = skillsOf(situation);
      for (int i = 0; i + 1 < skills.size(); i++) {
        usualNext.putIfAbsent(skills.get(i), skills.get(i + 1));
      }
    }
    for (Case situation : cases) {
      List<String> skills = skillsOf(situation);
      if (!skills.get(0).equals(skillsOf(cases.get(0)).get(0))
          || usualNext.containsKey(skills.get(skills.size() - 1))) {
        throw new InputException(
            file,
            "the robot could not tell when to leave the other cases for " + situation.name(),
            "Begin all cases with the same step, and let none end where another goes on");
      }
    }
  }

  List<String> skillsOf(Case situation) {
    List<String> skills = new ArrayList<>();
    for (int length = 1; length <= situation.steps().size(); length++) {
      skills.add(Objects.requireNonNull(names.get(situation.steps().subList(0, length))));
    }
    return skills;
  }

  /** Each skill leads to that of the first case that has it. The other ways are taught. */
  SkillGraph graph() {
    List<SkillGraph.Node> nodes = names.values().stream().map(this::node).toList();
    return new SkillGraph(nodes.get(0).name(), nodes);
  }

  SkillGraph.Node node(String skill) {
    return new SkillGraph.Node(skill, Optional.ofNullable(usualNext.get(skill)), List.of(), false);
  }
}
