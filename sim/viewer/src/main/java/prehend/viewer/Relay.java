package prehend.viewer;

import java.util.List;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Vec3;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;

/** Passes what a journal says to whichever run is being filmed. */
final class Relay implements Journal.Listener {
  private Journal.Listener target = event -> {};

  void to(Journal.Listener listener) {
    target = listener;
  }

  @Override
  public void event(Event event) {
    target.event(event);
  }

  @Override
  public void told(double time, String verb, String text) {
    target.told(time, verb, text);
  }

  @Override
  public void planned(double time, List<Vec3> path) {
    target.planned(time, path);
  }

  @Override
  public void perceived(double time, String object, Pose worldFromObject) {
    target.perceived(time, object, worldFromObject);
  }

  @Override
  public void watched(double time, double value, double threshold) {
    target.watched(time, value, threshold);
  }
}
