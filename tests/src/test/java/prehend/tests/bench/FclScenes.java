package prehend.tests.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.geometry.Solid;
import prehend.core.io.DataNode;
import prehend.core.model.Link;

/** Writes what {@code motion.cpp} reads. Scenes come from their files, not from our reader. */
final class FclScenes {
  private final Panda panda;
  private final List<Link> links;

  FclScenes(Panda panda) {
    this.panda = panda;
    links = panda.model.links().stream().filter(link -> !link.solids().isEmpty()).toList();
  }

  /** The chain, then the spheres of each link. */
  Numbers robot() {
    Numbers out = panda.chain().add(links.size());
    for (Link link : links) {
      int index = panda.model.linkIndex(link.name());
      Pose bodyFromLink = panda.bodyFromLink(index);
      out.add(panda.body(index), link.solids().size());
      for (Solid solid : link.solids()) {
        out.add(solid.in(bodyFromLink).ownerFromShape().position());
        out.add(((Shape.Sphere) solid.shape()).radius());
      }
    }
    return out;
  }

  /** The pairs of links that may not touch, then the boxes and cylinders. */
  void addScene(Path file, Numbers out) {
    DataNode scene = DataNode.read(file, 1);
    addSelfPairs(scene.get("allowed_collision_matrix"), out);
    List<DataNode> objects = scene.get("world").items("collision_objects");
    out.add(objects.stream().mapToInt(object -> object.items("primitives").size()).sum());
    for (DataNode object : objects) {
      for (int i = 0; i < object.items("primitives").size(); i++) {
        DataNode pose = object.items("primitive_poses").get(i);
        double[] xyzw = pose.get("orientation").numbers(4);
        out.list(object.items("primitives").get(i).get("dimensions").numbers());
        out.add(pose.get("position").numbers(3)).add(xyzw[3], xyzw[0], xyzw[1], xyzw[2]);
      }
    }
  }

  private void addSelfPairs(DataNode matrix, Numbers out) {
    List<String> names = matrix.items("entry_names").stream().map(DataNode::text).toList();
    List<double[]> pairs = new ArrayList<>();
    for (int a = 0; a < links.size(); a++) {
      DataNode allowed = matrix.items("entry_values").get(names.indexOf(links.get(a).name()));
      for (int b = 0; b < a; b++) {
        if (!allowed.items().get(names.indexOf(links.get(b).name())).bool()) {
          pairs.add(new double[] {a, b});
        }
      }
    }
    out.add(pairs.size());
    pairs.forEach(out::add);
  }
}
