package prehend.control.collision;

import java.util.List;
import prehend.core.geometry.Solid;

/** A link, obstacle or attached object, with its solids in the frame of a link. */
record Owner(String name, Kind kind, int link, List<Solid> solids) {
  enum Kind {
    LINK,
    ATTACHED,
    OBSTACLE
  }
}
