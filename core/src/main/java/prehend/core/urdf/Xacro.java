package prehend.core.urdf;

import prehend.core.io.InputException;
import prehend.core.xml.XmlElement;

/** Recognises xacro by its macros, since an expanded file often keeps the name and namespace. */
final class Xacro {
  private Xacro() {}

  static void refuseMacros(XmlElement robot) {
    for (XmlElement element : robot.tree().toList()) {
      if (element.name().startsWith("xacro:")) {
        throw unexpanded(element, "<" + element.name() + ">");
      }
    }
  }

  /** An attribute that must be there, and must hold no expression. */
  static String plain(XmlElement element, String attribute) {
    String value = element.requiredAttribute(attribute);
    if (value.contains("${") || value.contains("$(")) {
      throw unexpanded(element, "\"" + value + "\"");
    }
    return value;
  }

  private static InputException unexpanded(XmlElement element, String what) {
    return element.error(
        what + " is xacro, not plain URDF",
        "Expand the file with: xacro \""
            + element.file()
            + "\" -o expanded.urdf (xacro comes with ROS, or from: pip install xacro)");
  }
}
