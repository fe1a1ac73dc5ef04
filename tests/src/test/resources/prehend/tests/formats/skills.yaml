format: prehend-skill-graph
version: 1
start: grasp
skills:
  - name: grasp
    next: lift
    alternatives: [grasp]
  - name: lift
    relative: true
