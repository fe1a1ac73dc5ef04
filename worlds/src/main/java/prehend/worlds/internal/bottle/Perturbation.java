package prehend.worlds.internal.bottle;

/** What a person does to the robot while it works. */
enum Perturbation {
  NONE,
  /** Jerks the left arm, so that the cap is torn out of the right hand. */
  PULL_ARM,
  /** Turns the cap back on while the right hand has let go. */
  RESCREW,
  /** Carries the left arm slowly aside. */
  MOVE_BOTTLE
}
