package prehend.sim;

import java.util.ArrayList;
import java.util.List;
import org.ode4j.ode.DHingeJoint;
import org.ode4j.ode.DSliderJoint;
import org.ode4j.ode.OdeHelper;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Kinematics;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.core.robot.CommandMode;
import prehend.core.robot.JointGroup;
import prehend.core.sensor.TactileArray;
import prehend.sim.internal.Mass;

/** A robot model as bodies, joints and servos. Rigidly joined links share one body. */
final class Mechanism {
  /** A link that would be less dense than this has a placeholder for its mass [kg/m³]. */
  private static final double LEAST_DENSITY = 20;

  private static final double ASSUMED_DENSITY = 800;

  /** Added to a body that would otherwise be too light for the solver. */
  private static final Mass LEAST_MASS = Mass.round(0.01, 1e-6);

  /** The rotor of a torque-controlled joint; without it, a program's damping is unstable. */
  private static final Mass ROTOR = Mass.round(0, 0.01);

  private static final int LINK_COLOUR = 0xD8DCE0;

  final List<Body> links = new ArrayList<>();
  final Servo[] servos;
  final List<Axis> axes = new ArrayList<>();
  private final Scene scene;
  private final RobotModel model;
  private final Physics physics;
  private final Kinematics start;

  Mechanism(Scene scene, Physics physics) {
    this.scene = scene;
    this.physics = physics;
    model = scene.robot.model();
    start = new Kinematics(model);
    start.update(scene.posture);
    List<Mass> masses = model.links().stream().map(Mechanism::saneMass).toList();
    for (int link = 0; link < masses.size(); link++) {
      addLink(link, masses);
    }
    servos = new Servo[model.dofCount()];
    addJoints();
  }

  void drive() {
    for (Servo servo : servos) {
      servo.apply();
    }
  }

  void update() {
    axes.forEach(Axis::update);
  }

  private void addLink(int index, List<Mass> masses) {
    Link link = model.links().get(index);
    Rigid rigid;
    if (index == 0) {
      rigid = physics.add(new Rigid(link.name(), Pose.IDENTITY));
    } else if (model.bodyOf(index) != index) {
      rigid = links.get(model.bodyOf(index)).rigid;
    } else {
      Pose frame = frameOf(index);
      Mass mass = mergedMass(index, frame, masses);
      rigid = physics.add(Rigid.moving(link.name(), frame, mass, physics.world));
    }
    // A link weighs what the model says, so that a program's gravity compensation fits.
    Body.Traits traits =
        new Body.Traits(
            link.name(),
            Body.Kind.LINK,
            link.solids(),
            masses.get(index),
            link.inertia().mass(),
            surfaceOf(link.name()),
            LINK_COLOUR);
    links.add(physics.add(new Body(physics, rigid, start.pose(index), traits)));
  }

  /** The pairs of the robot's bodies that may touch. */
  void addCollisions(Collisions collisions) {
    for (int link = 1; link < links.size(); link++) {
      for (int other = 0; other < link && model.bodyOf(link) == link; other++) {
        boolean apart = scene.selfCollision || (other > 0 && arm(other) != arm(link));
        if (model.bodyOf(other) == other && model.bodyOf(model.parent(link)) != other && apart) {
          collisions.watchUnlessTouching(links.get(other).rigid, links.get(link).rigid);
        }
      }
    }
  }

  /** The first moving link on the way from the root to a moving link. */
  private int arm(int link) {
    int parent = model.bodyOf(model.parent(link));
    return parent == 0 ? link : arm(parent);
  }

  /** ode4j twists a body that slides on the world unless its frame starts with the world's axes. */
  private Pose frameOf(int leader) {
    boolean slidesOnWorld =
        model.jointOf(leader).type() == Joint.Type.PRISMATIC
            && model.bodyOf(model.parent(leader)) == 0;
    return slidesOnWorld ? Pose.at(start.pose(leader).position()) : start.pose(leader);
  }

