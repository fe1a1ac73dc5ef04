package prehend.core.model;

import prehend.core.geometry.Pose;

/**
 * How a body's mass is spread.
 *
 * @param mass [kg]; 0 where a file gives none
 * @param linkFromCentre the centre of mass, and the axes of the tensor [kg m²] that follows
 */
public record Inertia(
    double mass,
    Pose linkFromCentre,
    double ixx,
    double ixy,
    double ixz,
    double iyy,
    double iyz,
    double izz) {
  public static final Inertia NONE = new Inertia(0, Pose.IDENTITY, 0, 0, 0, 0, 0, 0);
}
