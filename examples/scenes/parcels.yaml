# A conditional task: the parcels look alike, and only their weight says where they go.
#   ./prehend teach examples/scenes/parcels.yaml --out runs/parcels
#   ./prehend learn solutions runs/parcels --out runs/parcels.json
#   ./prehend run examples/scenes/parcels.yaml --model runs/parcels.json
summary: Sort a parcel by its weight
robot: lwr
start: [0.46..0.48, -0.01..0.01, 0.25]
objects:
  table: {box: [0.9, 1.3, 0.04], xyz: [0.6, 0, -0.02], colour: wood}
  left: {tray: [0.2, 0.2, 0.04], on: table, xy: [0.48, 0.25], colour: green}
  right: {tray: [0.2, 0.2, 0.04], on: table, xy: [0.48, -0.25], colour: blue}
  parcel:
    box: [0.08, 0.055, 0.1]
    mass: 0.1
    friction: 0.5..0.8
    on: table
    xy: [0.517..0.523, -0.003..0.003]
    rpy: [0, 0, -0.03..0.03]
    colour: white
cases:
  weight:
    heavy:
      objects: {parcel: {mass: 0.78..0.82}}
      teach: [{pick: parcel}, {place: left}]
      success: on(parcel, left)
    light:
      objects: {parcel: {mass: 0.09..0.11}}
      teach: [{pick: parcel}, {place: right}]
      success: on(parcel, right)
program: solutions   # or asm, with "learn asm"
