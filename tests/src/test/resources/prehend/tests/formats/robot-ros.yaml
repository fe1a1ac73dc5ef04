format: prehend-robot
version: 1
name: emulated
rate: 100
devices:
  - driver: ros
    host: 127.0.0.1
    port: 9091
    names: {wrist: wrist_joint}
    controllers:
      - {group: arm, joints: [shoulder, wrist], mode: position, topic: /arm/commands}
      - {group: hand, joints: [finger], mode: gripper, action: /grip, travel: [0, 0.79], effort: 50}
    sensors:
      - name: tip
        kind: BioTac
        fields: {link: "hand"}
        topic: /tip
      - name: depth
        kind: DepthCamera
        fields: {camera: {width: 8, height: 6, fx: 10.0, fy: 10.0, cx: 3.5, cy: 2.5, worldFromCamera: {position: {x: 0.0, y: 0.0, z: 0.0}, orientation: {w: 1.0, x: 0.0, y: 0.0, z: 0.0}}}, rate: 30.0}
        topic: /depth
      - name: barrier
        kind: DigitalInput
        fields: {rate: 50.0}
        topic: /barrier
      - name: markers
        kind: FiducialCameras
        fields: {left: {width: 8, height: 6, fx: 10.0, fy: 10.0, cx: 3.5, cy: 2.5, worldFromCamera: {position: {x: 0.0, y: 0.0, z: 0.0}, orientation: {w: 1.0, x: 0.0, y: 0.0, z: 0.0}}}, right: {width: 8, height: 6, fx: 11.0, fy: 11.0, cx: 3.5, cy: 2.5, worldFromCamera: {position: {x: 0.125, y: 0.0, z: 0.0}, orientation: {w: 1.0, x: 0.0, y: 0.0, z: 0.0}}}, markers: [{link: "hand", position: {x: 0.0, y: 0.0, z: 0.0}, normal: {x: 0.0, y: 0.0, z: 1.0}}], rate: 30.0}
        topic: /markers
      - name: cuff
        kind: ForceTorqueSensor
        fields: {link: "hand", rate: 100.0}
        topic: /cuff
      - name: strain
        kind: JointTorqueSensor
        fields: {links: ["upper"], rate: 25.0}
        topic: /strain
      - name: ears
        kind: Microphones
        fields: {positions: [{x: 0.0, y: 0.0, z: 0.0}, {x: 1.0, y: 0.0, z: 0.0}], samples: 4, rate: 30.0}
        topic: /ears
      - name: tracker
        kind: PoseTracker
        fields: {objects: ["cup", "lid"], rate: 30.0}
        topic: /tracker
      - name: eyes
        kind: StereoCamera
        fields: {calibration: {left: {width: 8, height: 6, fx: 10.0, fy: 10.0, cx: 3.5, cy: 2.5, worldFromCamera: {position: {x: 0.0, y: 0.0, z: 0.0}, orientation: {w: 1.0, x: 0.0, y: 0.0, z: 0.0}}}, leftLens: {k1: -0.2, k2: 0.1, p1: 0.0, p2: 0.0, k3: 0.0, k4: 0.0, k5: 0.0, k6: 0.0}, right: {width: 8, height: 6, fx: 11.0, fy: 11.0, cx: 3.5, cy: 2.5, worldFromCamera: {position: {x: 0.125, y: 0.0, z: 0.0}, orientation: {w: 1.0, x: 0.0, y: 0.0, z: 0.0}}}, rightLens: {k1: 0.0, k2: 0.0, p1: 0.0, p2: 0.0, k3: 0.0, k4: 0.0, k5: 0.0, k6: 0.0}}}
        topic: /eyes
      - name: pad
        kind: TactileArray
        fields: {link: "hand", linkFromPad: {position: {x: 0.0, y: 0.0, z: 0.0}, orientation: {w: 1.0, x: 0.0, y: 0.0, z: 0.0}}, rows: 2, columns: 3, pitch: 0.004, rate: 30.0}
        topic: /pad
      - name: pair
        calibration: {files: [opencv.yaml], width: 8, height: 6, xyz: [0, 0, 1]}
        topic: /pair
