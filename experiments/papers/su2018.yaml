# Manipulation graphs: in place, misplaced with and without recovery, and replayed blindly.
title: Manipulation graphs from touch (Su et al. 2018)
worlds: [grasp, screw, peg]
trials: 100
seed: 1000
conditions:
  - name: in place
  - {name: misplaced and halting, set: {misplace: true, recover: false}}
  - {name: misplaced and recovering, set: {misplace: true}}
  - {name: misplaced and blind, set: {misplace: true, verify: false}}
