package prehend.control.collision;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prehend.control.collision.Owner.Kind;
import prehend.core.geometry.Solid;
import prehend.core.io.InputException;
import prehend.core.io.Names;
import prehend.core.model.Link;
import prehend.core.model.RobotModel;

/**
 * A robot, what it holds, what stands around it, and which pairs of these must stay apart.
 * Immutable, and shared between threads. The world is the frame of the robot's root link.
 *
 * <p>Left out by themselves are things that cannot move relative to each other, and the links of
 * neighbouring rigid bodies, looking through bodies that have no shape. An attached object is
 * tested against every link but those of its own rigid body, so ignore the fingers that hold it.
 */
public final class CollisionScene {
  private final RobotModel model;
  private final List<Cluster> clusters;
  private final List<Cluster.Pair> clusterPairs;
  private final int pairCount;

  private CollisionScene(RobotModel model, Clustering clustering) {
    this.model = model;
    clusters = clustering.clusters();
    clusterPairs = clustering.pairs();
    pairCount = clustering.pairCount();
  }

  public static Builder builder(RobotModel model) {
    return new Builder(model);
  }

  public RobotModel model() {
    return model;
  }

  /** The number of pairs of solids that are tested; {@link Proximities#pair} is below it. */
  int pairCount() {
    return pairCount;
  }

  List<Cluster> clusters() {
    return clusters;
  }

  List<Cluster.Pair> clusterPairs() {
    return clusterPairs;
  }

  /** Collects a scene. Giving a name again adds another solid to the same thing. */
  public static final class Builder {
    private final RobotModel model;
    private final Map<String, Owner> owners = new LinkedHashMap<>();
    private final Set<NamePair> ignored = new LinkedHashSet<>();
    private boolean strict;

    private Builder(RobotModel model) {
      this.model = model;
      for (Link link : model.links()) {
        owners.put(link.name(), new Owner(link.name(), Kind.LINK, owners.size(), link.solids()));
      }
    }

    /** Adds a solid that stands still. */
    public Builder obstacle(String name, Solid inWorld) {
      return add(name, Kind.OBSTACLE, 0, inWorld);
    }

    /** Adds a solid that moves with a link, such as a held object. */
    public Builder attach(String name, String link, Solid inLink) {
      return add(name, Kind.ATTACHED, model.linkIndex(link), inLink);
    }

    /** Lets two links, obstacles or attached objects touch. */
    public Builder ignore(String a, String b) {
      ignored.add(new NamePair(a, b));
      return this;
    }

    /** Lets each of these pairs touch; see {@link SelfPairs}. */
    public Builder ignore(Collection<NamePair> pairs) {
      ignored.addAll(pairs);
      return this;
    }

    /**
     * Leaves out less by itself, for a robot whose harmless pairs are all listed, as in an SRDF.
     * Only a link and the next one with a shape are neighbours, not their whole rigid bodies, and
     * the robot's base is tested against obstacles.
     */
    public Builder strict() {
      strict = true;
      return this;
    }

    /** The scene. An ignored name that belongs to nothing is an input error. */
    public CollisionScene build() {
      for (NamePair pair : ignored) {
        for (String name : List.of(pair.first(), pair.second())) {
          if (!owners.containsKey(name)) {
            throw Names.unknown("link or object", name, owners.keySet());
          }
        }
      }
      List<Owner> obstaclesFirst = new ArrayList<>();
      owners.values().stream().filter(o -> o.kind() == Kind.OBSTACLE).forEach(obstaclesFirst::add);
      owners.values().stream().filter(o -> o.kind() != Kind.OBSTACLE).forEach(obstaclesFirst::add);
      return new CollisionScene(model, new Clustering(model, obstaclesFirst, ignored, strict));
    }

    private Builder add(String name, Kind kind, int link, Solid solid) {
      // A link without a shape is only a frame, so an object may have its name.
      owners.computeIfPresent(name, (key, known) -> known.solids().isEmpty() ? null : known);
      Owner owner =
          owners.computeIfAbsent(name, key -> new Owner(name, kind, link, new ArrayList<>()));
      if (owner.kind() != kind || owner.link() != link) {
        throw new InputException(
            "\"" + name + "\" already names a link or another object", "Give each its own name");
      }
      owner.solids().add(solid);
      return this;
    }
  }
}
