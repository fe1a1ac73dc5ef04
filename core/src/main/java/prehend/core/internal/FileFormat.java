package prehend.core.internal;

import java.util.List;
import java.util.function.BiFunction;
import prehend.core.io.DataNode;
import prehend.core.io.InputException;

/**
 * The name and version that a kind of file carries, and the refusal of any other.
 *
 * @param name such as "prehend-robot"
 * @param version the version that is written, and the newest that is read
 */
public record FileFormat(String name, int version) {

  /**
   * Refuses YAML or JSON whose {@code format} or {@code version}, if given, is not this one. Call
   * it before any other check, since a newer file may have other keys.
   */
  public DataNode require(DataNode root) {
    for (DataNode format : under("format", root)) {
      if (!format.text().equalsIgnoreCase(name)) {
        throw format.error(
            "this is a " + Texts.brief(format.text()) + " file, not " + name,
            "Give a " + name + " file");
      }
    }
    under("version", root).forEach(found -> requireVersion(found.text(), found::error));
    return root;
  }

  /** Refuses a version that is not read, with an error made of the problem and the remedy. */
  public void requireVersion(String found, BiFunction<String, String, InputException> error) {
    double number = found.matches("\\d{1,9}(\\.0+)?") ? Double.parseDouble(found) : 0;
    if (number < 1 || number > version) {
      throw error.apply(
          "this is version " + Texts.brief(found) + " of " + name,
          "This Prehend reads up to version " + version + "; a newer file needs a newer Prehend");
    }
  }

  private static List<DataNode> under(String key, DataNode root) {
    return root.keys().stream()
        .filter(key::equalsIgnoreCase)
        .flatMap(written -> root.find(written).stream())
        .toList();
  }
}
