package prehend.core.internal.xml;

import java.util.Locale;
import prehend.core.io.InputException;

/** Recognises xacro by its macros, since an expanded file often keeps the name and namespace. */
public final class Xacro {
  private Xacro() {}

  /** Refuses a file that holds macros; {@code kind} is "urdf" or "srdf". */
  public static void refuseMacros(XmlElement robot, String kind) {
    for (XmlElement element : robot.tree().toList()) {
      if (element.name().startsWith("xacro:")) {
        throw unexpanded(element, "<" + element.name() + ">", kind);
      }
    }
  }

  /** An attribute that must be there, and must hold no expression. */
  public static String plain(XmlElement element, String attribute) {
    String value = element.requiredAttribute(attribute);
    if (value.contains("${") || value.contains("$(")) {
      throw unexpanded(element, "\"" + value + "\"", "urdf");
    }
    return value;
  }

  private static InputException unexpanded(XmlElement element, String what, String kind) {
    return element.error(
        what + " is xacro, not plain " + kind.toUpperCase(Locale.ROOT),
        "Expand the file with: xacro \""
            + element.file()
            + "\" -o expanded."
            + kind
            + " (xacro comes with ROS, or from: pip install xacro)");
  }
}
