package prehend.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static prehend.sim.Scenes.TABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

class ContactTest {
  private static final Shape CUBE = new Shape.Box(0.06, 0.06, 0.06);
  private static final Shape CAN = new Shape.Cylinder(0.03, 0.06);
  private static final Shape WEDGE =
      new Shape.Hull(
          List.of(Vec3.ZERO, new Vec3(0.06, 0, 0), new Vec3(0, 0.06, 0), new Vec3(0, 0, 0.06)),
          List.of(
              new Shape.Hull.Triangle(0, 2, 1),
              new Shape.Hull.Triangle(0, 1, 3),
              new Shape.Hull.Triangle(0, 3, 2),
              new Shape.Hull.Triangle(1, 2, 3)));

  @Test
  void unevenStacksOfEightStandAndFallAsleep() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 6; trial++) {
      Scene.Builder scene = Scene.builder().add(TABLE);
      for (int i = 0; i < 8; i++) {
        Vec3 place =
            new Vec3(
                random.nextDouble(-0.007, 0.007),
                random.nextDouble(-0.007, 0.007),
                0.0302 + 0.0602 * i);
        Pose pose = new Pose(place, Rotation.about(Vec3.UNIT_Z, random.nextDouble(3)));
        scene.add(SceneObject.free("o" + i, random.nextInt(5) < trial ? CAN : CUBE, 0.15, pose));
      }
      Simulation simulation = new Simulation(scene.build(), 1);
      Vec3 start = simulation.object("o7").pose().position();
      simulation.advance(3);
      assertThat(simulation.object("o7").pose().position().distanceTo(start)).isLessThan(0.003);
      assertThat(simulation.object("o7").isAsleep()).as("trial %d", trial).isTrue();
      assertThat(
              simulation.object("table").contacts().stream().mapToDouble(c -> c.force().z()).sum())
          .isCloseTo(-8 * 0.15 * 9.81, within(0.05));
    }
  }

  @Test
  void anObjectTopplesOnceItsCentreIsPastTheEdge() {
    for (Shape shape : List.of(CUBE, CAN)) {
      for (double offset : new double[] {0.029, 0.031}) {
        Simulation simulation =
            Scenes.of(
                TABLE,
                SceneObject.free("low", shape, 0.2, Pose.at(0, 0, 0.03)),
                SceneObject.free("top", shape, 0.2, Pose.at(offset, 0, 0.09)));
        simulation.advance(2);
        assertThat(simulation.object("top").pose().position().z() > 0.089).isEqualTo(offset < 0.03);
      }
    }
  }

  @Test
  void aBoxSlidesOnlyOutsideTheFrictionCone() {
    for (double slope : new double[] {0.48, 0.52, 0.7}) {
      double angle = Math.atan(slope);
      Pose ramp = new Pose(Vec3.ZERO, Rotation.about(new Vec3(1, 2, 0), angle));
      Simulation simulation =
          Scenes.of(
              SceneObject.fixture("ramp", new Shape.Box(4, 4, 0.1), ramp).withFriction(0.5),
              SceneObject.free("box", CUBE, 0.3, ramp.times(Pose.at(0, 0, 0.08)))
                  .withFriction(0.5));
      simulation.advance(1);
      double speed = Math.max(0, 9.81 * (Math.sin(angle) - 0.5 * Math.cos(angle)));
      assertThat(simulation.object("box").velocity().norm()).isCloseTo(speed, within(0.01));
    }
  }

  @Test
  void everyShapeDroppedOnEveryOtherStaysAboveTheTable() {
    List<Shape> shapes =
        List.of(CUBE, CAN, WEDGE, new Shape.Sphere(0.03), new Shape.Capsule(0.02, 0.05));
    SplittableRandom random = new SplittableRandom(2);
    for (Shape low : shapes) {
      for (Shape high : shapes) {
        Rotation turn = Rotation.fromRollPitchYaw(random.nextDouble(6), random.nextDouble(6), 0);
        Simulation simulation =
            Scenes.of(
                TABLE,
                SceneObject.free("low", low, 0.2, Pose.at(0, 0, 0.046)),
                SceneObject.free("high", high, 0.2, new Pose(new Vec3(0.005, 0, 0.2), turn)));
        List<Contact> felt = new ArrayList<>();
        simulation.onStep(() -> felt.addAll(simulation.object("high").contacts()));
        simulation.advance(1);
        assertThat(felt).anyMatch(contact -> contact.first().name().equals("low"));
        assertThat(simulation.object("high").centreOfMass().z()).isBetween(0.008, 0.13);
      }
    }
  }

  @Test
  void aPegEntersHalfAMillimetreOfClearanceOnlyWhenAligned() {
    List<Solid> walls = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      Pose turn = new Pose(Vec3.ZERO, Rotation.about(Vec3.UNIT_Z, side * Math.PI / 2));
      walls.add(new Solid(new Shape.Box(0.02, 0.06, 0.04), Pose.at(0.02025, 0, 0.02)).in(turn));
    }
    for (double offset : new double[] {0.0001, 0.002}) {
      Shape shape = new Shape.Box(0.02, 0.02, 0.06);
      Simulation simulation =
          Scenes.of(
              TABLE,
              SceneObject.fixture("hole", walls, Pose.IDENTITY),
              SceneObject.free("peg", shape, 0.1, Pose.at(offset, 0, 0.0705)));
      Body peg = simulation.object("peg");
      if (offset > 0.001) {
        Coupling.slider(simulation.object("table"), peg, Vec3.UNIT_Z);
      }
      simulation.advance(1);
      assertThat(peg.pose().position().z()).isCloseTo(offset > 0.001 ? 0.07 : 0.03, within(1e-4));
    }
  }

  @Test
  void aBeltAndAPushWakeASleepingBox() {
    Simulation simulation = Scenes.of(TABLE, SceneObject.free("box", CUBE, 1, Pose.at(0, 0, 0.03)));
    Body box = simulation.object("box");
    simulation.advance(1);
    box.addForce(new Vec3(0, 0, 19.81), box.centreOfMass());
    simulation.advance(0.01);
    assertThat(box.velocity().z()).isCloseTo(0.1, within(1e-3));
    simulation.advance(1);
    assertThat(box.isAsleep()).isTrue();
    Vec3 belt = new Vec3(0.1, -0.05, 0);
    simulation.object("table").setSurfaceVelocity(belt);
    simulation.advance(1);
    assertThat(box.velocity().distanceTo(belt)).isLessThan(1e-4);
  }

  @Test
  void aHingedBallSwingsWithThePendulumsPeriod() {
    Pose start = Pose.at(0.5 * Math.sin(0.1), 0, 1 - 0.5 * Math.cos(0.1));
    Simulation simulation =
        Scenes.of(TABLE, SceneObject.free("ball", new Shape.Sphere(0.02), 1, start));
    Coupling hinge =
        Coupling.hinge(
            simulation.object("table"), simulation.object("ball"), Vec3.UNIT_Z, Vec3.UNIT_Y);
    simulation.advance(1.5 * 2 * Math.PI * Math.sqrt(0.5 / 9.81));
    assertThat(hinge.position()).isCloseTo(0.2, within(0.003));
  }

  @Test
  void aThreadHoldsByFrictionAdvancesByItsPitchAndLetsGo() {
    Simulation simulation =
        Scenes.of(
            TABLE,
            SceneObject.free("bottle", CUBE, 5, Pose.at(0, 0, 0.03)),
            SceneObject.free("cap", CAN, 0.05, Pose.at(0, 0, 0.1)));
    Body cap = simulation.object("cap");
    Coupling thread =
        Coupling.screw(simulation.object("bottle"), cap, Vec3.ZERO, Vec3.UNIT_Z, 0.003)
            .setFriction(0.05)
            .setLimits(0, 4 * Math.PI);
    double[] torque = {0.049};
    simulation.onStep(() -> cap.addTorque(new Vec3(0, 0, torque[0])));
    simulation.advance(1);
    assertThat(thread.position()).isCloseTo(0, within(1e-4));
    torque[0] = 0.051;
    simulation.advance(2);
    assertThat(thread.position()).isCloseTo(4 * Math.PI, within(1e-3));
    assertThat(cap.pose().position().z()).isCloseTo(0.106, within(2e-4));
    torque[0] = 0;
    thread.release();
    simulation.advance(1);
    assertThat(cap.pose().position().z()).isCloseTo(0.09, within(2e-4));
  }

  @Test
  void aThreadKeepsItsGripOnATumblingBaseAndTurnsWhenForced() {
    Simulation simulation =
        Scenes.of(
            SceneObject.free("bottle", CUBE, 0.3, Pose.at(0, 0, 0.03)),
            SceneObject.free("cap", CAN, 0.01, Pose.at(0, 0, 0.1)));
    Body bottle = simulation.object("bottle");
    Coupling thread =
        Coupling.screw(bottle, simulation.object("cap"), Vec3.ZERO, Vec3.UNIT_Z, 0.003)
            .setFriction(0.05);
    bottle.addTorque(new Vec3(0.2, 0, 0));
    simulation.advance(0.5);
    assertThat(thread.position()).isCloseTo(0, within(1e-3));
    thread.moveAt(2);
    simulation.advance(0.1);
    assertThat(thread.position()).isCloseTo(2 * simulation.scene().step(), within(1e-3));
  }

  @Test
  void rollingResistanceSlowsACanAsTheClosedFormSays() {
    double lever = 0.001;
    Pose lying = new Pose(new Vec3(0, 0, 0.03), Rotation.about(Vec3.UNIT_X, Math.PI / 2));
    Simulation simulation =
        Scenes.of(TABLE.withRollingResistance(lever), SceneObject.free("can", CAN, 0.2, lying));
    Body can = simulation.object("can");
    simulation.onStep(
        () -> can.addForce(new Vec3(simulation.time() < 0.2 ? 0.4 : 0, 0, 0), can.centreOfMass()));
    simulation.advance(0.3);
    double speed = can.velocity().x();
    simulation.advance(0.3);

    assertThat((speed - can.velocity().x()) / 0.3)
        .isCloseTo(9.81 * lever / 0.03 / 1.5, within(0.005));
    simulation.advance(2);
    assertThat(can.isAsleep()).isTrue();
  }
}
