package prehend.core.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import prehend.core.io.Names;

/** Checked values for a list of settings. Whatever was not given has its default. */
public final class Settings {
  /** Every setting at its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, String> texts;

  private Settings(Map<String, String> texts) {
    this.texts = Collections.unmodifiableMap(texts);
  }

  /** Checks what a user gave; an unknown key or a bad value is an input error. */
  public static Settings of(List<? extends Setting<?>> known, Map<String, String> given) {
    Map<String, String> texts = new LinkedHashMap<>();
    known.forEach(setting -> texts.put(setting.name(), setting.defaultText()));
    given.forEach(
        (key, text) -> {
          Setting<?> setting =
              known.stream()
                  .filter(candidate -> candidate.name().equalsIgnoreCase(key.strip()))
                  .findFirst()
                  .orElseThrow(() -> Names.unknown("setting", key, texts.keySet()));
          setting.parse(text.strip());
          texts.put(setting.name(), text.strip());
        });
    return new Settings(texts);
  }

  public <T> T get(Setting<T> setting) {
    return setting.parse(texts.getOrDefault(setting.name(), setting.defaultText()));
  }

  /** Each known setting with its value as text, in their declared order. */
  public Map<String, String> asText() {
    return texts;
  }
}
