package prehend.hardware.internal.ros;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import prehend.core.robot.Command;
import prehend.core.robot.JointGroup;
import prehend.core.robot.Observation;
import prehend.core.robot.RobotFault;
import prehend.core.robot.Sensor;
import prehend.hardware.Device;
import prehend.hardware.Pulse;
import prehend.hardware.Rig;
import prehend.hardware.internal.Threads;

/** The controllers and sensors behind one rosbridge. A thread of its own sends the commands. */
final class RosRobot implements Device {
  /** Without joints, the answers to pings are its pulse. It expects one this often [s]. */
  static final double PING_PULSE = 0.5;

  private static final int PING_MILLIS = 100;
  private static final double FIRST_ANSWER = 2;

  private final Bridges bridges;
  private final JointStates states;
  private final Controller[] controllers;
  private final Feed[] feeds;
  private final Optional<String> runningTopic;
  private final Observation now;
  private final Semaphore news = new Semaphore(0);
  private volatile boolean running = true;
  private long pingedAt;

  /** The topic, if there is one, says whether the robot takes commands. */
  RosRobot(
      Rig rig,
      Bridges bridges,
      JointStates states,
      List<Controller> controllers,
      List<Feed> feeds,
      Optional<String> runningTopic) {
    this.bridges = bridges;
    this.states = states;
    this.controllers = controllers.toArray(Controller[]::new);
    this.feeds = feeds.toArray(Feed[]::new);
    this.runningTopic = runningTopic;
    now = new Observation(rig.catalogue());
  }

  @Override
  public Pulse pulse() {
    return bridges.pulse();
  }

  @Override
  public List<JointGroup> groups() {
    return Arrays.stream(controllers).map(Controller::group).toList();
  }

  @Override
  public List<Sensor> sensors() {
    return Arrays.stream(feeds).map(Feed::sensor).toList();
  }

  @Override
  public void connect() {
    bridges.stream().open();
    runningTopic.ifPresent(
        topic -> {
          bridges.stream().onMessage(topic, message -> running = message.path("data").asBoolean());
          bridges.stream().subscribe(topic, BoolForm.TYPE);
        });
    Arrays.stream(controllers).forEach(Controller::connect);
    Arrays.stream(feeds).forEach(Feed::connect);
    states.connect();
    pingedAt = System.nanoTime();
    Threads.repeat(pulse(), this::serve);
    try {
      states.awaitFirst();
      Arrays.stream(feeds).forEach(Feed::awaitFirst);
    } catch (RobotFault silence) {
      pulse().check();
      throw silence;
    }
    pulse().awaitFirst(FIRST_ANSWER, "Check that it is rosbridge that listens there");
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    runningTopic.ifPresent(topic -> facts.put("running", String.valueOf(running)));
    int unreadable = bridges.all().stream().mapToInt(Bridge::unreadable).sum();
    facts.put("unreadable messages", String.valueOf(unreadable));
    return facts;
  }

  @Override
  public void enable(Observation observation) {
    requireRunning();
    Arrays.stream(controllers).forEach(controller -> controller.enable(observation));
  }

  @Override
  public void read(Observation observation) {
    pulse().check();
    states.read(observation);
    System.arraycopy(observation.positions(), 0, now.positions(), 0, now.positions().length);
    System.arraycopy(observation.velocities(), 0, now.velocities(), 0, now.velocities().length);
    for (Feed feed : feeds) {
      feed.read(observation);
    }
  }

  @Override
  public void write(Command command) {
    requireRunning();
    for (Controller controller : controllers) {
      controller.write(command, now);
    }
    for (Feed feed : feeds) {
      feed.write(command);
    }
    news.release();
  }

  @Override
  public synchronized void stop() {
    for (Controller controller : controllers) {
      try {
        controller.stop();
        controller.flush();
      } catch (RobotFault linkLost) {
        // Only the robot's own time-out can stop this controller now.
      }
    }
  }

  @Override
  public void close() {
    pulse().fail("it has been closed");
    bridges.all().forEach(Bridge::close);
  }

  private void requireRunning() {
    if (!running) {
      throw pulse()
          .fail(
              runningTopic.orElseThrow()
                  + " says that it takes no commands, as after a protective stop. Release it at the robot");
    }
  }

  private void serve() throws IOException {
    try {
      if (news.tryAcquire(PING_MILLIS, TimeUnit.MILLISECONDS)) {
        news.drainPermits();
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException("the program was interrupted");
    }
    pulse().check();
    flush();
    if (System.nanoTime() - pingedAt >= PING_MILLIS * 1_000_000L) {
      pingedAt = System.nanoTime();
      bridges.stream().ping(states.isEmpty() ? pulse()::beat : () -> {});
    }
  }

  private synchronized void flush() {
    Arrays.stream(controllers).forEach(Controller::flush);
    Arrays.stream(feeds).forEach(Feed::flush);
  }
}
