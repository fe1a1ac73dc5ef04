package prehend.core.mesh;

import com.github.quickhull3d.QuickHull3D;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Vector;

/**
 * The library's hull, bit for bit. Its last step removes the discarded faces from a vector one by
 * one, which takes quadratic time; here it removes them from a linked list.
 */
@SuppressWarnings({"JdkObsolete", "unchecked", "serial"})
final class DenseQuickHull extends QuickHull3D {
  @Override
  protected void reindexFacesAndVertices() {
    List<Object> kept = new LinkedList<>(faces);
    faces =
        new Vector<>() {
          @Override
          public synchronized Iterator<Object> iterator() {
            return kept.iterator();
          }
        };
    super.reindexFacesAndVertices();
    faces = new Vector<>(kept);
  }
}
