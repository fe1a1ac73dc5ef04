package prehend.hardware;

import prehend.core.io.DataNode;

/** Makes devices of one kind from their entries in a robot file. It is found as a service. */
public interface Driver {
  /** The value of {@code driver} in a robot file. */
  String name();

  /** Checks an entry and returns its device. It connects to nothing. */
  Device create(DataNode entry, Rig rig);
}
