package example.library;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import prehend.core.Progress;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.recording.Recording;
import prehend.core.settings.Settings;
import prehend.learning.clustering.SpectralClustering;
import prehend.learning.graph.SkillGraph;
import prehend.learning.graph.SkillLearner;

/** Clusters points, and then the goals of demonstrations, which gives a graph of skills. */
public final class ClustersAndGraphs {
  private static final Vec3 ABOVE = new Vec3(0, 0, 0.1);
  private static final Vec3 BESIDE = new Vec3(0.1, 0, 0.1);
  private static final Vec3 INSIDE = Vec3.ZERO;

  public static void main(String[] args) {
    List<Double> points = List.of(0.0, 9.1, 0.2, 0.1, 9.0, 20.0, 20.3, 8.8, 20.1);
    int[] clusters = SpectralClustering.of(points, (a, b) -> Math.abs(a - b), 5, 0);
    Print.line("clusters: %s", Arrays.toString(clusters));

    List<Recording> demos =
        List.of(
            demo(1, ABOVE, BESIDE, INSIDE),
            demo(2, ABOVE, BESIDE, INSIDE),
            demo(3, ABOVE, INSIDE),
            demo(4, ABOVE, INSIDE));
    SkillGraph graph = SkillLearner.learn(demos, Settings.DEFAULTS, 0, Progress.NONE).skills();
    for (int skill = 1; skill <= graph.size(); skill++) {
      double height = graph.goal(skill).position().z();
      double chance = graph.probability(1, skill);
      Print.line("skill %d ends %.2f m high, and follows skill 1 by %.2f", skill, height, chance);
    }
  }

  /** The tool goes to each goal in a second and pauses there. The box lies at the origin. */
  private static Recording demo(int number, Vec3... goals) {
    String names = "x y z qw qx qy qz fx fy fz box.x box.y box.z box.qw box.qx box.qy box.qz";
    Recording.Builder demo = Recording.builder("demo " + number, List.of(names.split(" ")));
    RandomGenerator noise = Seeds.stream(number, "noise");
    double[] row = new double[17];
    Pose.IDENTITY.copyTo(row, 10);
    Vec3 from = new Vec3(0, 0.1, 0.2);
    for (Vec3 goal : goals) {
      for (int i = 0; i < 150; i++) {
        double way = (1 - Math.cos(Math.PI * Math.min(1, i / 100.0))) / 2;
        Vec3 tremor = new Vec3(noise.nextGaussian(), noise.nextGaussian(), 0).times(1e-5);
        Pose.at(from.interpolate(goal, way).plus(tremor)).copyTo(row, 0);
        demo.add(demo.size() / 100.0, row);
      }
      from = goal;
    }
    return demo.build();
  }
}