  private Mass mergedMass(int leader, Pose worldFromFrame, List<Mass> masses) {
    Pose frameFromWorld = worldFromFrame.inverse();
    Mass sum = Mass.NONE;
    for (int link = leader; link < masses.size(); link++) {
      if (model.bodyOf(link) == leader) {
        sum = sum.plus(masses.get(link).in(frameFromWorld.times(start.pose(link))));
      }
    }
    if (sum.total() < LEAST_MASS.total() || !sum.hasInertia()) {
      sum = sum.plus(LEAST_MASS.in(Pose.at(sum.centre())));
    }
    int dof = model.driveOf(leader).dof();
    boolean takesTorque =
        scene.robot.groups().stream()
            .anyMatch(group -> group.dofs().contains(dof) && group.takes(CommandMode.TORQUE));
    return takesTorque ? sum.plus(ROTOR) : sum;
  }

  private static Mass saneMass(Link link) {
    Inertia inertia = link.inertia();
    Mass given = Mass.of(inertia);
    Mass volume = Mass.of(link.solids());
    Pose centre = Pose.at(inertia.mass() > 0 ? given.centre() : volume.centre());
    if (inertia.mass() < LEAST_DENSITY * volume.total()) {
      return volume.aboutCentre().times(ASSUMED_DENSITY).in(centre);
    }
    if (inertia.mass() > 0 && given.hasInertia()) {
      return given;
    }
    return volume.total() > 0
        ? volume.aboutCentre().times(inertia.mass() / volume.total()).in(centre)
        : LEAST_MASS.times(Math.max(0, inertia.mass()) / LEAST_MASS.total()).in(centre);
  }

  private void addJoints() {
    Axis[] ofLink = new Axis[links.size()];
    for (int link = 1; link < ofLink.length; link++) {
      if (model.bodyOf(link) == link) {
        ofLink[link] = connect(link);
        axes.add(ofLink[link]);
      }
      if (model.jointOf(link).isIndependent()) {
        int dof = model.driveOf(link).dof();
        servos[dof] =
            new Servo(ofLink[link], model.jointOf(link).limits(), driveOf(dof), scene.step());
      }
    }
    for (int link = 1; link < ofLink.length; link++) {
      RobotModel.Drive gear = model.driveOf(link);
      if (gear.dof() >= 0 && !model.jointOf(link).isIndependent()) {
        servos[gear.dof()].addFollower(ofLink[link], gear.multiplier(), gear.offset());
      }
    }
  }

  private Drive driveOf(int dof) {
    for (JointGroup group : scene.robot.groups()) {
      if (group.dofs().contains(dof)) {
        return scene.drives.getOrDefault(group.name(), Drive.STIFF);
      }
    }
    return Drive.STIFF;
  }

  private Axis connect(int link) {
    Rigid child = links.get(link).rigid;
    Rigid parent = links.get(model.parent(link)).rigid;
    Vec3 anchor = start.pose(link).position();
    Vec3 along = start.pose(link).orientation().rotate(model.jointOf(link).axis());
    Axis axis;
    if (model.jointOf(link).type() == Joint.Type.PRISMATIC) {
      DSliderJoint slider = OdeHelper.createSliderJoint(physics.world);
      slider.attach(child.ode, parent.ode);
      slider.setAxis(along.x(), along.y(), along.z());
      axis = new Axis(slider, Axis.Motion.SLIDE, parent, child, along, slider::getPosition);
    } else {
      DHingeJoint hinge = OdeHelper.createHingeJoint(physics.world);
      hinge.attach(child.ode, parent.ode);
      hinge.setAnchor(anchor.x(), anchor.y(), anchor.z());
      hinge.setAxis(along.x(), along.y(), along.z());
      axis = new Axis(hinge, Axis.Motion.TURN, parent, child, along, hinge::getAngle);
    }
    axis.position = model.driveOf(link).position(scene.posture);
    return axis;
  }

  private Surface surfaceOf(String link) {
    boolean padded =
        scene.robot.sensors(TactileArray.class).stream().anyMatch(pad -> pad.link().equals(link));
    return new Surface(scene.robotFriction, padded ? Surface.RUBBER : Surface.HARD, 0);
  }
}
