format: prehend-arm
version: 1
urdf: scara.urdf
packages: [.]
flange: wrist
joint: gripper
home: {elbow: 1.25}
