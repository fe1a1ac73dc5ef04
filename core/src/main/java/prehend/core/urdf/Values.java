package prehend.core.urdf;

import java.util.Optional;
import java.util.regex.Pattern;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.internal.Texts;
import prehend.core.internal.xml.Xacro;
import prehend.core.internal.xml.XmlElement;

/** The numbers, vectors and poses in a URDF's attributes. */
final class Values {
  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final Pattern SEPARATOR = Pattern.compile(",?[\\s\\h]++");

  /** Far beyond any robot, and small enough that no product of values overflows. */
  private static final double LARGEST = 1e9;

  private Values() {}

  static double number(XmlElement element, String attribute) {
    return numbers(element, attribute, 1)[0];
  }

  static double number(XmlElement element, String attribute, double byDefault) {
    return element.attribute(attribute).isPresent() ? number(element, attribute) : byDefault;
  }

  /** A limit, which unlike other numbers may be huge or infinite; 0 if it is not given. */
  static double bound(XmlElement element, String attribute) {
    String text = element.attribute(attribute).orElse("0");
    if (INFINITY.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double value = Texts.decimal(text);
    return Double.isNaN(value) ? number(element, attribute) : value;
  }

  static Vec3 vector(XmlElement element, String attribute, Vec3 byDefault) {
    return element.attribute(attribute).isPresent()
        ? Vec3.of(numbers(element, attribute, 3), 0)
        : byDefault;
  }

  /** The pose in an element's {@code <origin>}. */
  static Pose origin(XmlElement owner) {
    Optional<XmlElement> origin = owner.child("origin");
    return origin.isEmpty()
        ? Pose.IDENTITY
        : new Pose(vector(origin.get(), "xyz", Vec3.ZERO), orientation(origin.get()));
  }

  static double[] numbers(XmlElement element, String attribute, int count) {
    String text = Xacro.plain(element, attribute);
    String[] words = SEPARATOR.split(text, count + 1);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = words.length == count ? Texts.decimal(words[i]) : Double.NaN;
      if (Double.isNaN(values[i])) {
        throw element.error(
            describe(element, attribute)
                + " is not "
                + (count == 1 ? "a number" : count + " numbers"),
            "Write numbers like 0.25 or -1e-3, with a decimal point, no unit and spaces between");
      }
      if (Math.abs(values[i]) > LARGEST) {
        throw element.error(
            describe(element, attribute) + " is past the limit of 1e9", "Give it in m, kg or rad");
      }
    }
    return values;
  }

  /** An attribute as the file has it, for a message. */
  static String describe(XmlElement element, String attribute) {
    String value = element.attribute(attribute).orElse("");
    return attribute + "=\"" + value + "\" of <" + element.name() + ">";
  }

  private static Rotation orientation(XmlElement origin) {
    if (origin.attribute("quat_xyzw").isEmpty()) {
      Vec3 angles = vector(origin, "rpy", Vec3.ZERO);
      return Rotation.fromRollPitchYaw(angles.x(), angles.y(), angles.z());
    }
    if (origin.attribute("rpy").isPresent()) {
      throw origin.error("<origin> has both rpy and quat_xyzw", "Keep one of them");
    }
    double[] q = numbers(origin, "quat_xyzw", 4);
    if (Math.hypot(Vec3.of(q, 0).norm(), q[3]) < 1 / LARGEST) {
      throw origin.error(describe(origin, "quat_xyzw") + " is zero", "For no turn write 0 0 0 1");
    }
    return new Rotation(q[3], q[0], q[1], q[2]);
  }
}
