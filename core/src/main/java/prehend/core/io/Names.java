package prehend.core.io;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;

/** Answers a wrong name with the nearest valid one. */
public final class Names {
  private static final int MOST_LISTED = 30;
  private static final int LONGEST_COMPARED = 100;

  private Names() {}

  /** The remedy for an unknown name: the nearest valid name, then the known ones. */
  public static String suggest(String wrong, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    String nearest =
        known.stream().min(Comparator.comparingInt(name -> distance(wrong, name))).orElseThrow();
    String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String more =
        known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "";
    return "Did you mean \"" + nearest + "\"? Known: " + listed + more + ".";
  }

  /** The error for an unknown name that came from no file; {@code kind} is "link", for example. */
  public static InputException unknown(String kind, String wrong, Collection<String> known) {
    return new InputException("unknown " + kind + " \"" + wrong + "\"", suggest(wrong, known));
  }

  /** Edit distance, blind to letter case. Swapping two neighbours is one edit. */
  private static int distance(String first, String second) {
    String a = comparable(first);
    String b = comparable(second);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    Arrays.setAll(edits[0], j -> j);
    for (int i = 1; i <= a.length(); i++) {
      edits[i][0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }

  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }
}
