package prehend.control.collision;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import prehend.control.collision.Owner.Kind;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.model.Kinematics;
import prehend.core.model.RobotModel;

/** Decides which owners are tested against which, and gathers those that are alike in one tree. */
final class Clustering {
  private final RobotModel model;
  private final Set<NamePair> ignored;
  private final boolean strict;
  private final BitSet shapedBodies = new BitSet();
  private final List<Cluster> clusters = new ArrayList<>();
  private final List<Cluster.Pair> pairs = new ArrayList<>();
  private int pairCount;

  Clustering(RobotModel model, List<Owner> all, Set<NamePair> ignored, boolean strict) {
    this.model = model;
    this.ignored = ignored;
    this.strict = strict;
    List<Owner> owners = all.stream().filter(owner -> !owner.solids().isEmpty()).toList();
    owners.stream()
        .filter(owner -> owner.kind() == Kind.LINK)
        .forEach(owner -> shapedBodies.set(model.bodyOf(owner.link())));
    List<List<Owner>> groups = alike(owners);
    Kinematics atZero = new Kinematics(model);
    groups.forEach(group -> clusters.add(cluster(group, atZero)));
    // The tips come first: they are the likeliest to collide, which ends a yes-or-no query.
    for (int later = groups.size() - 1; later >= 0; later--) {
      for (int earlier = 0; earlier < later; earlier++) {
        if (matters(groups.get(later).get(0), groups.get(earlier).get(0))) {
          addPair(later, earlier);
        }
      }
    }
  }

  List<Cluster> clusters() {
    return List.copyOf(clusters);
  }

  List<Cluster.Pair> pairs() {
    return List.copyOf(pairs);
  }

  int pairCount() {
    return pairCount;
  }

  private void addPair(int first, int second) {
    pairs.add(new Cluster.Pair(first, second, pairCount));
    int solidPairs =
        Math.multiplyExact(
            clusters.get(first).owners().size(), clusters.get(second).owners().size());
    pairCount = Math.addExact(pairCount, solidPairs);
  }

  private List<List<Owner>> alike(List<Owner> owners) {
    record Likeness(int body, BitSet partners) {}
    Map<Likeness, List<Owner>> groups = new LinkedHashMap<>();
    for (Owner owner : owners) {
      BitSet partners = new BitSet();
      for (int other = 0; other < owners.size(); other++) {
        partners.set(other, matters(owner, owners.get(other)));
      }
      if (!partners.isEmpty()) {
        Likeness likeness = new Likeness(model.bodyOf(owner.link()), partners);
        groups.computeIfAbsent(likeness, key -> new ArrayList<>()).add(owner);
      }
    }
    return List.copyOf(groups.values());
  }

  private Cluster cluster(List<Owner> group, Kinematics atZero) {
    int body = model.bodyOf(group.get(0).link());
    List<Bound> leaves = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Owner owner : group) {
      Pose bodyFromLink = atZero.pose(body).inverse().times(atZero.pose(owner.link()));
      for (Solid solid : owner.solids()) {
        leaves.add(Bound.leaf(solid.in(bodyFromLink), leaves.size()));
        names.add(owner.name());
      }
    }
    return new Cluster(body, Bound.around(leaves, body == 0), List.copyOf(names));
  }

  private boolean matters(Owner a, Owner b) {
    if (model.bodyOf(a.link()) == model.bodyOf(b.link())) {
      boolean baseAndObstacle = (a.kind() == Kind.OBSTACLE) != (b.kind() == Kind.OBSTACLE);
      if (!strict || !baseAndObstacle) {
        return false;
      }
    } else if (a.kind() == Kind.LINK
        && b.kind() == Kind.LINK
        && (carries(a.link(), b.link()) || carries(b.link(), a.link()))) {
      return false;
    }
    return ignored.isEmpty() || !ignored.contains(new NamePair(a.name(), b.name()));
  }

  /** Whether one link is the nearest thing with a shape on another's way to the root. */
  private boolean carries(int upper, int lower) {
    if (strict) {
      int link = model.parent(lower);
      while (link >= 0 && model.links().get(link).solids().isEmpty()) {
        link = model.parent(link);
      }
      return link == upper;
    }
    int link = model.parent(model.bodyOf(lower));
    while (link >= 0 && !shapedBodies.get(model.bodyOf(link))) {
      link = model.parent(model.bodyOf(link));
    }
    return link >= 0 && model.bodyOf(link) == model.bodyOf(upper);
  }
}
