package prehend.sim;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.internal.Require;
import prehend.core.io.InputException;

/** A rigid thing of even density, as it is at the start of a trial. Immutable. */
public final class SceneObject {
  private static final double USUAL_FRICTION = 0.8;
  private static final int GREY = 0xB0B0B0;

  private final String name;
  private final List<Solid> solids;
  private final double mass;
  private final Pose pose;
  private final Surface surface;
  private final int colour;

  private SceneObject(
      String name, List<Solid> solids, double mass, Pose pose, Surface surface, int colour) {
    this.name = name;
    this.solids = List.copyOf(solids);
    this.mass = mass;
    this.pose = pose;
    this.surface = surface;
    this.colour = colour;
  }

  /** One that moves, with a mass [kg]; an infinite one makes it a fixture. */
  public static SceneObject free(
      String name, List<Solid> solids, double mass, Pose worldFromObject) {
    if (solids.isEmpty()) {
      throw new InputException("object \"" + name + "\" has no shape", "Give it a solid");
    }
    Require.positive("the mass of \"" + name + "\"", mass);
    Require.notNegative(
        "the pose of \"" + name + "\"",
        worldFromObject.position().norm() + worldFromObject.orientation().angle());
    Surface usual = new Surface(USUAL_FRICTION, Surface.HARD, 0);
    return new SceneObject(name, solids, mass, worldFromObject, usual, GREY);
  }

  /** The same for one shape about the object's origin. */
  public static SceneObject free(String name, Shape shape, double mass, Pose worldFromObject) {
    return free(name, List.of(Solid.of(shape)), mass, worldFromObject);
  }

  /** One that never moves. */
  public static SceneObject fixture(String name, List<Solid> solids, Pose worldFromObject) {
    return free(name, solids, Double.POSITIVE_INFINITY, worldFromObject);
  }

  /** The same for one shape about the object's origin. */
  public static SceneObject fixture(String name, Shape shape, Pose worldFromObject) {
    return fixture(name, List.of(Solid.of(shape)), worldFromObject);
  }

  /** By default 0.8. A contact's coefficient is the geometric mean of its two sides'. */
  public SceneObject withFriction(double coefficient) {
    Require.notNegative("the friction of \"" + name + "\"", coefficient);
    return with(new Surface(coefficient, Surface.HARD, surface.rollingResistance()));
  }

  /**
   * With the lever at which the normal force resists rolling [m]; by default 0. A contact has the
   * larger of its two sides'.
   */
  public SceneObject withRollingResistance(double lever) {
    Require.notNegative("the rolling resistance of \"" + name + "\"", lever);
    return with(new Surface(surface.friction(), Surface.HARD, lever));
  }

  /** For viewers and cameras, as 0xRRGGBB; by default grey. */
  public SceneObject withColour(int rgb) {
    return new SceneObject(name, solids, mass, pose, surface, rgb);
  }

  public String name() {
    return name;
  }

  /** In the object's own frame. */
  public List<Solid> solids() {
    return solids;
  }

  /** [kg]; infinite for a fixture. */
  public double mass() {
    return mass;
  }

  /** In the world. */
  public Pose pose() {
    return pose;
  }

  public double friction() {
    return surface.friction();
  }

  public boolean isFixture() {
    return Double.isInfinite(mass);
  }

  @Override
  public String toString() {
    return name;
  }

  Surface surface() {
    return surface;
  }

  int colour() {
    return colour;
  }

  private SceneObject with(Surface other) {
    return new SceneObject(name, solids, mass, pose, other, colour);
  }
}
