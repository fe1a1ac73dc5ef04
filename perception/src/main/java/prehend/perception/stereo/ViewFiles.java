package prehend.perception.stereo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Shape;
import prehend.core.internal.ModelFormat;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;
import prehend.core.sensor.Camera;
import prehend.core.sensor.Distortion;
import prehend.core.sensor.GreyImage;

/** The file that lists objects, their shapes, and the pictures that they are learned from. */
public final class ViewFiles {
  private static final ModelFormat FORMAT = new ModelFormat("prehend-views", 1);
  private static final int MOST_OBJECTS = 100;
  private static final int MOST_VIEWS = 100;
  private static final double UNIT_TOLERANCE = 0.01;

  private ViewFiles() {}

  /** A box or a cylinder, and its pictures. */
  public record Album(String name, Shape shape, List<ObjectView> views) {}

  /** Learns every object that a file lists. */
  public static List<ObjectModel> learn(Path file) {
    List<ObjectModel> models = new ArrayList<>();
    for (DataNode object : some(FORMAT.read(file), "objects", MOST_OBJECTS)) {
      object.allowOnly(List.of("name", "box", "cylinder", "views"));
      String name = object.get("name").text();
      if (models.stream().anyMatch(model -> model.name().equals(name))) {
        throw object.error("two objects are called \"" + name + "\"", "Rename one");
      }
      Shape shape = shape(object);
      List<ObjectView> views =
          some(object, "views", MOST_VIEWS).stream().map(ViewFiles::view).toList();
      try {
        models.add(ObjectModel.learn(name, shape, views));
      } catch (InputException featureless) {
        throw featureless.at(file, object.line());
      }
    }
    return models;
  }

  /** Writes the file, and the pictures into a folder {@code views} beside it. */
  public static void write(Path file, List<Album> albums) {
    List<Object> objects = new ArrayList<>();
    for (Album album : albums) {
      Map<String, Object> object = new LinkedHashMap<>();
      object.put("name", album.name);
      if (album.shape instanceof Shape.Box box) {
        object.put("box", List.of(box.sizeX(), box.sizeY(), box.sizeZ()));
      } else if (album.shape instanceof Shape.Cylinder cylinder) {
        object.put("cylinder", cylinder);
      } else {
        throw new IllegalArgumentException("\"" + album.name + "\" is no box or cylinder");
      }
      List<Object> views = new ArrayList<>();
      for (ObjectView view : album.views) {
        String image = "views/" + objects.size() + "-" + views.size() + ".png";
        ImageFiles.write(file.resolveSibling(image), view.image());
        views.add(entry(image, view));
      }
      object.put("views", views);
      objects.add(object);
    }
    FORMAT.write(file, Map.of("objects", objects));
  }

  private static Map<String, Object> entry(String image, ObjectView view) {
    Camera camera = view.camera();
    double[] pose = new double[7];
    camera.worldFromCamera().inverse().copyTo(pose, 0);
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("image", image);
    entry.put("camera", List.of(camera.fx(), camera.fy(), camera.cx(), camera.cy()));
    entry.put("distortion", view.lens().coefficients());
    entry.put("pose", pose);
    return entry;
  }

  private static List<DataNode> some(DataNode parent, String key, int most) {
    List<DataNode> items = parent.get(key).items();
    if (items.isEmpty() || items.size() > most) {
      throw parent.get(key).error("there are " + items.size() + " " + key, "Give 1 to " + most);
    }
    return items;
  }

  private static Shape shape(DataNode object) {
    if (object.find("box").isPresent() == object.find("cylinder").isPresent()) {
      throw object.error("an object needs one shape", "Give either box or cylinder");
    }
    try {
      if (object.find("box").isPresent()) {
        double[] size = object.get("box").numbers(3);
        return new Shape.Box(size[0], size[1], size[2]);
      }
      DataNode cylinder = object.get("cylinder").allowOnly(List.of("radius", "length"));
      return new Shape.Cylinder(cylinder.get("radius").number(), cylinder.get("length").number());
    } catch (IllegalArgumentException flat) {
      throw object.error("a size is not above 0", "Give the sizes in metres");
    }
  }

  private static ObjectView view(DataNode node) {
    node.allowOnly(List.of("image", "camera", "distortion", "pose"));
    double[] lens = node.find("distortion").map(DataNode::numbers).orElse(new double[0]);
    double[] k = node.get("camera").numbers(4);
    double[] pose = node.get("pose").numbers(7);
    if (k[0] <= 0 || k[1] <= 0 || lens.length > Distortion.COEFFICIENTS) {
      throw node.error(
          "this is no camera", "Write [fx, fy, cx, cy], and at most 8 coefficients of distortion");
    }
    if (Math.abs(Arrays.stream(pose, 3, 7).map(q -> q * q).sum() - 1) > UNIT_TOLERANCE) {
      throw node.get("pose").error("the quaternion is not of length 1", "Write x y z qw qx qy qz");
    }
    GreyImage image = ImageFiles.read(node.get("image").path());
    Pose objectFromCamera = Pose.of(pose, 0).inverse();
    Camera camera =
        new Camera(image.width(), image.height(), k[0], k[1], k[2], k[3], objectFromCamera);
    return new ObjectView(image, camera, Distortion.of(lens));
  }
}
