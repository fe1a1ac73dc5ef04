package prehend.core.recording;

import java.nio.file.Path;
import prehend.core.io.InputException;
import prehend.core.io.InputFiles;

/** Refuses at once a CSV file that the heap cannot hold, and not after minutes of trying. */
final class CsvBudget {
  private static final int LIMIT_MEBIBYTES = 256;

  /** Reading takes up to about this many bytes of memory for each byte of a file. */
  private static final int HEAP_PER_BYTE = 12;

  private static final int HEAP_PER_CELL = 36;
  private static final int HEAP_PER_ROW = 280;

  private CsvBudget() {}

  /** The text of a file whose table fits a heap of this size [bytes]. */
  static String readText(Path file, long heap) {
    long size = file.toFile().length();
    if (size <= (long) LIMIT_MEBIBYTES << 20) {
      requireHeap(file, size * HEAP_PER_BYTE, heap);
    }
    String text = InputFiles.readText(file, LIMIT_MEBIBYTES);
    requireHeap(file, heapForCells(text), heap);
    return text;
  }

  /** Short cells, such as a tactile pad's zeros, take more heap than the file's size suggests. */
  private static long heapForCells(String text) {
    long bytes = 2L * text.length();
    for (int at = 1; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '\n') {
        bytes += HEAP_PER_ROW;
      } else if (next == ' '
          ? Character.isDigit(text.charAt(at - 1))
          : ",;\t|".indexOf(next) >= 0) {
        bytes += HEAP_PER_CELL;
      }
    }
    return bytes;
  }

  private static void requireHeap(Path file, long needed, long heap) {
    if (needed > heap) {
      throw new InputException(
          file,
          "this file is too large for a heap of " + (heap >> 20) + " MiB",
          "Split it, or allow more, as with PREHEND_HEAP=" + ((needed >> 30) + 2) + "g");
    }
  }
}
