package prehend.viewer.internal;

import com.jme3.app.LegacyApplication;
import com.jme3.system.AppSettings;
import com.jme3.system.lwjgl.LwjglDisplay;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.DoublePredicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** The thread that has OpenGL, and its window, which stays hidden until it is asked for. */
final class Screen extends LegacyApplication {
  /** Per pixel, against jagged edges. */
  static final int SAMPLES = 4;

  private static final int FRAME_RATE = 60;

  /** Held here, since a logger forgets its level when nobody refers to it. */
  private static final Logger ENGINE_LOG = Logger.getLogger("com.jme3");

  /** Completes when the window is closed or hidden, and fails if the thread does. */
  final CompletableFuture<Void> closed = new CompletableFuture<>();

  private final CompletableFuture<Void> started = new CompletableFuture<>();
  private final CompletableFuture<Void> failed = new CompletableFuture<>();
  private final Runnable onClosed;
  private volatile String lastError = "";
  private DoublePredicate painter = seconds -> false;
  private CompletableFuture<Void> turnTaken = new CompletableFuture<>();
  private boolean visible;

  /** jMonkeyEngine's window, but for showing itself at once. The engine builds it by name. */
  public static final class HiddenWindow extends LwjglDisplay {
    @Override
    protected void createContext(AppSettings wishes) {
      // The name that chose this class also chooses the version of OpenGL.
      wishes.setRenderer(AppSettings.LWJGL_OPENGL32);
      if (Platform.get() == Platform.LINUX && !JmeViewer.isUnset("DISPLAY")) {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_X11);
      }
      super.createContext(wishes);
    }

    @Override
    protected void showWindow() {}
  }

  /** The action runs when the window is closed or the thread fails. */
  Screen(Runnable onClosed) {
    this.onClosed = onClosed;
  }

  /** Starts the thread. Where OpenGL cannot be had, this throws with the system's reason. */
  void open(String title, int width, int height) {
    ENGINE_LOG.setLevel(Level.OFF);
    if (Platform.get() == Platform.MACOSX) {
      // The usual library insists on the process's first thread, which runs the command.
      Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
    }
    AppSettings wishes = new AppSettings(true);
    wishes.setTitle("Prehend: " + title);
    wishes.setResolution(width, height);
    wishes.setResizable(true);
    wishes.setSamples(SAMPLES);
    wishes.setGammaCorrection(false);
    wishes.setFrameRate(FRAME_RATE);
    wishes.setAudioRenderer(null);
    wishes.setCustomRenderer(HiddenWindow.class);
    setSettings(wishes);
    setPauseOnLostFocus(false);
    Thread starter = new Thread(this::launch, "viewer");
    starter.setDaemon(true);
    starter.start();
    await(started);
  }

  /** Does some work on this thread and waits for it. */
  void call(Runnable work) {
    await(CompletableFuture.runAsync(work, this::enqueue));
  }

  /** Does some work on this thread, later. The engine's own queue would swallow an exception. */
  void post(Runnable work) {
    enqueue(
        () -> {
          try {
            work.run();
          } catch (RuntimeException e) {
            handleError("", e);
          }
        });
  }

  /** Waits until all that was posted is done, and the painter has had a turn. */
  void awaitTurn() {
    CompletableFuture<Void> turn = new CompletableFuture<>();
    call(() -> turnTaken = turn);
    await(turn);
  }

  /** Waits for something that this thread brings about, and throws what went wrong there. */
  void await(CompletableFuture<?> result) {
    try {
      CompletableFuture.anyOf(result, failed).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** The painter gets the time since its last turn [s], and says whether it has drawn. */
  void showWindow(DoublePredicate newPainter) {
    painter = newPainter;
    if (!visible && !closed.isDone()) {
      visible = true;
      GLFW.glfwShowWindow(window());
    }
    timer.reset();
  }

  /** The context lives on, for pictures. */
  void closeWindow() {
    if (visible) {
      visible = false;
      GLFW.glfwHideWindow(window());
    }
    closed.complete(null);
    onClosed.run();
  }

  int width() {
    return Math.max(1, cam.getWidth());
  }

  int height() {
    return Math.max(1, cam.getHeight());
  }

  /** Ends the thread. */
  void shut() {
    if (context != null && !failed.isDone()) {
      stop(true);
    }
  }

  @Override
  public void initialize() {
    super.initialize();
    started.complete(null);
  }

  @Override
  public void update() {
    super.update();
    context.setAutoFlushFrames(visible && painter.test(timer.getTimePerFrame()));
    turnTaken.complete(null);
  }

  @Override
  public void requestClose(boolean byEscape) {
    closeWindow();
  }

  /** GLFW also reports mere gaps, such as a missing clipboard; those come as plain exceptions. */
  @Override
  public void handleError(String message, @Nullable Throwable error) {
    if (error == null || error.getClass() == Exception.class) {
      lastError = message;
      return;
    }
    String reason =
        started.isDone() || lastError.isEmpty() ? String.valueOf(error.getMessage()) : lastError;
    Failure failure = new Failure(reason.lines().findFirst().orElse(""), error);
    failed.completeExceptionally(failure);
    closed.completeExceptionally(failure);
    onClosed.run();
  }

  private void launch() {
    try {
      start();
    } catch (RuntimeException | LinkageError e) {
      handleError("", e);
    }
  }

  private long window() {
    return ((HiddenWindow) context).getWindowHandle();
  }

  /** The thread has ended, or could not start. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String reason, Throwable cause) {
      super(reason, cause);
    }
  }
}
