package prehend.tests.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.opentest4j.TestAbortedException;

/** The program behind {@code tests/bench}, which describes its arguments. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    List<String> names = new ArrayList<>(List.of(arguments));
    boolean asJson = names.removeIf("--json"::equals);
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode entries = json.putArray("rows");
    Tables tables =
        names.removeIf("--speeds"::equals) ? new SpeedTables(entries) : new PeerTables(entries);
    Map<String, Runnable> rows = tables.rows();
    for (String name : names) {
      if (!rows.containsKey(name)) {
        System.err.println("bench: no row is named " + name + ". Choose from " + rows.keySet());
        System.exit(2);
      }
    }
    boolean measured = true;
    for (String name : names.isEmpty() ? rows.keySet() : names) {
      measured &= attempt(name, rows.get(name));
    }
    if (asJson) {
      System.out.println(json);
    } else {
      tables.tables().stream().filter(Markdown::hasRows).forEach(System.out::println);
    }
    System.exit(measured ? 0 : 1);
  }

  /** One row's trouble does not cost the others. */
  private static boolean attempt(String name, Runnable row) {
    System.err.println(name);
    try {
      row.run();
    } catch (TestAbortedException missing) {
      System.err.println("  skipped, " + missing.getMessage() + ". Set PREHEND_DATA.");
    } catch (RuntimeException | AssertionError failure) {
      failure.printStackTrace();
      return false;
    }
    return true;
  }
}
