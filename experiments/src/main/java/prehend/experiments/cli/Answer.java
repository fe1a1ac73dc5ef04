package prehend.experiments.cli;

/**
 * A command's result in both its forms.
 *
 * @param text for a person; may be empty
 * @param json for a script: a record or a map, which may hold lists, arrays, numbers and paths
 */
record Answer(Status status, String text, Object json) {
  static Answer done(String text, Object json) {
    return new Answer(Status.DONE, text, json);
  }
}
