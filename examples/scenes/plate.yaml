# Rules and PRADA: nothing to teach, since the shipped rules already know how things stack.
#   ./prehend run examples/scenes/plate.yaml
summary: Put the cube on the plate, although a can stands on the cube
robot: ur5e
objects:
  table: {box: [0.9, 1.3, 0.04], xyz: [0.6, 0, -0.02], colour: wood}
  plate: {cylinder: [0.07, 0.012], on: table, xy: [0.45..0.55, 0.2..0.25], colour: white}
  cube:
    box: [0.06, 0.06, 0.06]
    mass: 0.1..0.3
    on: table
    xy: [0.42..0.52, -0.2..-0.1]
    rpy: [0, 0, -0.7..0.7]
    colour: red
  can: {cylinder: [0.025, 0.07], mass: 0.1, on: cube, colour: blue}
success: on(cube, plate), on(can, table)
program: rules
