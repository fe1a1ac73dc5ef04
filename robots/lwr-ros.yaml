# A KUKA LWR IV with a wrist sensor and a Robotiq 2F-85, by ros2_control. See docs/drivers-ros.md.
# Put in your address and names, then: prehend robot check robots/lwr-ros.yaml
format: prehend-robot
version: 1
name: my-lwr
model: lwr
rate: 100               # /joint_states must come at least this often

limits:
  speed: 0.8            # rad/s; start low
  acceleration: 10      # rad/s²
  force: 60             # N, beyond the tool's weight

devices:
  - driver: ros
    host: lwr.invalid   # where rosbridge_websocket runs
    # port: 9090
    # ros: 1            # ROS 2 by default
    # running: /robot_running  # a std_msgs/Bool that is false during a protective stop
    names:              # the model's joints as ROS calls them, where that differs
      gripper: robotiq_85_left_knuckle_joint
    controllers:        # the arm comes first
      - group: arm
        # In the order of the controller's own parameter "joints":
        joints: [arm_1, arm_2, arm_3, arm_4, arm_5, arm_6, arm_7]
        mode: position
        topic: /forward_position_controller/commands
        # For impedance control, after reading what the docs say about efforts:
        # mode: effort
        # topic: /forward_effort_controller/commands
        # adds-gravity: true
        # fallback: joint_trajectory_controller
      - group: hand
        mode: gripper   # parallel-gripper from Jazzy on
        action: /robotiq_gripper_controller/gripper_cmd
        travel: [0, 0.79]  # the knuckle when open and when closed [rad]
        effort: 50
    sensors:
      - name: wrist     # the model has it, so a topic is enough
        topic: /force_torque_sensor_broadcaster/wrench
      - name: barrier   # for sorting-conveyor
        kind: DigitalInput
        fields: {rate: 50}
        topic: /barrier
