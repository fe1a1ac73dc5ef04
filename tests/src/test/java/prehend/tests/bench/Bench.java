package prehend.tests.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.opentest4j.TestAbortedException;

/** The program behind {@code tests/bench}, which describes its arguments. */
public final class Bench {
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final ArrayNode rows = json.putArray("rows");
  private final List<String> wanted;
  private boolean failed;

  private Bench(List<String> wanted) {
    this.wanted = wanted;
  }

  public static void main(String[] arguments) {
    List<String> names = new ArrayList<>(List.of(arguments));
    boolean asJson = names.removeIf("--json"::equals);
    Bench bench = new Bench(names);
    String tables = bench.peers();
    System.out.print(asJson ? bench.json + "\n" : tables);
    System.exit(bench.failed ? 1 : 0);
  }

  private String peers() {
    List<Row> all =
        List.of(
            new PhysicsRow(),
            new AicoRow(),
            new MotionRow(),
            new KinematicsRow(),
            new GmmRow(),
            new DtwRow());
    requireKnown(all.stream().map(row -> row.heading().name()).toList());
    Markdown times = new Markdown("name", "work", "Prehend", "peer", "ratio", "target");
    Markdown checks = new Markdown("name", "peer, at its fastest setting", "answers");
    for (Row row : all) {
      attempt(row.heading().name(), () -> add(row.heading(), row.measure(), times, checks));
    }
    return times + "\n" + checks;
  }

  private void add(Row.Heading heading, Row.Result result, Markdown times, Markdown checks) {
    double ratio = result.ours() / result.peer();
    String name = "`" + heading.name() + "`";
    times.row(
        name,
        heading.work(),
        Markdown.time(result.ours()),
        Markdown.time(result.peer()),
        Markdown.digits(ratio),
        Markdown.digits(heading.target()) + verdict(ratio <= heading.target()));
    checks.row(name, heading.peerName() + " (" + result.setting() + ")", result.agreement());
    rows.addObject()
        .put("name", heading.name())
        .put("ours", result.ours())
        .put("peer", result.peer())
        .put("peerName", heading.peerName())
        .put("peerSetting", result.setting())
        .put("agreement", result.agreement())
        .put("target", heading.target());
  }

  /** One row's trouble does not cost the others. */
  private void attempt(String name, Runnable measurement) {
    if (!wanted.isEmpty() && !wanted.contains(name)) {
      return;
    }
    System.err.println(name);
    try {
      measurement.run();
    } catch (TestAbortedException missing) {
      System.err.println("  skipped, " + missing.getMessage() + ". Set PREHEND_DATA.");
    } catch (RuntimeException | AssertionError failure) {
      failure.printStackTrace();
      failed = true;
    }
  }

  private void requireKnown(List<String> known) {
    for (String name : wanted) {
      if (!known.contains(name)) {
        System.err.println("bench: no row is named " + name + ". Choose from " + known + ".");
        System.exit(2);
      }
    }
  }

  private static String verdict(boolean met) {
    return met ? ", met" : ", **missed**";
  }
}
