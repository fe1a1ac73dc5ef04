group_name: all
start_state:
  joint_state: {name: [wrist], position: [0.5]}
goal_constraints:
  - joint_constraints:
      - {joint_name: shoulder, position: -1, tolerance_above: 0.01, tolerance_below: 0.01}
      - {joint_name: wrist, position: 1.5}
