package prehend.core.urdf;

import java.util.List;
import java.util.function.Supplier;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.Names;
import prehend.core.model.Inertia;
import prehend.core.model.Link;

/** Reads one {@code <link>}: its inertia and its collision shapes. */
final class LinkReader {
  private static final List<String> SHAPES =
      List.of("box", "sphere", "cylinder", "capsule", "mesh");

  private final Warnings warnings;
  private final MeshShapes meshes;

  LinkReader(MeshLocator locator, Warnings warnings) {
    this.warnings = warnings;
    this.meshes = new MeshShapes(locator, warnings);
  }

  Link read(XmlElement link) {
    List<Supplier<Solid>> solids =
        link.children("collision").stream().filter(this::hasSize).map(this::solid).toList();
    return new Link(
        link.requiredAttribute("name"),
        link.child("inertial").map(this::inertia).orElse(Inertia.NONE),
        new Once<>(() -> solids.stream().map(Supplier::get).toList()));
  }

  private Inertia inertia(XmlElement inertial) {
    XmlElement massElement = inertial.requiredChild("mass");
    double mass = Values.number(massElement, "value");
    if (mass < 0) {
      throw massElement.error("the mass is negative", "Give it in kg, or 0 for a bare frame");
    }
    Pose centre = Values.origin(inertial);
    XmlElement tensor = inertial.child("inertia").orElse(null);
    if (tensor == null) {
      warnings.add(inertial, "an <inertial> without an <inertia> is a point mass.");
      return new Inertia(mass, centre, 0, 0, 0, 0, 0, 0);
    }
    Inertia inertia =
        new Inertia(
            mass,
            centre,
            Values.number(tensor, "ixx"),
            Values.number(tensor, "ixy", 0),
            Values.number(tensor, "ixz", 0),
            Values.number(tensor, "iyy"),
            Values.number(tensor, "iyz", 0),
            Values.number(tensor, "izz"));
    if (mass > 0 && !isPositiveDefinite(inertia)) {
      warnings.add(tensor, "this <inertia> is not positive definite, so no real body has it.");
    }
    return inertia;
  }

  /** Sylvester's criterion. */
  private static boolean isPositiveDefinite(Inertia i) {
    double minor = i.ixx() * i.iyy() - i.ixy() * i.ixy();
    double determinant =
        minor * i.izz()
            + 2 * i.ixy() * i.iyz() * i.ixz()
            - i.ixx() * i.iyz() * i.iyz()
            - i.iyy() * i.ixz() * i.ixz();
    return i.ixx() > 0 && minor > 0 && determinant > 0;
  }

  /** People give a bare frame a shape of size 0, to quiet tools that want one. */
  private boolean hasSize(XmlElement collision) {
    XmlElement shape = shapeOf(collision);
    for (double size : sizes(shape)) {
      if (size < 0) {
        throw shape.error("<" + shape.name() + "> has a negative size", "Give lengths in m");
      }
      if (size == 0) {
        warnings.add(shape, "a <" + shape.name() + "> of size 0 is ignored.");
        return false;
      }
    }
    return true;
  }

  private Supplier<Solid> solid(XmlElement collision) {
    Pose origin = Values.origin(collision);
    XmlElement element = shapeOf(collision);
    if (element.name().equals("mesh")) {
      return () -> new Solid(meshes.load(element), origin);
    }
    double[] sizes = sizes(element);
    Shape shape =
        switch (element.name()) {
          case "box" -> new Shape.Box(sizes[0], sizes[1], sizes[2]);
          case "cylinder" -> new Shape.Cylinder(sizes[0], sizes[1]);
          default ->
              sizes.length == 1
                  ? new Shape.Sphere(sizes[0])
                  : new Shape.Capsule(sizes[0], sizes[1]);
        };
    return () -> new Solid(shape, origin);
  }

  /**
   * A primitive's lengths, or a mesh's factors, which may mirror it; a capsule of length 0 is a
   * ball.
   */
  private static double[] sizes(XmlElement shape) {
    if (shape.name().equals("mesh")) {
      shape.requiredAttribute("filename");
      Vec3 scale = MeshShapes.scale(shape);
      return new double[] {Math.abs(scale.x()), Math.abs(scale.y()), Math.abs(scale.z())};
    }
    if (shape.name().equals("box")) {
      return Values.numbers(shape, "size", 3);
    }
    double radius = Values.number(shape, "radius");
    double length = shape.name().equals("sphere") ? 0 : Values.number(shape, "length");
    return length == 0 && !shape.name().equals("cylinder")
        ? new double[] {radius}
        : new double[] {radius, length};
  }

  private static XmlElement shapeOf(XmlElement collision) {
    XmlElement geometry = collision.requiredChild("geometry");
    if (geometry.children().size() != 1) {
      throw geometry.error(
          "<geometry> holds " + geometry.children().size() + " shapes",
          "Give each <collision> one of " + String.join(", ", SHAPES));
    }
    XmlElement shape = geometry.children().get(0);
    if (!SHAPES.contains(shape.name())) {
      throw shape.error(
          "unknown shape <" + shape.name() + ">", Names.suggest(shape.name(), SHAPES));
    }
    return shape;
  }
}
