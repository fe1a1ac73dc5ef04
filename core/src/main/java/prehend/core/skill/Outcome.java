package prehend.core.skill;

/** How a skill or a whole program ended, in its own belief. */
public record Outcome(Status status, String reason) {
  /** A skill's answer while it has not ended. */
  public static final Outcome RUNNING = new Outcome(Status.RUNNING, "");

  public static Outcome done(String reason) {
    return new Outcome(Status.DONE, reason);
  }

  public static Outcome failed(String reason) {
    return new Outcome(Status.FAILED, reason);
  }

  public boolean isRunning() {
    return status == Status.RUNNING;
  }

  public boolean isDone() {
    return status == Status.DONE;
  }

  /** The ways to end, and not to. */
  public enum Status {
    RUNNING,
    DONE,
    FAILED,
    /** A monitor ended the skill. */
    INTERRUPTED
  }
}
