package example.library;

import java.util.Locale;

/** Prints a line the same in every locale. */
final class Print {
  private Print() {}

  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
