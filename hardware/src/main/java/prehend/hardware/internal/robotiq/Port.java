package prehend.hardware.internal.robotiq;

import java.io.IOException;

/** One of the two ways to talk to a gripper. Each call waits for its reply. */
interface Port {
  void open() throws IOException;

  /** Sets or clears the activation bit, with no motion asked for. */
  void activate(boolean active) throws IOException;

  /** Asks for a position at a speed and a force, each from 0 to 255. */
  void move(int position, int speed, int force) throws IOException;

  Status status() throws IOException;

  void close();

  /** The registers gSTA, gFLT and gPO. */
  record Status(int activation, int fault, int position) {}
}
