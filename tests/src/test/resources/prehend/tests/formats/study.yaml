format: prehend-experiment
version: 1
title: Pegs with and without an obstacle
worlds: [peg-monitor]
robots: sim
models: [shipped]
seed: 3
trials: 2
compare: first
set: {monitor: true}
conditions:
  - name: clear
  - {name: blocked, set: {obstacle: true}, sweep: {sim.noise: [2]}}
