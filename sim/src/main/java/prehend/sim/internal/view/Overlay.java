package prehend.sim.internal.view;

/** What a viewer can draw over the scene. */
public enum Overlay {
  /** The current skill, and what the program said last. */
  SKILL,
  /** The path that the program has planned for its tool. */
  PATH,
  /** Where bodies touch. */
  CONTACTS,
  /** The forces at contacts and at wrist sensors. */
  FORCES,
  /** The cells of tactile arrays. */
  PADS,
  /** Where the program takes objects to be. */
  PERCEIVED,
  /** A monitor's value against its threshold. */
  MONITOR,
  /** The run's skills and anomalies, and the moment that is shown. */
  TIMELINE
}
