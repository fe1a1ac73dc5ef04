urdf: arm.urdf
devices:
  - driver: ros
    host: 127.0.0.1
    ros: 1
    controllers: [{group: arm, joints: [shoulder, wrist], mode: position, topic: /arm/command}]
