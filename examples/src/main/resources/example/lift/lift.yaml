- skill: move
  tasks:
    - {variable: position, link: tool, target: [0.5, 0, 0.25]}
    - {variable: direction, link: tool, axis: [0, 0, 1], target: [0, 0, -1]}
- {skill: approach, sensor: range, until: 0.015}
- {skill: gripper, closed: true}
- skill: move
  tasks:
    - {variable: position, link: tool, target: [0.5, 0, 0.25]}
    - {variable: direction, link: tool, axis: [0, 0, 1], target: [0, 0, -1], throughout: true}
- skill: move
  tasks:
    - {variable: radius, link: tool, target: 0.4}
