package prehend.experiments.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;
import prehend.core.io.OutputFiles;
import prehend.learning.logic.Transition;
import prehend.learning.logic.TransitionFile;
import prehend.learning.logic.Vocabulary;

/** The transitions that a command is given. */
final class TransitionInputs {
  private TransitionInputs() {}

  /**
   * Reads files, and the visible files in folders, which must all declare the same vocabulary.
   *
   * @param output where a result will go: it is skipped in a folder and refused as an input
   */
  static List<Transition> read(List<Path> inputs, Path output) {
    List<Transition> all = new ArrayList<>();
    for (Path input : inputs) {
      OutputFiles.requireApart(input, output);
      for (Path file : Files.isDirectory(input) ? filesIn(input, output) : List.of(input)) {
        List<Transition> read = TransitionFile.read(file);
        Vocabulary vocabulary = read.get(0).before().vocabulary();
        if (!all.isEmpty() && !all.get(0).before().vocabulary().equals(vocabulary)) {
          throw new InputException(
              file,
              "its vocabulary differs from the first file's",
              "Learn from one world at a time");
        }
        all.addAll(read);
      }
    }
    return all;
  }

  private static List<Path> filesIn(Path folder, Path output) {
    List<Path> files =
        InputFiles.list(folder).stream()
            .filter(file -> Files.isRegularFile(file) && !OutputFiles.wouldReplace(file, output))
            // An earlier model's page may lie here.
            .filter(file -> !file.toString().endsWith(".html"))
            .toList();
    if (files.isEmpty()) {
      throw new InputException(folder, "this folder holds no transition file", "Check the path");
    }
    return files;
  }
}
