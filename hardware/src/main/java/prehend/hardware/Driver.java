package prehend.hardware;

import prehend.core.Extension;
import prehend.core.io.DataNode;

/**
 * Makes devices of one kind from their entries in a robot file. They name it under {@code driver}.
 */
public interface Driver extends Extension {
  /** Checks an entry and returns its device. It connects to nothing. */
  Device create(DataNode entry, Rig rig);
}
