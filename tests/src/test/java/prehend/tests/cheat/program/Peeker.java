package prehend.tests.cheat.program;

import prehend.tests.cheat.Keyhole;

/** A program that reaches the physics through a helper, for the architecture test to find. */
record Peeker(Keyhole keyhole) {}
