package prehend.hardware.internal;

import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import prehend.core.geometry.Pose;
import prehend.core.geometry.Rotation;
import prehend.core.geometry.Vec3;
import prehend.core.io.DataNode;

/** Reads the optional, bounded values of a robot file. */
public final class Entries {
  private Entries() {}

  public static double number(
      DataNode entry, String key, double byDefault, double least, double most) {
    double value = entry.find(key).map(DataNode::number).orElse(byDefault);
    if (entry.find(key).isPresent() && (value < least || value > most)) {
      throw entry
          .get(key)
          .error(
              key + " cannot be " + plain(value),
              "Give a number from " + plain(least) + " to " + plain(most));
    }
    return value;
  }

  public static int integer(DataNode entry, String key, int byDefault, int least, int most) {
    number(entry, key, byDefault, least, most);
    return entry.find(key).map(DataNode::integer).orElse(byDefault);
  }

  public static int port(DataNode entry, String key, int byDefault) {
    return integer(entry, key, byDefault, 1, 65535);
  }

  /** A host name or an IP address, and nothing that a URL or a script could read as more. */
  public static String host(DataNode entry) {
    DataNode host = entry.get("host");
    if (!host.text().matches("[\\w.-]{1,253}|[0-9a-fA-F]*:[0-9a-fA-F]*:[0-9a-fA-F:.]*")) {
      throw host.error(
          "\"" + host.text() + "\" is no host name or IP address",
          "Give the address alone; a port has a key of its own");
    }
    return host.text();
  }

  /** A number in plain decimals, the same in every locale. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A name as YAML reads it back, in quotes where it needs them. */
  public static String quoted(String name) {
    return name.matches("(?!(?i)null$)[A-Za-z_]\\w*") ? name : new TextNode(name).toString();
  }

  /** The pose that the keys xyz [m] and rpy [rad] give, as in URDF. */
  public static Pose pose(DataNode entry) {
    double[] xyz = entry.find("xyz").map(node -> node.numbers(3)).orElse(new double[3]);
    double[] rpy = entry.find("rpy").map(node -> node.numbers(3)).orElse(new double[3]);
    return new Pose(Vec3.of(xyz, 0), Rotation.fromRollPitchYaw(rpy[0], rpy[1], rpy[2]));
  }
}
