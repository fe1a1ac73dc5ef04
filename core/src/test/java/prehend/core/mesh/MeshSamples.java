package prehend.core.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The tetrahedron with corners at the origin and at 1, 2 and 3 along the axes, in each format. */
public final class MeshSamples {
  public static final String OBJ =
      "# part\nv 0 0 0\nv 1 0 0\nvn 9 9 9\nv 0 2 0\nv 0 0 3 1\nf 1 2 3\n";
  public static final String STL =
      """
      solid vertex test
      facet normal 0 0 -1
      outer loop
      vertex 0 0 0
      vertex 1 0 0
      vertex 0 2 0
      endloop
      endfacet
      facet normal 0 -1 0 outer loop vertex 0 0 0 vertex 1.0e0 0 0 vertex 0 0 3 endloop endfacet
      endsolid vertex test
      """;

  private MeshSamples() {}

  /** With a header that starts like a text file's, as SolidWorks writes it. */
  public static byte[] binaryStl() {
    ByteBuffer buffer = ByteBuffer.allocate(184).order(ByteOrder.LITTLE_ENDIAN);
    buffer.put("solid part".getBytes(StandardCharsets.US_ASCII)).putInt(80, 2);
    return buffer.putFloat(108, 1).putFloat(124, 2).putFloat(178, 3).array();
  }

  /** The mesh is {@code #part}, and {@code #shared} is a node that holds it. */
  public static String collada(String metres, String nodes) {
    return """
        <COLLADA>
        <asset><unit meter="METRES"/><up_axis>Y_UP</up_axis></asset>
        <library_geometries><geometry id="part"><mesh>
        <source id="normals"><float_array>9 9 9</float_array></source>
        <source id="points"><float_array>0 0 0 1 0 0
        0 2 0 0 0 3</float_array>
        <technique_common><accessor count="4" stride="3"/></technique_common></source>
        <vertices><input semantic="POSITION" source="#points"/></vertices>
        </mesh></geometry></library_geometries>
        <library_nodes><node id="shared"><instance_geometry url="#part"/></node></library_nodes>
        <library_visual_scenes><visual_scene id="s">NODES</visual_scene></library_visual_scenes>
        <scene><instance_visual_scene url="#s"/></scene>
        </COLLADA>
        """
        .replace("METRES", metres)
        .replace("NODES", nodes);
  }
}
