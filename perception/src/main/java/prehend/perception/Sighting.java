package prehend.perception;

import prehend.core.geometry.Pose;

/**
 * An object that a look has found, by its name, and where it seemed to be.
 *
 * @param uncertainty how far off the position typically is [m]; 0 if the finder cannot tell
 */
public record Sighting(String object, Pose worldFromObject, double uncertainty) {
  public Sighting(String object, Pose worldFromObject) {
    this(object, worldFromObject, 0);
  }
}
