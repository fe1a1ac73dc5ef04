package prehend.core.io;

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

  /** Levenshtein distance, blind to letter case. */
  private static int distance(String first, String second) {
    String a = comparable(first);
    String b = comparable(second);
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
  }
}
