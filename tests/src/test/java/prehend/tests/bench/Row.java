package prehend.tests.bench;

/** One piece of work that Prehend and a peer both do. */
interface Row {
  /** The row's name, its work and peer in words, and the most that ours / peer should be. */
  record Heading(String name, String work, String peerName, double target) {}

  /**
   * Seconds for the same work.
   *
   * @param setting the peer's fastest setting whose answer agrees
   * @param agreement how near the answers are, in words
   */
  record Result(double ours, double peer, String setting, String agreement) {}

  /** The answers differ, so the times say nothing. */
  final class Disagreement extends RuntimeException {
    private static final long serialVersionUID = 1;

    Disagreement(String message) {
      super(message);
    }
  }

  Heading heading();

  Result measure();
}
