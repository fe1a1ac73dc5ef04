package prehend.control.grasp;

/**
 * How fingers close on an item.
 *
 * @param halfWidth from the item's axis to where a finger touches it [m]
 * @param round whether the fingers close on the axis from all sides, or on two opposite faces
 */
record Grip(double halfWidth, boolean round) {}
