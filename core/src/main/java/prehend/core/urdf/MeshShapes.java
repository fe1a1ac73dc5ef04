package prehend.core.urdf;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Vec3;
import prehend.core.internal.xml.Xacro;
import prehend.core.internal.xml.XmlElement;
import prehend.core.io.InputException;
import prehend.core.mesh.Meshes;

/** The hulls of one robot's meshes. Links that share a file and a scale share its hull. */
final class MeshShapes {
  /** No part of a robot is this large, so the mesh is probably in millimetres. */
  private static final double SUSPECT_RADIUS_METRES = 10;

  private final Map<Key, Shape.Hull> hulls = new HashMap<>();
  private final MeshLocator locator;
  private final Warnings warnings;

  MeshShapes(MeshLocator locator, Warnings warnings) {
    this.locator = locator;
    this.warnings = warnings;
  }

  /** A mesh's scale: three factors, or one for all axes. */
  static Vec3 scale(XmlElement mesh) {
    if (mesh.attribute("scale").orElse("1").contains(" ")) {
      return Values.vector(mesh, "scale", Vec3.ZERO);
    }
    return new Vec3(1, 1, 1).times(Values.number(mesh, "scale", 1));
  }

  synchronized Shape.Hull load(XmlElement mesh) {
    Path file =
        locator.find(
            new MeshLocator.Mention(
                Xacro.plain(mesh, "filename"),
                mesh.file(),
                mesh.line(),
                text -> warnings.add(mesh, text)));
    return hulls.computeIfAbsent(new Key(file, scale(mesh)), key -> read(mesh, key));
  }

  private Shape.Hull read(XmlElement mesh, Key key) {
    Shape.Hull hull;
    try {
      hull = Meshes.read(key.file(), key.scale());
    } catch (InputException e) {
      throw mesh.error("its mesh cannot be used", String.valueOf(e.getMessage()));
    }
    if (hull.boundingRadius() > SUSPECT_RADIUS_METRES) {
      warnings.add(
          mesh, "a mesh reaches over 10 m. If it is in mm, add scale=\"0.001 0.001 0.001\".");
    }
    return hull;
  }

  private record Key(Path file, Vec3 scale) {}
}
