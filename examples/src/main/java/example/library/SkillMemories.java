package example.library;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import prehend.control.dmp.HandState;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Wrench;
import prehend.core.robot.Command;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.settings.Settings;
import prehend.core.skill.ControlLoop;
import prehend.core.skill.Journal;
import prehend.core.skill.Outcome;
import prehend.core.skill.Skill;
import prehend.learning.asm.AsmLearner;
import prehend.learning.asm.AsmModel;
import prehend.learning.asm.Embodiment;
import prehend.learning.asm.Experience;
import prehend.learning.asm.SkillGraph;
import prehend.learning.asm.Supervisor;
import prehend.learning.asm.Teaching;
import prehend.sim.Scene;
import prehend.sim.Simulation;

/** Teaches a wiping motion, and then halts when it feels unlike the taught runs. */
public final class SkillMemories {
  public static void main(String[] args) {
    SkillGraph graph = new SkillGraph("wipe", List.of(SkillGraph.Node.last("wipe")));
    Journal journal = new Journal();
    // A scene without a robot serves as a clock.
    Robot robot = new Simulation(Scene.builder().build(), 0);
    ControlLoop loop = new ControlLoop(robot, journal, 100);
    double period = robot.description().period();

    Teaching teaching = new Teaching(new Experience(graph, List.of()), 1);
    for (int run = 0; run < 8; run++) {
      Sponge body = new Sponge(run, Double.POSITIVE_INFINITY);
      loop.run(teaching.run(body, period, new Coach(body)));
    }
    AsmModel model = AsmLearner.learn(teaching.experience(), Settings.DEFAULTS).model();
    for (double stain : new double[] {1, 0.1}) {
      Sponge body = new Sponge(100, stain);
      Outcome outcome = loop.run(model.executive(body, period, journal));
      Print.line("a stain at %.1f m: %s, %s", stain, outcome.status(), outcome.reason());
    }
  }

  /** A hand that goes wherever it is sent, and drags harder beyond a stain. */
  private static final class Sponge implements Embodiment {
    private final RandomGenerator noise;
    private final double stain;
    private final double[] values = new double[2];
    private HandState hand = at(0);

    Sponge(long seed, double stain) {
      noise = Seeds.stream(seed, "noise");
      this.stain = stain;
    }

    static HandState at(double x) {
      return new HandState(Pose.at(x, 0, 0), Wrench.ZERO, new double[0]);
    }

    @Override
    public List<String> features() {
      return List.of("pose.x", "force.drag");
    }

    @Override
    public List<Skill> preparation() {
      return List.of();
    }

    @Override
    public Optional<String> sense(Observation observation) {
      double x = hand.pose().position().x();
      values[0] = x + 0.002 * noise.nextGaussian();
      values[1] = (x > stain ? 20 : 5) + 0.1 * noise.nextGaussian();
      return Optional.empty();
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public HandState measured() {
      return hand;
    }

    @Override
    public HandState target() {
      return hand;
    }

    @Override
    public void drive(HandState target, Observation observation, Command command) {
      hand = target;
    }
  }

  /** Shows a wipe of 20 cm in two seconds, and never objects to a run. */
  private record Coach(Sponge sponge) implements Supervisor {
    @Override
    public Skill demonstrate(String skill) {
      return new Skill() {
        private double start;

        @Override
        public String name() {
          return skill;
        }

        @Override
        public void start(Observation observation) {
          start = observation.time();
        }

        @Override
        public Outcome step(Observation observation, Command command) {
          double share = (observation.time() - start) / 2;
          sponge.drive(Sponge.at(0.1 - 0.1 * Math.cos(Math.PI * share)), observation, command);
          return share < 1 ? Outcome.RUNNING : Outcome.done("shown");
        }
      };
    }

    @Override
    public Judgement watch(String skill, double elapsed) {
      return Judgement.FINE;
    }

    @Override
    public Optional<SkillGraph.Node> successor(String stopped) {
      return Optional.empty();
    }
  }
}
