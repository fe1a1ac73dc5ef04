package prehend.worlds.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import prehend.core.io.InputException;
import prehend.core.recording.Recording;
import prehend.core.recording.RecordingFiles;
import prehend.learning.asm.Execution;
import prehend.learning.asm.Experience;
import prehend.worlds.Lesson;
import prehend.worlds.Verdict;

/** How the simulated teachers leave what they have shown. */
public final class Lessons {
  private Lessons() {}

  /** Writes a demonstration, counted from 0, to its file. One that failed ends the lesson. */
  public static Path keep(Lesson lesson, int demo, Verdict verdict, Recording recording) {
    if (!verdict.success()) {
      throw new InputException(
          "the teacher failed in demonstration " + (demo + 1) + ": " + verdict.reason(),
          "Choose a scene and settings in which the task can be done; --view shows what happens");
    }
    RecordingFiles.write(lesson.file(demo), recording);
    lesson.progress().report(demo + 1, lesson.demos());
    return lesson.file(demo);
  }

  /** Writes all that skill memories were taught, and returns the demonstrations' files. */
  public static List<Path> keep(Lesson lesson, Experience experience) {
    List<Path> files = experience.write(lesson.folder());
    return IntStream.range(0, files.size())
        .filter(i -> experience.executions().get(i).kind() == Execution.Kind.DEMO)
        .mapToObj(files::get)
        .toList();
  }
}
