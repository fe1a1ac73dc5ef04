package prehend.experiments.internal.logs;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import prehend.core.io.InputException;
import prehend.experiments.internal.format.Json;

/** How a run ended, as its log has it. Success is null on a real robot. */
@JsonIgnoreProperties(ignoreUnknown = true)
public record LoggedResult(
    @Nullable Boolean success,
    boolean completed,
    String reason,
    Map<String, @Nullable Double> metrics) {

  public LoggedResult {
    Objects.requireNonNull(reason);
    Objects.requireNonNull(metrics);
  }

  /** Reads the text of a log's last entry. */
  public static LoggedResult read(String json, Path log) {
    try {
      return Json.read(json, LoggedResult.class);
    } catch (JsonProcessingException e) {
      throw new InputException(
          log, "this log's result cannot be read", "Name one that \"prehend run --out\" wrote");
    }
  }

  public boolean passed() {
    return success == null ? completed : success;
  }

  public String word() {
    if (success == null) {
      return completed ? "Completed" : "Not completed";
    }
    return success ? "Success" : "Failure";
  }

  /** Whose word it is. */
  public String source() {
    if (success == null) {
      return "A real robot has no referee, so this is the program's own claim.";
    }
    if (success == completed) {
      return "The referee judged from the true state, and the program agrees.";
    }
    return success
        ? "The program stopped without completing, and the referee found that a success."
        : "A false claim: the program reported a success that the referee did not see.";
  }
}
