package prehend.tests.bench;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code tests/bench} measures and prints by default. */
final class PeerTables implements Tables {
  private final ArrayNode json;
  private final Markdown times = new Markdown("name", "work", "Prehend", "peer", "ratio", "target");
  private final Markdown checks = new Markdown("name", "peer, at its fastest setting", "answers");

  PeerTables(ArrayNode json) {
    this.json = json;
  }

  @Override
  public Map<String, Runnable> rows() {
    Map<String, Runnable> rows = new LinkedHashMap<>();
    List.<Row>of(
            new PhysicsRow(),
            new AicoRow(),
            new MotionRow(),
            new KinematicsRow(),
            new GmmRow(),
            new DtwRow())
        .forEach(row -> rows.put(row.heading().name(), () -> add(row.heading(), row.measure())));
    return rows;
  }

  @Override
  public List<Markdown> tables() {
    return List.of(times, checks);
  }

  private void add(Row.Heading heading, Row.Result result) {
    double ratio = result.ours() / result.peer();
    String name = "`" + heading.name() + "`";
    times.row(
        name,
        heading.work(),
        Markdown.time(result.ours()),
        Markdown.time(result.peer()),
        Markdown.digits(ratio),
        Markdown.digits(heading.target()) + Markdown.verdict(ratio <= heading.target()));
    checks.row(name, heading.peerName() + " (" + result.setting() + ")", result.agreement());
    json.addObject()
        .put("name", heading.name())
        .put("ours", result.ours())
        .put("peer", result.peer())
        .put("peerName", heading.peerName())
        .put("peerSetting", result.setting())
        .put("agreement", result.agreement())
        .put("target", heading.target());
  }
}
