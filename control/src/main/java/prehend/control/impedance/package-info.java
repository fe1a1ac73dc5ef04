/**
 * Compliant control of a tool: Cartesian impedance for arms that take torques, admittance for those
 * that take positions, and the sensing that both need. Vectors are in world axes, six values are a
 * linear part and then an angular one, and moments are about the tool's origin. An instance belongs
 * to one thread and allocates nothing once built.
 */
@NullMarked
package prehend.control.impedance;

import org.jspecify.annotations.NullMarked;
