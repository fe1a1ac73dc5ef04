package prehend.viewer.internal;

import prehend.sim.internal.view.ViewRequest;

/** The moment of a film that is on show. A simulation waits for it; a real robot never does. */
final class Playhead {

  /** Where a film's frames come from. */
  enum Source {
    SIMULATION,
    REAL_ROBOT,
    LOG
  }

  final Film film;
  final Source source;
  private double wanted;
  private double speed;
  private boolean paused;
  private boolean released;
  private volatile boolean holdingBack;

  Playhead(Film film, Source source, double speed) {
    this.film = film;
    this.source = source;
    this.speed = speed;
    wanted = source == Source.REAL_ROBOT ? Double.POSITIVE_INFINITY : film.start();
  }

  /** On the robot's clock [s]. */
  synchronized double time() {
    return Math.max(film.start(), Math.min(wanted, film.end()));
  }

  synchronized double speed() {
    return speed;
  }

  synchronized boolean isPaused() {
    return paused;
  }

  /** Whether it shows the newest frames, and not the past. */
  synchronized boolean isLive() {
    return film.after(film.after(wanted).orElse(wanted)).isEmpty();
  }

  /** Whether it has played all that there is. */
  synchronized boolean isAtEnd() {
    return !paused && wanted >= film.end();
  }

  boolean isHoldingBack() {
    return holdingBack;
  }

  /** Lets wall time pass [s]. Time that a slow run has lost is not made up for. */
  synchronized void advance(double seconds) {
    if (!paused) {
      boolean follows = source == Source.REAL_ROBOT && wanted >= film.end();
      want(follows ? Double.POSITIVE_INFINITY : time() + speed * seconds);
    }
  }

  synchronized void togglePause() {
    paused = !paused;
    want(time());
  }

  /** Pauses at the next frame, which a simulation may first have to compute. */
  synchronized void stepForward() {
    paused = true;
    double next = film.after(time()).orElse(film.end());
    want(next > time() || source != Source.SIMULATION ? next : next + Filmer.FRAME_PERIOD);
  }

  synchronized void stepBack() {
    paused = true;
    want(film.before(time()));
  }

  synchronized void seek(double time) {
    boolean follows = source == Source.REAL_ROBOT && !paused && time >= film.end();
    want(follows ? Double.POSITIVE_INFINITY : Math.max(film.start(), Math.min(time, film.end())));
  }

  synchronized void scaleSpeed(double factor) {
    speed = Math.max(ViewRequest.SLOWEST, Math.min(ViewRequest.FASTEST, speed * factor));
  }

  /** Nobody is watching any more, so the simulation may run as fast as it can. */
  synchronized void release() {
    released = true;
    notifyAll();
  }

  /** Holds a simulation that has got to a time [s] until a later one is wanted. */
  synchronized void awaitDemandAfter(double time) {
    try {
      while (!released && wanted <= time + Filmer.FRAME_PERIOD / 1000) {
        holdingBack = true;
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      holdingBack = false;
    }
  }

  private void want(double time) {
    wanted = time;
    notifyAll();
  }
}
