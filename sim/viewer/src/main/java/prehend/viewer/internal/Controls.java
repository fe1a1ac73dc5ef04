package prehend.viewer.internal;

import com.jme3.input.KeyInput;
import com.jme3.input.MouseInput;
import com.jme3.input.RawInputListenerAdapter;
import com.jme3.input.event.KeyInputEvent;
import com.jme3.input.event.MouseButtonEvent;
import com.jme3.input.event.MouseMotionEvent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import prehend.core.geometry.Vec3;
import prehend.sim.internal.view.Overlay;

/** What the mouse and the keys do. */
final class Controls extends RawInputListenerAdapter {
  /** A drag across the window's height turns the view by this much [rad]. */
  private static final double TURN_PER_HEIGHT = 3;

  private static final double ZOOM_PER_NOTCH = 0.88;

  /** jMonkeyEngine's count for one notch of the wheel. */
  private static final double NOTCH = 120;

  /** A notch moves what is held away from the camera [m], and a key turns the tool [rad]. */
  private static final double DEPTH_PER_NOTCH = 0.01;

  private static final double TURN_PER_KEY = Math.toRadians(5);

  /** From a low camera, a drag across the ground goes no farther than from this slope. */
  private static final double LOWEST_SLOPE = 0.3;

  private static final List<Overlay> BY_DIGIT = List.of(Overlay.values());

  private enum Drag {
    NONE,
    ORBIT,
    PAN,
    SEEK,
    HOLD
  }

  private final Projector projector;
  private final Hand hand;
  private final Runnable close;
  private Drag drag = Drag.NONE;
  private boolean shift;
  private double mouseX;
  private double mouseY;
  private double pointerX;
  private double pointerY;
  private double wheel;

  Controls(Projector projector, Hand hand, Runnable close) {
    this.projector = projector;
    this.hand = hand;
    this.close = close;
  }

  @Override
  public void onKeyEvent(KeyInputEvent event) {
    int key = event.getKeyCode();
    if (key == KeyInput.KEY_LSHIFT || key == KeyInput.KEY_RSHIFT) {
      shift = event.isPressed() || event.isRepeating();
    } else if (projector.isShowing() && (event.isPressed() || event.isRepeating())) {
      projector.redraw();
      repeatable(key);
      if (!event.isRepeating()) {
        once(key);
        typed(Character.toLowerCase(event.getKeyChar()));
      }
    }
  }

  @Override
  public void onMouseButtonEvent(MouseButtonEvent event) {
    if (!projector.isShowing()) {
      return;
    }
    projector.redraw();
    moveTo(event.getX(), event.getY(), 0);
    hand.letGo();
    if (!event.isPressed()) {
      drag = Drag.NONE;
    } else if (event.getButtonIndex() == MouseInput.BUTTON_LEFT) {
      drag = pressed();
    } else {
      drag = Drag.PAN;
    }
  }

  /** The engine reports a frame's motions before its clicks, so they wait for {@link #endInput}. */
  @Override
  public void onMouseMotionEvent(MouseMotionEvent event) {
    pointerX = event.getX();
    pointerY = event.getY();
    wheel += event.getDeltaWheel() / NOTCH;
  }

  @Override
  public void endInput() {
    if (projector.isShowing()) {
      moveTo(pointerX, pointerY, wheel);
    }
    wheel = 0;
  }

  /** The engine's y counts from the bottom. */
  private void moveTo(double x, double y, double notches) {
    Orbit orbit = projector.orbit();
    double right = x - mouseX;
    double down = orbit.height() - y - mouseY;
    if (right == 0 && down == 0 && notches == 0) {
      return;
    }
    mouseX += right;
    mouseY += down;
    switch (drag) {
      case HOLD -> hand.tug().ifPresent(tug -> hand.move(shiftOf(tug, right, down, notches)));
      case SEEK -> seek(true);
      case ORBIT -> {
        double perPixel = TURN_PER_HEIGHT / orbit.height();
        projector.look(orbit.turned(-right * perPixel, down * perPixel));
      }
      case PAN -> {
        Vec3 pixels = orbit.up().times(down).minus(orbit.right().times(right));
        projector.look(
            orbit.lookingAt(orbit.target().plus(pixels.times(orbit.pixelAt(orbit.target())))));
      }
      case NONE -> {}
    }
    if (notches != 0 && drag != Drag.HOLD) {
      projector.look(projector.orbit().zoomed(Math.pow(ZOOM_PER_NOTCH, notches)));
    }
    if (drag != Drag.NONE) {
      projector.redraw();
    }
  }

