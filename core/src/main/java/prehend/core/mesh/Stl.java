package prehend.core.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;

/** The vertices of an STL file. Binary files may start with "solid" too, so size decides. */
final class Stl {
  private static final int HEADER_BYTES = 84;
  private static final int TRIANGLE_BYTES = 50;
  private static final int VECTOR_BYTES = 12;

  private Stl() {}

  static void read(Path file, byte[] bytes, Vertices vertices) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    long triangles =
        bytes.length < HEADER_BYTES
            ? 0
            : Integer.toUnsignedLong(buffer.getInt(HEADER_BYTES - Integer.BYTES));
    // Text in the place of the count reads as more triangles than its file can hold.
    long size = HEADER_BYTES + TRIANGLE_BYTES * triangles;
    if (triangles > 0 && size <= bytes.length) {
      readBinary(buffer, (int) size, vertices);
      return;
    }
    String text = InputFiles.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          file,
          "its header announces " + triangles + " triangles, but it has " + bytes.length + " bytes",
          "Copy or export the mesh again");
    }
    readText(new Words(file, 1, text), vertices);
  }

  private static void readBinary(ByteBuffer buffer, int size, Vertices vertices) {
    for (int triangle = HEADER_BYTES; triangle < size; triangle += TRIANGLE_BYTES) {
      buffer.position(triangle + VECTOR_BYTES);
      for (int corner = 0; corner < 3; corner++) {
        vertices.add(buffer.getFloat(), buffer.getFloat(), buffer.getFloat());
      }
    }
  }

  private static void readText(Words words, Vertices vertices) {
    boolean ended = false;
    while (words.hasNext()) {
      String word = words.next();
      if (word.equalsIgnoreCase("vertex")) {
        vertices.add(words.number(), words.number(), words.number());
        ended = false;
      } else if (word.equalsIgnoreCase("endsolid") || word.equalsIgnoreCase("end")) {
        words.skipLine();
        ended = true;
      } else if (word.equalsIgnoreCase("solid")) {
        words.skipLine();
      }
    }
    if (!ended) {
      throw words.error("the file ends without \"endsolid\": it is cut short, or it is not STL");
    }
  }
}
