package prehend.core.sensor;

import java.util.List;
import java.util.stream.IntStream;
import prehend.core.geometry.Vec3;

/** A round fiducial on a link, with its place and the way that it faces in the link's frame. */
public record Marker(String link, Vec3 position, Vec3 normal) {
  /** Markers that face outwards, evenly spaced about the link's z axis at a height along it. */
  public static List<Marker> ring(String link, double radius, double z, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 2 * Math.PI * i / count)
        .mapToObj(angle -> new Vec3(Math.cos(angle), Math.sin(angle), 0))
        .map(outwards -> new Marker(link, outwards.times(radius).withZ(z), outwards))
        .toList();
  }
}
