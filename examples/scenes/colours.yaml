# Sorting with rules: the things start anywhere between the trays, and two go into the same one.
#   ./prehend run examples/scenes/colours.yaml
summary: Put the red things into the red tray and the blue one into the blue tray
robot: ur5e
objects:
  table: {box: [0.9, 1.3, 0.04], xyz: [0.6, 0, -0.02], colour: wood}
  reds: {tray: [0.25, 0.18, 0.03], on: table, xy: [0.45, 0.3], colour: red}
  blues: {tray: [0.25, 0.18, 0.03], on: table, xy: [0.45, -0.3], colour: blue}
  die: {box: [0.04, 0.04, 0.04], mass: 0.1, on: table, xy: [0.35..0.6, -0.12..0.12], colour: red}
  can: {cylinder: [0.02, 0.06], mass: 0.1, on: table, xy: [0.35..0.6, -0.12..0.12], colour: red}
  cube: {box: [0.05, 0.05, 0.05], mass: 0.1, on: table, xy: [0.35..0.6, -0.12..0.12], colour: blue}
success: on(die, reds), on(can, reds), on(cube, blues)
program: rules
