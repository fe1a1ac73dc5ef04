package prehend.learning.logic;

import java.util.List;

/** A ground action, such as {@code grab(a)}: its name and the names of its objects. */
public record Action(String name, List<String> arguments) {
  public Action {
    arguments = List.copyOf(arguments);
  }

  /** Such as {@code Action.of("puton", "b")}. */
  public static Action of(String name, String... arguments) {
    return new Action(name, List.of(arguments));
  }

  @Override
  public String toString() {
    return name + "(" + String.join(", ", arguments) + ")";
  }
}
