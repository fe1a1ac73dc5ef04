package prehend.learning.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import prehend.core.io.DataNode;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;
import prehend.core.skill.Outline;

/**
 * A move, the mode that it led to and what was felt there. A run's journal keeps it as an event.
 */
record Encounter(Experience.Transition transition, double[] signature) {
  boolean isNovel() {
    return transition.to().mode() == Modes.NOVEL;
  }

  void writeTo(Journal journal, boolean isSuccess) {
    ContactState to = transition.to();
    String status = isSuccess ? "success" : "failure";
    Map<String, Object> details = new TreeMap<>();
    details.put("from", List.of(transition.from().skill(), transition.from().mode()));
    details.put("move", transition.move().kind().word());
    details.put("skill", to.skill());
    details.put("mode", to.mode());
    details.put("status", isNovel() ? "novel" : status);
    if (isNovel()) {
      details.put("signature", Arrays.stream(signature).boxed().toList());
    }
    details.put(Outline.PART, to.name());
    String mode = isNovel() ? "a novel mode" : status + " mode " + to.mode();
    journal.event(Event.Type.MODE, "skill " + to.skill() + " ended in " + mode, details);
  }

  static Encounter read(DataNode event, ManipulationGraph graph) {
    int skills = graph.skills().size();
    int modes = graph.modes.size();
    ContactState to =
        new ContactState(
            event.get("skill").integer(1, skills), event.get("mode").integer(Modes.NOVEL, modes));
    return new Encounter(
        new Experience.Transition(
            GraphFile.state(event.get("from"), skills, modes),
            new Move(GraphFile.kind(event.get("move")), to.skill()),
            to),
        to.mode() == Modes.NOVEL
            ? event.get("signature").numbers(Exploration.PARTS)
            : new double[0]);
  }
}
