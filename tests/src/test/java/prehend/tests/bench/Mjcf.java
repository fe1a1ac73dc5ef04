package prehend.tests.bench;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.model.Inertia;
import prehend.core.model.Joint;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;
import prehend.sim.SceneObject;
import prehend.sim.Simulation;

/**
 * A simulation's present scene in MuJoCo's format. Joint i of the model's moving joints is MuJoCo's
 * joint and actuator i, whose control is the position of the spring's far end.
 */
final class Mjcf {
  /** A drive's damping is its stiffness times this, as in the simulator [s]. */
  static final double DAMPING_TIME = 0.01;

  private final Simulation simulation;
  private final RobotModel model;
  private final IntToDoubleFunction stiffnessOfDof;
  private final StringBuilder bodies = new StringBuilder();
  private final StringBuilder actuators = new StringBuilder();
  private final StringBuilder gears = new StringBuilder();

  private Mjcf(Simulation simulation, IntToDoubleFunction stiffnessOfDof) {
    this.simulation = simulation;
    this.stiffnessOfDof = stiffnessOfDof;
    model = simulation.description().model();
  }

  static String of(Simulation simulation, IntToDoubleFunction stiffnessOfDof) {
    Mjcf mjcf = new Mjcf(simulation, stiffnessOfDof);
    mjcf.addLink(0);
    simulation.scene().objects().forEach(mjcf::addObject);
    return """
        <mujoco>
        <compiler angle="radian" fusestatic="true"/>
        <option timestep="%s"/>
        <size njmax="500" nconmax="100"/>
        <worldbody>
        %s</worldbody>
        <equality>
        %s</equality>
        <actuator>
        %s</actuator>
        </mujoco>
        """
        .formatted(simulation.scene().step(), mjcf.bodies, mjcf.gears, mjcf.actuators);
  }

  private void addLink(int index) {
    Link link = model.links().get(index);
    Pose pose = index == 0 ? Pose.IDENTITY : model.jointOf(index).parentFromChild();
    bodies.append("<body %s>\n".formatted(placed(pose)));
    addInertia(link.inertia());
    if (model.driveOf(index).dof() >= 0) {
      addJoint(model.jointOf(index), model.driveOf(index));
    }
    // The links of one arm do not collide with each other.
    addSolids(link.solids(), "contype='0' friction='1'");
    for (int child = index + 1; child < model.links().size(); child++) {
      if (model.parent(child) == index) {
        addLink(child);
      }
    }
    bodies.append("</body>\n");
  }

  private void addInertia(Inertia inertia) {
    if (inertia.ixy() != 0 || inertia.ixz() != 0 || inertia.iyz() != 0) {
      throw new IllegalArgumentException("no MJCF is written for products of inertia");
    }
    if (inertia.mass() > 0) {
      Numbers diagonal = new Numbers().add(inertia.ixx(), inertia.iyy(), inertia.izz());
      bodies.append(
          "<inertial %s mass='%s' diaginertia='%s'/>\n"
              .formatted(placed(inertia.linkFromCentre()), inertia.mass(), diagonal));
    }
  }

  /**
   * With this armature, MuJoCo's explicit spring takes the step of the simulator's implicit one.
   */
  private void addJoint(Joint joint, RobotModel.Drive drive) {
    double step = simulation.scene().step();
    double stiffness = stiffnessOfDof.applyAsDouble(drive.dof());
    double damping = stiffness * (step + DAMPING_TIME);
    bodies.append(
        "<joint name='%s' type='%s' axis='%s' armature='%s'/>\n"
            .formatted(
                joint.name(),
                joint.type() == Joint.Type.PRISMATIC ? "slide" : "hinge",
                new Numbers().add(joint.axis()),
                step * damping));
    actuators.append(
        "<general joint='%s' gainprm='%s' biastype='affine' biasprm='0 %s %s'/>\n"
            .formatted(joint.name(), stiffness, -stiffness, -damping));
    if (!joint.isIndependent()) {
      gears.append(
          "<joint joint1='%s' joint2='%s' polycoef='%s %s 0 0 0'/>\n"
              .formatted(
                  joint.name(),
                  model.dofs().get(drive.dof()).name(),
                  drive.offset(),
                  drive.multiplier()));
    }
  }

  private void addObject(SceneObject object) {
    bodies.append("<body %s>\n".formatted(placed(simulation.object(object.name()).pose())));
    String traits = "friction='" + object.friction() + "'";
    if (object.isFixture()) {
      addSolids(object.solids(), traits);
    } else {
      bodies.append("<freejoint/>\n");
      addSolids(object.solids(), traits + " mass='" + object.mass() / object.solids().size() + "'");
    }
    bodies.append("</body>\n");
  }

  private void addSolids(List<Solid> solids, String traits) {
    for (Solid solid : solids) {
      bodies.append(
          "<geom %s %s %s/>\n"
              .formatted(shaped(solid.shape()), placed(solid.ownerFromShape()), traits));
    }
  }

  private static String shaped(Shape shape) {
    String form = "type='%s' size='%s'";
    Numbers size = new Numbers();
    if (shape instanceof Shape.Box box) {
      return form.formatted("box", size.add(box.sizeX() / 2, box.sizeY() / 2, box.sizeZ() / 2));
    } else if (shape instanceof Shape.Capsule capsule) {
      return form.formatted("capsule", size.add(capsule.radius(), capsule.length() / 2));
    } else if (shape instanceof Shape.Cylinder cylinder) {
      return form.formatted("cylinder", size.add(cylinder.radius(), cylinder.length() / 2));
    }
    throw new IllegalArgumentException("no MJCF is written for " + shape);
  }

  private static String placed(Pose pose) {
    return "pos='%s' quat='%s'"
        .formatted(new Numbers().add(pose.position()), new Numbers().add(pose.orientation()));
  }
}
