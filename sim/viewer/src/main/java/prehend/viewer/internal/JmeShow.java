package prehend.viewer.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import prehend.core.internal.log.RunLog;
import prehend.core.internal.log.Scenery;
import prehend.core.io.InputException;
import prehend.core.robot.Observation;
import prehend.core.robot.Robot;
import prehend.core.skill.Journal;
import prehend.sim.Body;
import prehend.sim.Simulation;
import prehend.sim.internal.view.Guide;
import prehend.sim.internal.view.Show;
import prehend.sim.internal.view.TrueScenery;
import prehend.sim.internal.view.ViewRequest;

/** Joins a run's thread to the screen's. */
final class JmeShow implements Show {
  private final ViewRequest request;
  private final Screen screen;
  private final Hand hand = new Hand();
  private final Projector projector;
  private final CompletableFuture<Void> playedOut = new CompletableFuture<>();
  private volatile @Nullable Playhead playhead;
  private volatile boolean finished;
  private Runnable lastShot = () -> {};

  JmeShow(ViewRequest request) {
    this.request = request;
    screen = new Screen(this::leave);
    screen.open(request.title(), request.width(), request.height());
    projector = new Projector(request, screen, hand);
    Controls controls = new Controls(projector, hand, screen::closeWindow);
    screen.call(() -> screen.getInputManager().addRawInputListener(controls));
    if (request.window() == ViewRequest.Window.NONE) {
      screen.closed.complete(null);
    }
  }

  @Override
  public void watch(Simulation simulation, Journal journal) {
    List<Body> bodies = TrueScenery.bodies(simulation);
    Pusher pusher =
        new Pusher(
            bodies,
            hand,
            body -> {
              journal.count("pushes", 1);
              journal.tell("push", body.name());
            });
    follow(simulation, journal, prop -> bodies.get(prop).kind() != Body.Kind.FIXTURE, false);
    simulation.onStep(pusher::push);
  }

  @Override
  public Guide guide(Simulation simulation, Journal journal) {
    List<Body> bodies = TrueScenery.bodies(simulation);
    follow(simulation, journal, prop -> bodies.get(prop).kind() == Body.Kind.LINK, true);
    return hand;
  }

  @Override
  public Robot mirror(Robot robot, Journal journal) {
    Scenery scenery = Scenery.of(robot.description().model());
    Filmer filmer = new Filmer(robot.description(), scenery.props());
    journal.addListener(filmer);
    Playhead live =
        new Playhead(filmer.film, Playhead.Source.REAL_ROBOT, request.speed().orElse(1));
    Observation first = robot.observe();
    filmer.shoot(first.time(), scenery, first);
    present(new Screening(live, prop -> false, false));
    // The first picture is by far the costliest, so it is drawn before the robot moves.
    screen.awaitTurn();
    return new FilmedRobot(robot, filmer, scenery);
  }

  @Override
  public void play(RunLog log) {
    Film film = Filmer.of(log);
    if (film.isEmpty()) {
      throw new InputException(
          "the log ends before its first picture", "Replay it without the viewer");
    }
    present(
        new Screening(
            new Playhead(film, Playhead.Source.LOG, request.speed().orElse(1)),
            prop -> false,
            false));
  }

  @Override
  public boolean isHoldingBack() {
    Playhead current = playhead;
    return current != null && current.isHoldingBack();
  }

  @Override
  public void finish(String verdict) {
    if (playhead == null) {
      return;
    }
    lastShot.run();
    projector.overlays.setVerdict(verdict);
    finished = true;
    boolean stays = request.window() == ViewRequest.Window.UNTIL_CLOSED;
    screen.await(stays ? screen.closed : CompletableFuture.anyOf(screen.closed, playedOut));
    screen.call(screen::closeWindow);
    if (request.screenshot().isPresent() || request.animation().isPresent()) {
      screen.call(projector::photograph);
    }
  }

  @Override
  public void close() {
    leave();
    screen.shut();
  }

  private void follow(
      Simulation simulation, Journal journal, IntPredicate graspable, boolean guided) {
    Scenery scenery = TrueScenery.of(simulation);
    Filmer filmer = new Filmer(simulation.description(), scenery.props());
    Playhead paced =
        new Playhead(filmer.film, Playhead.Source.SIMULATION, request.speed().orElse(1));
    Runnable shot = () -> filmer.shoot(simulation.time(), scenery, simulation.observe());
    journal.addListener(filmer);
    lastShot = shot;
    shot.run();
    simulation.onStep(
        () -> {
          if (filmer.isDue(simulation.time())) {
            shot.run();
            paced.awaitDemandAfter(simulation.time());
          }
        });
    present(new Screening(paced, prop -> !finished && graspable.test(prop), guided));
  }

  /** If the screen has failed, the run goes on unseen, and {@link #finish} reports it. */
  private void present(Screening screening) {
    playhead = screening.playhead();
    if (screen.closed.isDone()) {
      screening.playhead().release();
    }
    screen.post(
        () -> {
          hand.letGo();
          projector.load(screening);
          screen.showWindow(this::paint);
        });
  }

  private boolean paint(double seconds) {
    if (finished && projector.screening().playhead().isAtEnd()) {
      playedOut.complete(null);
    }
    return projector.tick(seconds);
  }

  private void leave() {
    hand.leave();
    Playhead current = playhead;
    if (current != null) {
      current.release();
    }
  }
}
