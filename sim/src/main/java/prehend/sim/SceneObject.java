package prehend.sim;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.io.InputException;

/**
 * A rigid thing of even density, as it is at the start.
 *
 * @param mass [kg]; infinite for a fixture, which never moves
 * @param friction a contact's coefficient is the geometric mean of its two sides'
 * @param rollingResistance the lever at which the normal force resists rolling [m]; a contact has
 *     the larger of its two sides'
 * @param colour for viewers and cameras, as 0xRRGGBB
 */
public record SceneObject(
    String name,
    List<Solid> solids,
    double mass,
    double friction,
    double rollingResistance,
    Pose pose,
    int colour) {
  private static final double USUAL_FRICTION = 0.8;
  private static final int GREY = 0xB0B0B0;

  public SceneObject {
    solids = List.copyOf(solids);
    if (solids.isEmpty()) {
      throw new InputException("object \"" + name + "\" has no shape", "Give it a solid");
    }
    Require.positive("the mass of \"" + name + "\"", mass);
    Require.notNegative("the friction of \"" + name + "\"", friction);
    Require.notNegative("the rolling resistance of \"" + name + "\"", rollingResistance);
    Require.notNegative(
        "the pose of \"" + name + "\"", pose.position().norm() + pose.orientation().angle());
  }

  public static SceneObject free(String name, List<Solid> solids, double mass, Pose pose) {
    return new SceneObject(name, solids, mass, USUAL_FRICTION, 0, pose, GREY);
  }

  public static SceneObject free(String name, Shape shape, double mass, Pose pose) {
    return free(name, List.of(Solid.of(shape)), mass, pose);
  }

  public static SceneObject fixture(String name, List<Solid> solids, Pose pose) {
    return free(name, solids, Double.POSITIVE_INFINITY, pose);
  }

  public static SceneObject fixture(String name, Shape shape, Pose pose) {
    return fixture(name, List.of(Solid.of(shape)), pose);
  }

  public SceneObject withFriction(double coefficient) {
    return new SceneObject(name, solids, mass, coefficient, rollingResistance, pose, colour);
  }

  public SceneObject withRollingResistance(double lever) {
    return new SceneObject(name, solids, mass, friction, lever, pose, colour);
  }

  public SceneObject withColour(int rgb) {
    return new SceneObject(name, solids, mass, friction, rollingResistance, pose, rgb);
  }

  public boolean isFixture() {
    return Double.isInfinite(mass);
  }
}
