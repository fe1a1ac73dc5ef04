package prehend.tests.cheat;

import org.ode4j.ode.DWorld;

/** A helper that knows the physics, for the architecture test to find. */
public record Keyhole(DWorld world) {}
