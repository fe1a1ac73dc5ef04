# The blocks world of Toussaint, Plath, Lang and Jetchev (2010). The paper shows one run of the first
# condition; the others ask how far the same program carries.
title: Clearing the table and building a tower
world: blocks
trials: 100
seed: 1000
compare: first
conditions:
  - name: paper
  - {name: random-5, set: {layout: random}}
  - {name: random-8, set: {layout: random, objects: 8}}
  - {name: shuffle, set: {perturb: shuffle}}
  - {name: drop, set: {perturb: drop}}
  - {name: topple, set: {perturb: topple}}
  - {name: tower, world: blocks-tower}
  - {name: tracker, set: {perception: tracker}}
