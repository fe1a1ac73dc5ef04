package prehend.core.geometry;

/** A shape placed in the frame of whatever owns it: a link, an object or the world. */
public record Solid(Shape shape, Pose ownerFromShape) {
  /** A shape at its owner's origin. */
  public static Solid of(Shape shape) {
    return new Solid(shape, Pose.IDENTITY);
  }

  /** The same solid in another frame. */
  public Solid in(Pose otherFromOwner) {
    return new Solid(shape, otherFromOwner.times(ownerFromShape));
  }

  /** How far the solid reaches from its owner's origin along a direction of length 1. */
  public double extent(Vec3 direction) {
    Vec3 inShape = ownerFromShape.orientation().inverse().rotate(direction);
    return ownerFromShape.position().dot(direction) + shape.extent(inShape);
  }
}
