format: prehend-robot
version: 1
name: cell
model: ur5e
rate: 125
watchdog: 0.1
mount: {xyz: [0, 0, 0.5], rpy: [0, 0, 1.5]}
offsets: {arm_2: 0.01}
tool: {link: tool, xyz: [0, 0, 0.02]}
payload: {link: palm, mass: 0.5, xyz: [0, 0, 0.1]}
limits:
  speed: 0.8
  acceleration: 10
  force: 60
  workspace: {min: [0.1, -0.7, 0], max: [0.9, 0.7, 0.9]}
devices:
  - {driver: ur, host: 127.0.0.1, gain: 500, power-on: true}
  - {driver: robotiq, host: 127.0.0.1, protocol: urcap, speed: 200, force: 100}
  - {driver: netft, host: 127.0.0.1, sensor: cuff, link: palm, rpy: [0, 0, 0.5]}
