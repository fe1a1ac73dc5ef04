- skill: move
  seconds: 4
  group: arm
  tasks:
    - {variable: position, link: tool, point: [0, 0, 0.01], target: [0.5, 0, 0.2], within: 0.005}
    - {variable: direction, link: tool, axis: [0, 0, 1], target: [0, 0, -1]}
- {skill: gripper, closed: true, group: hand}
- {skill: wait, seconds: 0.5}
