# A manipulation graph: each step is checked by touch, and a missed grasp is searched for again.
#   ./prehend teach examples/scenes/spool.yaml --out runs/spool
#   ./prehend learn graph runs/spool --scene examples/scenes/spool.yaml --out runs/spool.json
#   ./prehend run examples/scenes/spool.yaml --model runs/spool.json --set misplace=true
summary: Move a spool onto a mat
robot: wam-biotac
objects:
  table: {box: [0.6, 0.7, 0.04], xyz: [0.55, 0, 0.17], friction: 0.1, colour: wood}
  mat: {box: [0.12, 0.12, 0.01], on: table, xy: [0.55, 0.13], colour: green}
  spool: {cylinder: [0.025, 0.06], mass: 0.1..0.14, on: table, xy: [0.549..0.551, 0]}
teach:
  - {pick: spool}
  - {move: mat, at: [0, -0.06, 0.12]}
  - {move: mat, at: [0, 0, 0.045], press: [0, 0, -5]}
success: on(spool, mat), upright(spool)
program: graph
about: spool
misplacement: 0.01..0.02
