# A Schunk LWA 4D with an SDH, and a tracker by ROS. See docs/drivers-schunk.md.
# Put in your ports and addresses, then: prehend robot check robots/lwa-sdh.yaml
format: prehend-robot
version: 1
name: my-lwa
model: lwa-sdh
rate: 100               # the SYNC period must be whole milliseconds; try 40 if the bus overruns

limits:
  speed: 1.3            # rad/s; the model limits the first five joints to about 0.43
  acceleration: 10      # rad/s²

devices:                # the arm comes first
  - driver: schunk-lwa
    serial: /dev/ttyACM0  # an slcan adapter; or host: and port:
    # bit-rate: 500     # kbit/s
    # nodes: [3, 4, 5, 6, 7, 8, 9]
    # reset-faults: true  # clear the drives' faults at the start

  - driver: schunk-sdh
    host: sdh.invalid   # or serial: /dev/ttyUSB0
    current: 0.5        # A; it limits the grip

  - driver: schunk-dsa
    host: sdh.invalid   # or serial: /dev/ttyUSB1
    scale: 0.003        # N for one count. This is the emulator's: measure your own

  - driver: ros
    host: tracker.invalid
    sensors:
      - name: tracker
        kind: PoseTracker
        fields: {objects: [red1, red2, red3, green1, green2], rate: 30}
        topic: /tf
        frame: world
      # - name: stereo
      #   topic: /stereo
      #   calibration: {files: [left.yaml, right.yaml], width: 1024, height: 768, xyz: [1.2, 0, 0.7], rpy: [-2.2, 0, 1.57]}
