package prehend.learning.asm;

import org.jspecify.annotations.Nullable;
import prehend.core.recording.Recording;
import prehend.core.robot.Observation;
import prehend.core.skill.Anomaly;
import prehend.core.skill.Monitor;

/** Records one skill during teaching, and passes on the supervisor's stop. */
final class Witness implements Monitor {
  private final String skill;
  private final Embodiment body;
  private final Supervisor supervisor;
  private final Recording.Builder samples;
  private final Pace pace = new Pace();
  private Supervisor.Judgement judgement = Supervisor.Judgement.FINE;
  private double start;

  Witness(String skill, Embodiment body, Supervisor supervisor) {
    this.skill = skill;
    this.body = body;
    this.supervisor = supervisor;
    int fingers = body.target().fingers().length;
    samples = Recording.builder(skill, Execution.channels(fingers, body.features()));
  }

  String skill() {
    return skill;
  }

  Recording recording() {
    return samples.build();
  }

  boolean inDoubt() {
    return judgement != Supervisor.Judgement.FINE;
  }

  @Override
  public void start(Observation observation) {
    start = observation.time();
    pace.start(start);
    if (body.sense(observation).isEmpty()) {
      samples.add(0, Execution.row(body.measured(), body.values()));
    }
  }

  @Override
  public @Nullable Anomaly check(Observation observation) {
    if (body.sense(observation).isPresent()) {
      return null;
    }
    double elapsed = observation.time() - start;
    judgement = supervisor.watch(skill, elapsed);
    if (!pace.ticks(observation.time())) {
      return null;
    }
    samples.add(elapsed, Execution.row(body.measured(), body.values()));
    return judgement == Supervisor.Judgement.STOP ? new Anomaly("stop", 1, threshold()) : null;
  }

  @Override
  public double value() {
    return inDoubt() ? 1 : 0;
  }

  @Override
  public double threshold() {
    return 0.5;
  }
}
