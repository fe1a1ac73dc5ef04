package prehend.core.recording;

/** Puts a recording into plain CSV, whose numbers read back bit for bit. */
final class CsvWriter {
  private CsvWriter() {}

  static String text(Recording recording) {
    StringBuilder text = new StringBuilder("t");
    recording.channels().forEach(channel -> text.append(',').append(headerCell(channel)));
    for (int i = 0; i < recording.size(); i++) {
      text.append('\n').append(recording.time(i));
      for (int c = 0; c < recording.channels().size(); c++) {
        text.append(',').append(recording.value(i, c));
      }
    }
    return text.append('\n').toString();
  }

  /** A leading space keeps a spreadsheet from taking the name for a formula. */
  private static String headerCell(String name) {
    return name.matches("[\\w.]+") ? name : "\" " + name.replace("\"", "\"\"") + "\"";
  }
}
