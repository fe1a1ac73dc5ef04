# Section V-B of Eiband, Saveriano and Lee (2019). The cartons look alike.
format: prehend-scene
version: 1
summary: Put a carton into the box for full or for empty ones, by its weight
robot: lwr
start: [0.455..0.485, -0.015..0.015, 0.265..0.295]
objects:
  table: {box: [0.9, 1.3, 0.04], xyz: [0.6, 0, -0.02], colour: wood}
  left: {tray: [0.2, 0.2, 0.052], on: table, xy: [0.48, 0.23], colour: 3c8d5a}
  right: {tray: [0.2, 0.2, 0.052], on: table, xy: [0.42, -0.4], colour: 8a6d4b}
  carton:
    box: [0.095, 0.063, 0.165]
    friction: 0.4..0.7
    on: table
    xy: [0.517..0.523, -0.003..0.003]
    rpy: [0, 0, -0.03..0.03]
    colour: white
cases:
  carton:
    full:
      objects: {carton: {mass: 1.028..1.092}}
      teach: [{pick: carton}, {place: left}]
      success: on(carton, left), not held(carton)
      reasons:
        held(carton): the full carton still touches the robot
        on(carton, left): the full carton is in its box
        on(carton, right): the full carton is in the wrong box
    empty:
      objects: {carton: {mass: 0.0388..0.0412}}
      teach: [{pick: carton}, {place: right}]
      success: on(carton, right), not held(carton)
      reasons:
        held(carton): the empty carton still touches the robot
        on(carton, right): the empty carton is in its box
        on(carton, left): the empty carton is in the wrong box
program: solutions
seconds: 90
