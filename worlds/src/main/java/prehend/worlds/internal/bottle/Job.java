package prehend.worlds.internal.bottle;

import java.util.ArrayList;
import java.util.List;
import prehend.learning.asm.SkillGraph;

/** What is to be done with the bottle, and the skills that it takes. */
enum Job {
  OPEN("unscrew", "remove", 1),
  CLOSE("screw", "release", -1);

  static final String GRASP = "grasp";
  static final String RETREAT = "retreat";
  static final String RECOVER = "recover";
  static final String PLACE = "place";

  /** The skill that turns the cap. */
  final String twist;

  /** The skill that takes over when the cap has been turned far enough. */
  final String finish;

  /** The sense of the twist about the bottle's axis. */
  final int sense;

  Job(String twist, String finish, int sense) {
    this.twist = twist;
    this.finish = finish;
    this.sense = sense;
  }

  /** The graph before anything has been stopped: a cycle with no end. */
  SkillGraph firstGraph() {
    List<SkillGraph.Node> nodes = new ArrayList<>();
    if (this == CLOSE) {
      nodes.add(SkillGraph.Node.before(PLACE, twist));
    }
    nodes.add(SkillGraph.Node.before(GRASP, twist));
    nodes.add(SkillGraph.Node.before(twist, RETREAT));
    nodes.add(SkillGraph.Node.before(RETREAT, GRASP));
    return new SkillGraph(nodes.get(0).name(), nodes);
  }
}
