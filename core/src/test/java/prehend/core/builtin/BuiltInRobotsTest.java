package prehend.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import prehend.core.Seeds;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;
import prehend.core.robot.RobotDescription;
import prehend.core.sensor.TactileArray;

class BuiltInRobotsTest {
  private static final double QUARTER = Math.PI / 2;

  @Test
  void theLwrFollowsItsDhTable() {
    double[] d = {0.3105, 0, 0.4, 0, 0.39, 0, 0.078};
    assertDh(BuiltInRobots.lwr(), d, new double[7], 1, -1, -1, 1, 1, -1, 0);
  }

  @Test
  void theWamFollowsItsDhTable() {
    double[] d = {0.346, 0, 0.55, 0, 0.3, 0, 0.0609};
    double[] a = {0, 0, 0.045, -0.045, 0, 0, 0};
    assertDh(BuiltInRobots.wam(), d, a, -1, 1, -1, 1, -1, 1, 0);
  }

  @Test
  void atASpreadOfSixtyDegreesEveryPadFacesThePalmsAxis() {
    RobotDescription robot = BuiltInRobots.lwaSdh();
    Kinematics kinematics = posed(robot.model(), "hand_spread", Math.PI / 3);
    assertThat(robot.sensors(TactileArray.class)).hasSize(6);
    for (TactileArray array : robot.sensors(TactileArray.class)) {
      int link = robot.model().linkIndex(array.link());
      Pose pad = kinematics.pose(link).times(array.linkFromPad());
      Vec3 inward = pad.position().withZ(0).normalized().times(-1);
      assertThat(pad.orientation().rotate(Vec3.UNIT_Z).distanceTo(inward)).isLessThan(1e-3);
      Shape.Box box = (Shape.Box) robot.model().links().get(link).solids().get(0).shape();
      Vec3 end = array.linkFromPad().transform(new Vec3(0, array.columns() * array.pitch() / 2, 0));
      assertThat(end.distanceTo(new Vec3(box.sizeX() / 2, 0, box.sizeZ()))).isLessThan(1e-4);
    }
  }

  @Test
  void theRobotiqsPadsMeetAtTheTool() {
    for (RobotDescription robot :
        List.of(BuiltInRobots.lwrRobotiq(), BuiltInRobots.ur5eRobotiq())) {
      RobotModel model = robot.model();
      Kinematics closed = posed(model, "gripper", 0.0425);
      Pose toolFromWorld = closed.pose(model.linkIndex("tool")).inverse();
      for (String finger : List.of("left_finger", "right_finger")) {
        int link = model.linkIndex(finger);
        Solid pad =
            model.links().get(link).solids().get(0).in(toolFromWorld.times(closed.pose(link)));
        assertThat(Math.abs(pad.ownerFromShape().position().y()))
            .isCloseTo(((Shape.Box) pad.shape()).sizeY() / 2, within(1e-12));
      }
      assertThat(robot.group("arm").size() + robot.group("hand").size())
          .isEqualTo(model.dofCount());
    }
  }

  @Test
  void theBarrettHandSpreadsInMirrorImageAndClosesOverItsPalm() {
    RobotModel hand = BuiltInRobots.barrettHand();
    Kinematics spread = posed(hand, "hand_spread", QUARTER);
    assertThat(knuckle(spread, 1).distanceTo(new Vec3(-0.1449, 0, 0.0784))).isLessThan(1e-9);
    assertThat(knuckle(spread, 2).distanceTo(new Vec3(0.1449, 0, 0.0784))).isLessThan(1e-9);
    Kinematics bent = posed(hand, "finger3_1", QUARTER);
    assertThat(knuckle(bent, 3).distanceTo(new Vec3(0, 0.047, 0.1453))).isLessThan(1e-9);
  }

  private static Vec3 knuckle(Kinematics hand, int finger) {
    return hand.pose(hand.model().linkIndex("finger" + finger + "_distal")).position();
  }

  private static Kinematics posed(RobotModel model, String joint, double position) {
    double[] q = new double[model.dofCount()];
    q[model.dofIndex(joint)] = position;
    Kinematics kinematics = new Kinematics(model);
    kinematics.update(q);
    return kinematics;
  }

  private static void assertDh(RobotModel arm, double[] d, double[] a, int... quarterTwists) {
    RandomGenerator random = Seeds.stream(1, "postures");
    Kinematics kinematics = new Kinematics(arm);
    for (int trial = 0; trial < 20; trial++) {
      double[] q = random.doubles(d.length, -3, 3).toArray();
      Pose expected = Pose.IDENTITY;
      for (int i = 0; i < q.length; i++) {
        Rotation twist = Rotation.about(Vec3.UNIT_X, quarterTwists[i] * QUARTER);
        expected =
            expected
                .times(new Pose(new Vec3(0, 0, d[i]), Rotation.about(Vec3.UNIT_Z, q[i])))
                .times(new Pose(new Vec3(a[i], 0, 0), twist));
      }
      kinematics.update(q);
      Pose flange = kinematics.pose(arm.linkIndex("flange"));
      assertThat(flange.position().distanceTo(expected.position())).isLessThan(1e-12);
      assertThat(flange.orientation().angleTo(expected.orientation())).isLessThan(1e-12);
    }
  }
}
