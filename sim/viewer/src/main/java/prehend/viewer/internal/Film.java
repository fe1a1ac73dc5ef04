package prehend.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import prehend.core.internal.log.Scenery.Prop;
import prehend.core.robot.RobotDescription;

/** All that has been seen of a run. One thread adds to it while another reads. */
final class Film {
  /**
   * At this length the older frames are thinned out, so that a run of any length fits in memory.
   */
  static final int MOST_FRAMES = 12_000;

  /** Thinning spares this many of the newest, which a live window is about to show. */
  private static final int SPARED = 200;

  final RobotDescription robot;
  final List<Prop> props;
  final List<Pad> pads;
  private final List<Note> notes = new ArrayList<>();
  private List<Frame> frames = new ArrayList<>();

  /** An event, or a line that the program told; the kind is the event's type or the line's verb. */
  record Note(double time, String kind, String text) {
    boolean isSkill() {
      return kind.equals("skill");
    }

    boolean isTrouble() {
      return List.of("anomaly", "halt", "fault", "fail").contains(kind);
    }
  }

  Film(RobotDescription robot, List<Prop> props) {
    this.robot = robot;
    this.props = props;
    pads = Pad.of(robot);
  }

  /** A frame that is no later than the last takes its place. */
  synchronized void add(Frame frame) {
    if (!frames.isEmpty() && frame.time() <= end()) {
      frames.remove(frames.size() - 1);
    }
    frames.add(frame);
    if (frames.size() >= MOST_FRAMES) {
      thinOut();
    }
  }

  synchronized void add(Note note) {
    notes.add(note);
  }

  synchronized boolean isEmpty() {
    return frames.isEmpty();
  }

  synchronized double start() {
    return frames.isEmpty() ? 0 : frames.get(0).time();
  }

  synchronized double end() {
    return frames.isEmpty() ? 0 : frames.get(frames.size() - 1).time();
  }

  synchronized List<Note> notes() {
    return List.copyOf(notes);
  }

  /** The moment at a time [s], or the nearest one. The film must not be empty. */
  synchronized Frame at(double time) {
    int index = indexAt(time);
    Frame before = frames.get(index);
    return index + 1 == frames.size() || time <= before.time()
        ? before
        : before.towards(frames.get(index + 1), time);
  }

  /** The frames that are on show from one time to another [s]. */
  synchronized List<Frame> between(double from, double to) {
    return List.copyOf(frames.subList(indexAt(from), indexAt(to) + 1));
  }

  /** The time of the last frame before a time [s], or the start. */
  synchronized double before(double time) {
    return frames.get(indexAt(Math.nextDown(time))).time();
  }

  /** The time of the first frame after a time [s], if there is one yet. */
  synchronized OptionalDouble after(double time) {
    int next = indexAt(time) + 1;
    return next < frames.size()
        ? OptionalDouble.of(frames.get(next).time())
        : OptionalDouble.empty();
  }

  /** The place among the props of a link or an object, or -1. */
  int indexOf(String name, boolean isLink) {
    for (int i = 0; i < props.size(); i++) {
      if (props.get(i).isLink() == isLink && props.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private int indexAt(double time) {
    int low = 0;
    int high = frames.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (frames.get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private void thinOut() {
    double spacing = 2 * (end() - start()) / MOST_FRAMES;
    List<Frame> kept = new ArrayList<>();
    double due = start();
    for (int i = 0; i < frames.size(); i++) {
      if (frames.get(i).time() >= due || i >= frames.size() - SPARED) {
        kept.add(frames.get(i));
        due = frames.get(i).time() + spacing;
      }
    }
    frames = kept;
  }
}
