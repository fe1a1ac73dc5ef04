format: prehend-scene
version: 1
summary: Sort a parcel
robot: lwr
mount: {xyz: [0, 0, 0], rpy: [0, 0, 0]}
start: [0.46..0.48, 0, 0.25]
seconds: 60
objects:
  table: {box: [0.9, 1.3, 0.04], xyz: [0.6, 0, -0.02], colour: wood}
  bin: {tray: [0.2, 0.2, 0.04], on: table, xy: [0.48, 0.25], colour: 3c9a4b}
  stone: {mesh: part.obj, scale: 0.02, mass: 0.05, on: table, xy: [0.7, -0.3]}
  lamp:
    parts: [{cylinder: [0.03, 0.1]}, {sphere: 0.04, xyz: [0, 0, 0.08], rpy: [0, 0, 1]}]
    xyz: [0.9, 0.4, 0.05]
  parcel:
    box: [0.08, 0.055, 0.1]
    mass: 0.1
    friction: 0.5..0.8
    on: table
    xy: [0.52, 0]
    rpy: [0, 0, -0.03..0.03]
sensors:
  - {name: wrist, noise: 0.1, bias: 0.2, delay: 0.01}
  - {name: camera, type: poses, objects: [parcel], rate: 20}
cases:
  weight:
    heavy:
      objects: {parcel: {mass: 0.78..0.82}}
      success: on(parcel, bin)
    light:
      teach: [{pick: parcel}, {move: table, at: [0, 0, 0.1], press: [0, 0, -5]}, {grip: open}]
teach: [{pick: parcel, at: [0, 0, 0.01]}, {place: bin, turn: 0.5}]
success: on(parcel, table), upright(parcel)
program: solutions
model: solutions.json
