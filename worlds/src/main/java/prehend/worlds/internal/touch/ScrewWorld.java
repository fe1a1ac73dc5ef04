package prehend.worlds.internal.touch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.mesh.Meshes;
import prehend.sim.Body;
import prehend.sim.Coupling;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;
import prehend.worlds.Referee;
import prehend.worlds.Verdict;

/**
 * Put a square-drive screwdriver into a captive screw and turn it out of its thread. The screw's
 * frame is at the middle of the top of its head.
 */
public final class ScrewWorld extends TouchWorld {
  /** Half widths and the socket's depth [m]. */
  private static final double HEAD = 0.018;

  private static final double SOCKET = 0.005;
  private static final double BIT = 0.0047;
  private static final double POINT = 0.001;
  private static final double DEPTH = 0.014;
  private static final double TAPER = 0.004;
  private static final double HEAD_HEIGHT = 0.018;

  /** The thread: its pitch [m], its friction [N m] and the turn after which it lets go [rad]. */
  private static final double PITCH = 0.0015;

  private static final double TIGHTNESS = 0.25;
  private static final double ENGAGED_TURN = Math.toRadians(115);
  private static final double LOOSE_FRICTION = 0.002;
  private static final double TAUGHT_TURN = Math.toRadians(150);
  private static final Vec3 PRESS = new Vec3(0, 0, -6);

  public ScrewWorld() {
    super(new Traits("screw", "screw", 10, true, 0.06, 0.006, 0.0085));
  }

  @Override
  public String summary() {
    return "Put a screwdriver into a screw's head and turn it out, checking each step by touch";
  }

  @Override
  protected void furnish(Bench bench) {
    bench.addTable(-HEAD_HEIGHT - 0.001);
    bench.addTool(Solid.of(bit()));
    List<Solid> head =
        List.of(
            Bench.box(-HEAD, -SOCKET, -HEAD, HEAD, -DEPTH, 0),
            Bench.box(SOCKET, HEAD, -HEAD, HEAD, -DEPTH, 0),
            Bench.box(-SOCKET, SOCKET, -HEAD, -SOCKET, -DEPTH, 0),
            Bench.box(-SOCKET, SOCKET, SOCKET, HEAD, -DEPTH, 0),
            Bench.box(-HEAD, HEAD, -HEAD, HEAD, -HEAD_HEIGHT, -DEPTH));
    bench.scene.add(
        SceneObject.free(object(), head, 0.1, bench.worldFromObject)
            .withFriction(bench.varied(TouchWorld.OILED))
            .withColour(0x8C96A0));
  }

  @Override
  protected void demonstrate(Demonstrator teacher) {
    Vec3 seated = new Vec3(0, 0, -DEPTH);
    teacher.reach(new Vec3(0, 0, 0.012), Demonstrator.EXACTLY);
    teacher.feel(seated, Vec3.ZERO, PRESS);
    teacher.turn(seated, TAUGHT_TURN);
  }

  @Override
  protected Referee referee(Simulation simulation, Bench bench) {
    Body plate = simulation.object("table");
    Body screw = simulation.object(object());
    Vec3 axisPoint = bench.worldFromObject.position();
    Coupling thread =
        Coupling.screw(plate, screw, axisPoint, Vec3.UNIT_Z, PITCH)
            .setFriction(bench.varied(TIGHTNESS));
    double[] turn = {0};
    simulation.onStep(
        () -> {
          turn[0] = thread.isEngaged() ? thread.position() : turn[0];
          if (thread.isEngaged() && turn[0] >= ENGAGED_TURN) {
            thread.release();
            Coupling.hinge(plate, screw, axisPoint, Vec3.UNIT_Z).setFriction(LOOSE_FRICTION);
          }
        });
    return () ->
        new Verdict(
            !thread.isEngaged(),
            thread.isEngaged() ? "the screw is still in its thread" : "the screw is out",
            Map.of("turn", turn[0]));
  }

  private static Shape bit() {
    List<Vec3> corners = new ArrayList<>();
    for (int x = -1; x <= 1; x += 2) {
      for (int y = -1; y <= 1; y += 2) {
        corners.add(new Vec3(x * POINT, y * POINT, 0));
        corners.add(new Vec3(x * BIT, y * BIT, TAPER));
        corners.add(new Vec3(x * BIT, y * BIT, Bench.BIT_LENGTH));
      }
    }
    return Meshes.hull(corners);
  }
}
