# A UR5e with a Robotiq 2F-85 on its tool connector. See docs/hardware.md.
# Put your robot's address in both places, then: prehend robot check robots/ur5e.yaml
format: prehend-robot
version: 1
name: my-ur5e
model: ur5e             # built in; or urdf: PATH, with joints: listed under each device
rate: 100               # control cycles a second; it must divide 500

# mount: {xyz: [0, 0, 0.02], rpy: [0, 0, 0]}       # the base in the world [m, rad]
# tool: {link: tool, xyz: [0, 0, 0.011]}           # moves the tool point, as a coupling does
# payload: {link: palm, mass: 0.3, xyz: [0, 0.05, 0.03]}  # a camera, say [kg, m]

limits:
  speed: 0.8            # rad/s; start low
  acceleration: 10      # rad/s²
  force: 60             # N, beyond the tool's weight
  workspace: {min: [0.1, -0.7, 0.0], max: [0.9, 0.7, 0.9]}  # m; the fingers and the tool point

devices:                # the arm comes first
  - driver: ur
    host: ur5e.invalid  # your controller's name or address
    # power-on: true    # power on and release the brakes if need be
    # register: 24      # the first of the RTDE registers to use
    # inputs: {barrier: 0}  # digital inputs, by pin
    # wrench: false     # if a Net F/T measures it instead

  - driver: robotiq
    host: ur5e.invalid  # the URCap runs on the controller
    # serial: /dev/ttyUSB0  # instead of host: Modbus RTU on a USB adapter
    force: 100          # 0 to 255, for about 20 to 235 N

  # - driver: netft
  #   host: netft.invalid
  #   rpy: [0, 0, 0]    # the sensor's frame in the link that it carries
