package prehend.perception;

import prehend.core.geometry.Pose;

/** An object that a look has found, by its name, and where it seemed to be. */
public record Sighting(String object, Pose worldFromObject) {}
