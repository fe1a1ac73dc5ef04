package prehend.experiments.internal.format;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale. */
public final class Numbers {
  private static final MathContext BRIEF = new MathContext(4);

  private Numbers() {}

  /** Four significant digits, for people. */
  public static String brief(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value).round(BRIEF)) : "" + value;
  }

  /** Digits that read back as the same number, with no ".0" on a whole one. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : "" + value;
  }

  /** A number of things, for a noun whose plural ends in s. */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String text(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    boolean huge = digits.precision() - digits.scale() > 15;
    return digits.scale() < 0 && !huge ? digits.toPlainString() : digits.toString();
  }
}
