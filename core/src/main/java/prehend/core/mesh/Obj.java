package prehend.core.mesh;

import java.nio.file.Path;

/** The vertices of a Wavefront OBJ file. A hull needs nothing else, so no material is opened. */
final class Obj {
  private Obj() {}

  static void read(Path file, String text, Vertices vertices) {
    for (Words words = new Words(file, 1, text); words.hasNext(); words.skipLine()) {
      if (words.next().equalsIgnoreCase("v")) {
        vertices.add(words.number(), words.number(), words.number());
      }
    }
  }
}
