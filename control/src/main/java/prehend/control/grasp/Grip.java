package prehend.control.grasp;

/**
 * How fingers close on an item.
 *
 * @param halfWidth from the item's axis to where a finger touches it [m]
 * @param uncertainty how far off the item's position typically is [m]
 */
record Grip(Style style, double halfWidth, double uncertainty) {
  /** The usual gaps allow for this much uncertainty [m]. */
  private static final double ALLOWED_FOR = 0.003;

  /** A hand that opened wider would meet the item's neighbours [m]. */
  private static final double MOST_WIDENING = 0.015;

  Grip(Style style, double halfWidth) {
    this(style, halfWidth, 0);
  }

  /** The ways to arrange the fingers, each with how far they stand from the item when open [m]. */
  enum Style {
    /** All fingers close on the hand's axis: for round items. */
    CENTRIC(0.024),
    /** The thumb opposes the other fingers: for flat faces. */
    PARALLEL(0.024),
    /** Two fingers oppose each other and the thumb is tucked in: slim, and free to tilt. */
    PINCH(0.012);

    private final double gap;

    Style(double gap) {
      this.gap = gap;
    }
  }

  /** From the item's axis to an open finger [m]. */
  double opening() {
    double widening = Math.max(0, 2 * (uncertainty - ALLOWED_FOR));
    return halfWidth + style.gap + Math.min(widening, MOST_WIDENING);
  }
}
