package prehend.worlds.internal.bottle;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import prehend.core.Seeds;
import prehend.core.geometry.Vec3;
import prehend.core.geometry.Wrench;
import prehend.core.settings.Settings;
import prehend.sim.Body;
import prehend.sim.Contact;
import prehend.sim.Randomisation;
import prehend.sim.Simulation;
import prehend.worlds.DomainRandomisation;
import prehend.worlds.Referee;
import prehend.worlds.Verdict;
import prehend.worlds.internal.Bodies;
import prehend.worlds.internal.bottle.program.Bottle;

/** One trial's true state, and its referee. */
final class BottleStage implements Referee {
  /** The angle from tight to off [rad]: more than two twists of the wrist, and less than four. */
  private static final double SHORTEST_THREAD = 3.3;

  private static final double LONGEST_THREAD = 5.6;

  /** The thread's friction [N m]. */
  private static final double LEAST_FRICTION = 0.1;

  private static final double MOST_FRICTION = 0.18;

  /** A person bears the bottle and a loose cap for this long while the hands close [s]. */
  private static final double HANDOVER = 0.2;

  /** A cap is off once its rim is this far from the mouth [m]. */
  private static final double OFF = 0.01;

  /** A bottle that has moved this far in the hand has been dropped [m]. */
  private static final double DROPPED = 0.04;

  private static final double SETTLING_TIME = 0.3;

  final Simulation simulation;
  final CapThread thread;
  final Meddler meddler;
  private final Job job;
  private final Body bottle;
  private final Body cap;
  private final Body leftPalm;
  private final Vec3 firstGrip;
  private final Vec3 firstPlace;
  private double peakForce;

  BottleStage(Job job, Perturbation perturbation, Settings settings, long seed) {
    this.job = job;
    RandomGenerator random = Seeds.stream(seed, "layout");
    double length = random.nextDouble(SHORTEST_THREAD, LONGEST_THREAD);
    double friction = random.nextDouble(LEAST_FRICTION, MOST_FRICTION);
    Randomisation factors = DomainRandomisation.of(settings, seed);
    simulation =
        new Simulation(BottleScene.build(job, CapThread.depth(length), factors, random), seed);
    bottle = simulation.object(BottleScene.BOTTLE);
    cap = simulation.object(BottleScene.CAP);
    leftPalm = simulation.link("left_palm");
    firstGrip = grip();
    firstPlace = bottle.pose().position();
    thread = new CapThread(simulation, length, friction, job == Job.OPEN);
    meddler = new Meddler(perturbation, this, Seeds.stream(seed, "perturbation"));
    handOver();
    simulation.onStep(this::handOver);
    simulation.onStep(() -> peakForce = Math.max(peakForce, loadOnCap().force().norm()));
  }

  /** How many of the right hand's fingers touch the cap. */
  int fingersOnCap() {
    return (int) heldAt().map(Contact::first).distinct().count();
  }

  /** What the right hand exerts on the cap, in the cap's frame. */
  Wrench loadOnCap() {
    return heldAt()
        .map(contact -> new Wrench(contact.force(), contact.point().cross(contact.force())))
        .reduce(Wrench.ZERO, Wrench::plus)
        .in(cap.pose().inverse());
  }

  boolean isTight() {
    return thread.opening() <= 0;
  }

  @Override
  public Verdict judge() {
    simulation.advance(SETTLING_TIME);
    Map<String, Double> metrics = new TreeMap<>();
    metrics.put("peakForce", peakForce);
    metrics.put("threadTurns", thread.length() / (2 * Math.PI));
    metrics.put("bottleTravel", bottle.pose().position().distanceTo(firstPlace));
    if (!Double.isNaN(meddler.start())) {
      metrics.put("perturbedAt", meddler.start());
    }
    String praise = job == Job.OPEN ? "the cap is off and in the right hand" : "the cap is tight";
    Optional<String> fault = fault();
    return new Verdict(fault.isEmpty(), fault.orElse(praise), metrics);
  }

  private Optional<String> fault() {
    if (grip().distanceTo(firstGrip) > DROPPED) {
      return Optional.of("the bottle was dropped");
    }
    if (job == Job.CLOSE) {
      return isTight()
          ? Optional.empty()
          : Optional.of(thread.isEngaged() ? "the cap is not tight" : "the cap is not on");
    }
    double lift =
        cap.pose().position().distanceTo(bottle.pose().position()) - Bottle.CAP.length() / 2;
    if (thread.isEngaged() || lift < OFF) {
      return Optional.of("the cap is still on the bottle");
    }
    return fingersOnCap() < 2 ? Optional.of("the cap is not in the right hand") : Optional.empty();
  }

  private Stream<Contact> heldAt() {
    return cap.contacts().stream().filter(contact -> contact.first().name().startsWith("right_"));
  }

  private Vec3 grip() {
    return leftPalm.pose().inverse().transform(bottle.pose().position());
  }

  private void handOver() {
    if (simulation.time() < HANDOVER) {
      Bodies.bearWeight(bottle);
      Bodies.bearWeight(cap);
    }
  }
}
