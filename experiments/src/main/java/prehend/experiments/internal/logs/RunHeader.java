package prehend.experiments.internal.logs;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import prehend.core.internal.log.RunLog;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Json;
import prehend.experiments.internal.trial.Provenance;
import prehend.experiments.internal.trial.Setup;

/** What a run's log says it is a log of. */
public record RunHeader(Setup setup, long seed, Provenance provenance) {
  /** A few words that tell this run from others. */
  public String title() {
    return setup.world() + " on " + setup.robot() + ", seed " + seed;
  }

  /** That of a log which {@code run} wrote; {@code path} names it in messages. */
  public static RunHeader of(RunLog log, Path path) {
    try {
      return Json.readWhole(log.about(), RunHeader.class);
    } catch (JsonProcessingException e) {
      throw new InputException(
          path, "this log does not say what was run", "Name one that \"prehend run --out\" wrote");
    }
  }
}
