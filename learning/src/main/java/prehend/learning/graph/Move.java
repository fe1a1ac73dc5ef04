package prehend.learning.graph;

import prehend.core.internal.Texts;

/** What the robot can do in a state, and the skill at whose goal that ends. */
record Move(Kind kind, int skill) implements Comparable<Move> {
  static final Move BACK_OFF = new Move(Kind.BACK_OFF, SkillGraph.START);

  enum Kind {
    /** Go on with a skill that a teacher did next. */
    PERFORM,
    /** Return to the goal before, and try the same skill with another aim. */
    SEARCH,
    /** Withdraw from the object, and start again with another aim. */
    BACK_OFF;

    String word() {
      return Texts.word(this);
    }
  }

  static Move perform(int skill) {
    return new Move(Kind.PERFORM, skill);
  }

  static Move search(int skill) {
    return new Move(Kind.SEARCH, skill);
  }

  @Override
  public int compareTo(Move other) {
    return kind == other.kind ? Integer.compare(skill, other.skill) : kind.compareTo(other.kind);
  }

  @Override
  public String toString() {
    return kind == Kind.BACK_OFF ? kind.word() : kind.word() + " " + skill;
  }
}
