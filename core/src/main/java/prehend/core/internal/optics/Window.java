package prehend.core.internal.optics;

import prehend.core.sensor.Camera;

/** A rectangle of pixels. {@code right} and {@code bottom} lie just outside it. */
public record Window(int left, int top, int right, int bottom) {
  public static final Window EMPTY = new Window(0, 0, 0, 0);

  /** A camera's whole picture. */
  public static Window of(Camera camera) {
    return new Window(0, 0, camera.width(), camera.height());
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public boolean isEmpty() {
    return right <= left || bottom <= top;
  }

  /** This window with a margin on every side; an empty one stays empty. */
  public Window grown(int margin) {
    return isEmpty()
        ? this
        : new Window(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** The pixels that are in both. */
  public Window within(Window other) {
    Window shared =
        new Window(
            Math.max(left, other.left),
            Math.max(top, other.top),
            Math.min(right, other.right),
            Math.min(bottom, other.bottom));
    return shared.isEmpty() ? EMPTY : shared;
  }

  /** The smallest window that holds both. */
  public Window joined(Window other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Window(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
