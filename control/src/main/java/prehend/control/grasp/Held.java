package prehend.control.grasp;

import prehend.core.geometry.Pose;
import prehend.core.geometry.Solid;
import prehend.core.geometry.Vec3;

/** An item in the hand, or about to be. */
record Held(String name, Solid inPalm, Grip grip) {
  Pose palmFromItem() {
    return inPalm.ownerFromShape();
  }

  Held centredAt(Vec3 inPalmFrame) {
    Pose moved = new Pose(inPalmFrame, palmFromItem().orientation());
    return new Held(name, new Solid(inPalm.shape(), moved), grip);
  }
}