description: |
  {"name":"arm","period":0.01,"groups":[],"sensors":[],"model":"arm","links":[{"name":"base","inertia":{"mass":0.0,"linkFromCentre":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"ixx":0.0,"ixy":0.0,"ixz":0.0,"iyy":0.0,"iyz":0.0,"izz":0.0},"solids":[{"shape":{"kind":"box","sizeX":0.2,"sizeY":0.2,"sizeZ":0.1},"ownerFromShape":{"position":{"x":0.0,"y":0.0,"z":0.05},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}}}]},{"name":"upper","inertia":{"mass":2.0,"linkFromCentre":{"position":{"x":0.0,"y":0.0,"z":0.2},"orientation":{"w":0.9689124217106447,"x":0.0,"y":0.0,"z":0.24740395925452294}},"ixx":0.03,"ixy":0.0,"ixz":0.0,"iyy":0.03,"iyz":0.0,"izz":0.002},"solids":[{"shape":{"kind":"cylinder","radius":0.04,"length":0.3},"ownerFromShape":{"position":{"x":0.0,"y":0.0,"z":0.2},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}}}]},{"name":"hand","inertia":{"mass":0.0,"linkFromCentre":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"ixx":0.0,"ixy":0.0,"ixz":0.0,"iyy":0.0,"iyz":0.0,"izz":0.0},"solids":[{"shape":{"kind":"sphere","radius":0.05},"ownerFromShape":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}}},{"shape":{"kind":"hull","vertices":[{"x":0.0,"y":0.0,"z":0.0},{"x":0.01,"y":0.0,"z":0.0},{"x":0.0,"y":0.02,"z":0.0},{"x":0.0,"y":0.0,"z":0.03}],"faces":[{"a":3,"b":2,"c":0},{"a":1,"b":3,"c":0},{"a":1,"b":0,"c":2},{"a":1,"b":2,"c":3}]},"ownerFromShape":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}}}]},{"name":"left","inertia":{"mass":0.0,"linkFromCentre":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"ixx":0.0,"ixy":0.0,"ixz":0.0,"iyy":0.0,"iyz":0.0,"izz":0.0},"solids":[{"shape":{"kind":"capsule","radius":0.01,"length":0.04},"ownerFromShape":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}}}]},{"name":"right","inertia":{"mass":0.0,"linkFromCentre":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"ixx":0.0,"ixy":0.0,"ixz":0.0,"iyy":0.0,"iyz":0.0,"izz":0.0},"solids":[]},{"name":"tool","inertia":{"mass":0.0,"linkFromCentre":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"ixx":0.0,"ixy":0.0,"ixz":0.0,"iyy":0.0,"iyz":0.0,"izz":0.0},"solids":[]}],"joints":[{"name":"shoulder","type":"REVOLUTE","parent":"base","child":"upper","parentFromChild":{"position":{"x":0.0,"y":0.0,"z":0.1},"orientation":{"w":0.7316888688738209,"x":0.0,"y":0.0,"z":0.6816387600233341}},"axis":{"x":0.0,"y":1.0,"z":0.0},"limits":{"lower":-2.0,"upper":2.0,"speed":1.5,"effort":40.0},"mimic":null},{"name":"wrist","type":"REVOLUTE","parent":"upper","child":"hand","parentFromChild":{"position":{"x":0.0,"y":0.0,"z":0.4},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"axis":{"x":0.0,"y":0.0,"z":1.0},"limits":{"lower":"-Infinity","upper":"Infinity","speed":"Infinity","effort":"Infinity"},"mimic":null},{"name":"finger","type":"PRISMATIC","parent":"hand","child":"left","parentFromChild":{"position":{"x":0.0,"y":0.0,"z":0.08},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"axis":{"x":1.0,"y":0.0,"z":0.0},"limits":{"lower":0.0,"upper":0.04,"speed":0.1,"effort":20.0},"mimic":null},{"name":"twin","type":"PRISMATIC","parent":"hand","child":"right","parentFromChild":{"position":{"x":0.0,"y":0.0,"z":0.0},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"axis":{"x":1.0,"y":0.0,"z":0.0},"limits":{"lower":-0.04,"upper":0.0,"speed":0.1,"effort":20.0},"mimic":{"joint":"finger","multiplier":-1.0,"offset":0.0}},{"name":"flange","type":"FIXED","parent":"hand","child":"tool","parentFromChild":{"position":{"x":0.0,"y":0.0,"z":0.125},"orientation":{"w":1.0,"x":0.0,"y":0.0,"z":0.0}},"axis":{"x":1.0,"y":0.0,"z":0.0},"limits":{"lower":"-Infinity","upper":"Infinity","speed":"Infinity","effort":"Infinity"},"mimic":null}]}
