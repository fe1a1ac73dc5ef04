package prehend.hardware.internal.ros;

/** A joint of the model as ROS knows it, where its position is {@code offset + gain * own}. */
record RosJoint(int dof, String name, double gain, double offset) {
  double toRos(double position) {
    return offset + gain * position;
  }

  double fromRos(double position) {
    return (position - offset) / gain;
  }
}
