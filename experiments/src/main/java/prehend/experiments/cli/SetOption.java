package prehend.experiments.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import prehend.core.io.InputException;
import prehend.core.settings.Setting;
import prehend.core.settings.Settings;

/** The repeatable {@code --set} option, as a mixin. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a setting; repeat for more. An unknown key lists the known ones.")
  List<String> pairs = new ArrayList<>();

  /** The checked settings, which may be those of several lists. */
  @SafeVarargs
  final Settings of(List<? extends Setting<?>>... known) {
    List<Setting<?>> all = new ArrayList<>();
    for (List<? extends Setting<?>> some : known) {
      all.addAll(some);
    }
    return Settings.of(all, given());
  }

  /** What was typed, not yet checked; of two values for one key the later counts. */
  Map<String, String> given() {
    Map<String, String> given = new LinkedHashMap<>();
    for (String pair : pairs) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new InputException("cannot read --set \"" + pair + "\"", "Write --set KEY=VALUE");
      }
      given.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return given;
  }
}
