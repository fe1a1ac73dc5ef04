package prehend.core.model;

import java.util.List;
import java.util.function.Supplier;
import prehend.core.geometry.Solid;

/** A rigid part of a robot. */
public final class Link {
  private final String name;
  private final Inertia inertia;
  private final Supplier<List<Solid>> solids;

  /** The supplier is asked only when shapes are needed, so a missing mesh matters only then. */
  public Link(String name, Inertia inertia, Supplier<List<Solid>> solids) {
    this.name = name;
    this.inertia = inertia;
    this.solids = solids;
  }

  public String name() {
    return name;
  }

  public Inertia inertia() {
    return inertia;
  }

  /** The collision shapes in the link's frame. A missing or broken mesh is an input error here. */
  public List<Solid> solids() {
    return solids.get();
  }

  Link renamed(String newName) {
    return new Link(newName, inertia, solids);
  }
}
