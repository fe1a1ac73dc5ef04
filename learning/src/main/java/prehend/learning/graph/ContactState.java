package prehend.learning.graph;

/** A vertex of a manipulation graph: the last skill, and the mode that it ended in. */
record ContactState(int skill, int mode) implements Comparable<ContactState> {
  /** Before the first skill, or after backing off. Nothing has been felt. */
  static final ContactState START = new ContactState(SkillGraph.START, Modes.NOVEL);

  @Override
  public int compareTo(ContactState other) {
    return skill == other.skill
        ? Integer.compare(mode, other.mode)
        : Integer.compare(skill, other.skill);
  }

  /** Its name in an outline. */
  String name() {
    if (equals(START)) {
      return "start";
    }
    return SkillGraph.name(skill) + (mode == Modes.NOVEL ? ", novel" : ", mode " + mode);
  }
}
