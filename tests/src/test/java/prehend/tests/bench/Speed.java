package prehend.tests.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A benchmark of Prehend alone, at its usual size and at ten times that.
 *
 * @param grows what there is ten times as much of; empty if the larger size is not run
 * @param target the most seconds that it should take; NaN if nothing is promised
 */
record Speed(
    String name,
    String work,
    String grows,
    double target,
    Class<? extends Timed> benchmark,
    Map<String, String> parameters) {
  private static final double NONE = Double.NaN;

  static final List<Speed> ALL =
      List.of(
          of("reach", "Plan a reach among 5 cans", "cans", 0.1, ControlSpeeds.Reach.class),
          of("place", "Plan a place among 5 cans", "cans", 0.03, ControlSpeeds.Place.class),
          of(
              "control",
              "A control step of a reach",
              "cans",
              50e-6,
              ControlSpeeds.ControlStep.class),
          of("aico", "AICO alone, 400 slices", "slices", NONE, ControlSpeeds.Slices.class),
          of("motion", "A first path among 12 boxes", "boxes", NONE, ControlSpeeds.Posts.class),
          of(
              "kinematics",
              "Pose and Jacobian, 7 joints",
              "joints",
              NONE,
              ControlSpeeds.LongChain.class),
          of("physics", "As in the table of peers", "stacks", NONE, PhysicsRow.class),
          of(
                  "physics-awake",
                  "The `physics` row, with no block asleep",
                  "stacks",
                  NONE,
                  PhysicsRow.class)
              .with("awake", "true"),
          of("prada", "A PRADA decision, 9 blocks", "blocks", 0.01, SymbolicSpeeds.Decision.class),
          of("prada-30", "A PRADA decision, 30 blocks", "", 1, SymbolicSpeeds.Decision.class)
              .with("blocks", "30"),
          of("rules", "Rules from 500 transitions", "transitions", 5, SymbolicSpeeds.Rules.class),
          of(
              "solutions",
              "Learn from 9 demonstrations of 30 s",
              "length",
              5,
              SeriesSpeeds.Solutions.class),
          of("gmm", "As in the table of peers", "samples", NONE, GmmRow.class),
          of("dtw", "As in the table of peers", "both lengths", NONE, DtwRow.class),
          of(
              "monitor",
              "A monitor step, 15 channels",
              "length",
              10e-6,
              SeriesSpeeds.MonitorStep.class),
          of(
                  "monitor-tracking",
                  "The same, finding its own place in 5 s",
                  "length",
                  10e-6,
                  SeriesSpeeds.MonitorStep.class)
              .with("tracks", "true"),
          of(
              "dmp",
              "A step of a hand's four DMPs, 30 bases",
              "bases",
              2e-6,
              ControlSpeeds.DmpStep.class),
          of(
              "asm",
              "A decision over 100 ASMs of 150 states",
              "ASMs",
              2e-3,
              SeriesSpeeds.AsmDecision.class),
          of("tracker", "Fit the bottle to 48 × 64 depths", "pixels", 1 / 30.0, TrackerSpeed.class),
          of(
              "bocpd",
              "Segment 30 s of 26 channels",
              "length",
              30 / 50.0,
              SeriesSpeeds.Changepoints.class));

  double seconds(int scale) {
    return Jmh.seconds(benchmark, "run", with("scale", "" + scale).parameters);
  }

  private Speed with(String parameter, String value) {
    Map<String, String> more = new HashMap<>(parameters);
    more.put(parameter, value);
    return new Speed(name, work, grows, target, benchmark, more);
  }

  private static Speed of(
      String name, String work, String grows, double target, Class<? extends Timed> benchmark) {
    return new Speed(name, work, grows, target, benchmark, Map.of());
  }
}
