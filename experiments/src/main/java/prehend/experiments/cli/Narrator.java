package prehend.experiments.cli;

import prehend.core.internal.Texts;
import prehend.core.skill.Event;
import prehend.core.skill.Journal;

/** Tells a person what the robot sees, plans and does, a line each. */
final class Narrator implements Journal.Listener {
  private final Console console;

  Narrator(Console console) {
    this.console = console;
  }

  @Override
  public void event(Event event) {
    told(
        event.time(),
        event.type() == Event.Type.SKILL ? "do" : Texts.word(event.type()),
        event.text());
  }

  @Override
  public void told(double time, String verb, String text) {
    console.say(Console.format("%7.2f s  %-7s %s", time, verb, text));
  }
}
