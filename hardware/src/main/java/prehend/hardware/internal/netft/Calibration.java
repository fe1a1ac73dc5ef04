package prehend.hardware.internal.netft;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import prehend.hardware.internal.Garbled;

/** What one count is worth, in N and N m, from the sensor's own web page. */
record Calibration(String product, double force, double torque) {
  private static final Map<String, Double> UNITS =
      Map.ofEntries(
          Map.entry("n", 1.0),
          Map.entry("kn", 1e3),
          Map.entry("lbf", 4.4482216152605),
          Map.entry("klbf", 4448.2216152605),
          Map.entry("kgf", 9.80665),
          Map.entry("gf", 9.80665e-3),
          Map.entry("nm", 1.0),
          Map.entry("nmm", 1e-3),
          Map.entry("knm", 1e3),
          Map.entry("lbfin", 0.112984829027617),
          Map.entry("lbfft", 1.3558179483314),
          Map.entry("kgfcm", 0.0980665));

  static Calibration parse(String page) throws IOException {
    return new Calibration(
        element(page, "prodname"),
        unit(page, "scfgfu") / counts(page, "cfgcpf"),
        unit(page, "scfgtu") / counts(page, "cfgcpt"));
  }

  private static double counts(String page, String name) throws IOException {
    String text = element(page, name);
    if (!text.matches("\\d{1,12}(\\.\\d+)?") || Double.parseDouble(text) == 0) {
      throw new Garbled("a count that is no positive number");
    }
    return Double.parseDouble(text);
  }

  private static double unit(String page, String name) throws IOException {
    Double factor =
        UNITS.get(element(page, name).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
    if (factor == null) {
      throw new Garbled("an unknown unit");
    }
    return factor;
  }

  private static String element(String page, String name) throws IOException {
    Matcher element = Pattern.compile("<" + name + ">([^<]{0,100})</").matcher(page);
    if (!element.find()) {
      throw new Garbled("a calibration page without " + name);
    }
    return element.group(1).strip();
  }
}
