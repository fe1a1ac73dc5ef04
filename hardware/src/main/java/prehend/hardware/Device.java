package prehend.hardware;

import java.util.List;
import java.util.Map;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.Sensor;

/**
 * An arm, a hand or a sensor at the end of a link. Its own threads do the waiting: {@link #read}
 * and {@link #write} neither block nor allocate, and one thread at a time calls them. Whatever goes
 * wrong is a {@code RobotFault} that names the device and the cause.
 */
public interface Device extends AutoCloseable {
  /** The arrivals of its state, under a name such as "UR arm at 10.0.0.2". */
  Pulse pulse();

  /** The joints that it drives. */
  List<JointGroup> groups();

  List<Sensor> sensors();

  /** Opens the link, starts the stream of states and moves nothing. Gives up within seconds. */
  void connect();

  /** What it has said about itself, such as its firmware, in the order to show. */
  Map<String, String> facts();

  /** Readies it to move, starting from where it is. */
  void enable(Observation now);

  /** Copies its newest state into an observation. */
  void read(Observation observation);

  /** Sends its joints' part of a command; under HOLD a joint stays, and a hand keeps its grip. */
  void write(Command command);

  /** Comes to rest and keeps any grip, as far as the link allows. It never throws. */
  void stop();

  /** It never throws, and may be called unconnected. */
  @Override
  void close();
}
