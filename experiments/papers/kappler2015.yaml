# The experiments of Kappler, Pastor, Kalakrishnan, Wüthrich and Schaal (2015), sections V-C to V-E.
title: Associative skill memories
world: bottle
trials: 50
seed: 1000
conditions:
  - name: undisturbed
  - {name: move-bottle, set: {perturb: move-bottle}}
  - {name: rescrew, set: {perturb: rescrew}}
  - {name: pull-arm, set: {perturb: pull-arm}}
  - {name: pull-arm-unmonitored, set: {perturb: pull-arm, monitor: false}}
  - {name: close, world: bottle-close}
