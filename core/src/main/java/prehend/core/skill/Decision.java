package prehend.core.skill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An executive's answer: run some skills, or end the program. */
public sealed interface Decision {
  /** Runs the skills in turn, for as long as each ends as done. */
  static Run run(Skill... skills) {
    return new Run(List.of(skills), List.of());
  }

  static Decision finish(Outcome outcome) {
    return new Finish(outcome);
  }

  /** Skills to run in turn, each under all the monitors. */
  record Run(List<Skill> skills, List<Monitor> monitors) implements Decision {
    public Run {
      skills = List.copyOf(skills);
      monitors = List.copyOf(monitors);
    }

    public Run watchedBy(Monitor... more) {
      return new Run(skills, Stream.concat(monitors.stream(), Arrays.stream(more)).toList());
    }
  }

  /** The end. A program that ends as done claims to have completed its task. */
  record Finish(Outcome outcome) implements Decision {}
}
