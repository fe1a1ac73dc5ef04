# The three experiments of Eiband, Saveriano and Lee (2019), section V.
title: Conditional tasks from demonstration
trials: 100
seed: 1000
conditions:
  - {name: peg, world: peg-monitor}
  - {name: obstacle, world: peg-monitor, set: {obstacle: true}}
  - {name: obstacle-unmonitored, world: peg-monitor, set: {obstacle: true, monitor: false}}
  - {name: full, world: sorting, set: {carton: full}}
  - {name: empty, world: sorting, set: {carton: empty}}
  - {name: sorting-unmonitored, world: sorting, set: {monitor: false}}
  - {name: sorting-ur5e, world: sorting, robot: "sim:ur5e"}
  - {name: conveyor, world: sorting-conveyor}