  private void repeatable(int key) {
    Playhead playhead = projector.screening().playhead();
    switch (key) {
      case KeyInput.KEY_RIGHT -> playhead.stepForward();
      case KeyInput.KEY_LEFT -> playhead.stepBack();
      default -> {}
    }
  }

  private void once(int key) {
    Playhead playhead = projector.screening().playhead();
    switch (key) {
      case KeyInput.KEY_SPACE -> playhead.togglePause();
      case KeyInput.KEY_UP -> playhead.scaleSpeed(2);
      case KeyInput.KEY_DOWN -> playhead.scaleSpeed(0.5);
      case KeyInput.KEY_HOME -> playhead.seek(Double.NEGATIVE_INFINITY);
      case KeyInput.KEY_END -> playhead.seek(Double.POSITIVE_INFINITY);
      case KeyInput.KEY_RETURN, KeyInput.KEY_NUMPADENTER -> teach("");
      case KeyInput.KEY_ESCAPE -> close.run();
      default -> {}
    }
  }

  /** Letters go by what they type, so that they are the same on every keyboard's layout. */
  private void typed(char letter) {
    switch (letter) {
      case 'h', '?' -> projector.toggleHelp();
      case 'r' -> projector.reframe();
      case 'f' ->
          underMouse().ifPresent(hit -> projector.look(projector.orbit().lookingAt(hit.point())));
      case 'a' -> hand.turn(TURN_PER_KEY);
      case 'd' -> hand.turn(-TURN_PER_KEY);
      case 'g', 'x', 'q' -> teach(String.valueOf(letter));
      default -> {
        if (letter >= '1' && letter < '1' + BY_DIGIT.size()) {
          projector.overlays.toggle(BY_DIGIT.get(letter - '1'));
        }
      }
    }
  }

  private void teach(String key) {
    if (projector.screening().guided()) {
      hand.type(key);
    }
  }

  private Drag pressed() {
    if (projector.overlays.shows(Overlay.TIMELINE) && seek(false)) {
      return Drag.SEEK;
    }
    Screening screening = projector.screening();
    Optional<Studio.Hit> hit =
        underMouse().filter(found -> screening.graspable().test(found.prop()));
    if (hit.isEmpty() || !screening.playhead().isLive()) {
      return Drag.ORBIT;
    }
    int prop = hit.get().prop();
    hand.grab(prop, projector.poseOf(prop), hit.get().point());
    return Drag.HOLD;
  }

  private boolean seek(boolean anyHeight) {
    Playhead playhead = projector.screening().playhead();
    OptionalDouble time =
        TimeLine.timeAt(playhead.film, projector.orbit(), mouseX, mouseY, anyHeight);
    time.ifPresent(playhead::seek);
    return time.isPresent();
  }

  private Optional<Studio.Hit> underMouse() {
    return projector.studio().pick(projector.orbit().eye(), projector.orbit().ray(mouseX, mouseY));
  }

  /** In the upright plane that faces the camera, or with Shift across the ground. */
  private Vec3 shiftOf(Hand.Tug tug, double right, double down, double notches) {
    Orbit orbit = projector.orbit();
    Vec3 away = orbit.forward().withZ(0).normalized();
    Vec3 upwards = shift ? away : Vec3.UNIT_Z;
    double slope = Math.max(LOWEST_SLOPE, Math.abs(upwards.dot(orbit.up())));
    Vec3 pixels = orbit.right().times(right).minus(upwards.times(down / slope));
    Vec3 wheel = (shift ? Vec3.UNIT_Z : away).times(DEPTH_PER_NOTCH * notches);
    return pixels.times(orbit.pixelAt(tug.target())).plus(wheel);
  }
}
