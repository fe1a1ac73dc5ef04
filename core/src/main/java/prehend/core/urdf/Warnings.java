package prehend.core.urdf;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import prehend.core.internal.xml.XmlElement;

/** Reports each kind of doubt once, where it first arises. */
final class Warnings {
  private static final int MOST = 50;

  private final Consumer<String> listener;
  private final Set<String> reported = new HashSet<>();

  Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  synchronized void add(XmlElement element, String text) {
    if (reported.size() < MOST && reported.add(text)) {
      listener.accept(element.file() + ":" + element.line() + ": " + text);
    }
  }
}
