# Two Barrett WAMs with BarrettHands, by ros_control on ROS 1. See docs/drivers-ros.md.
# The bottle worlds also need a depth camera, fiducials and microphones. For their entries, see the
# file that "prehend emulate ros bottle --write-config FILE" writes.
format: prehend-robot
version: 1
name: my-wams
model: wam-pair
rate: 60

limits:
  speed: 0.8            # rad/s; start low
  force: 60             # N, beyond the tool's weight

devices:
  - driver: ros
    host: wams.invalid  # where rosbridge_websocket runs
    ros: 1
    controllers:
      - {group: left_arm, mode: position, topic: /left_arm_controller/command}
      - {group: right_arm, mode: position, topic: /right_arm_controller/command}
      # A hand's state may come less often than the arms' [Hz].
      - {group: left_hand, mode: position, topic: /left_hand_controller/command, rate: 20}
      - {group: right_hand, mode: position, topic: /right_hand_controller/command, rate: 20}
    sensors:
      - {name: left_wrist, topic: /left_wrist/wrench}
      - {name: right_wrist, topic: /right_wrist/wrench}
      - {name: right_knuckles, topic: /right_hand/strain}  # a Float64MultiArray [N m]
