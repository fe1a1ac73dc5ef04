# A scene that uses the sensor, the skill and the predicate of the extension example.lift.
#   mvn -f examples package
#   PREHEND_CLASSPATH=examples/target/example.jar ./prehend run examples/scenes/lift.yaml
summary: Lift a can from a table of unknown height
robot: lwr
start: [0.5, 0, 0.25]
objects:
  table: {box: [0.3, 0.3, 0.02], xyz: [0.5, 0, 0..0.1], colour: wood}
  can: {cylinder: [0.025, 0.08], mass: 0.2, on: table, colour: red}
sensors:
  - {name: range, kind: example.lift.Rangefinder, fields: {link: tool, rate: 100}}
success: lifted(can)
program: skills
skills:
  - {skill: approach, sensor: range, until: 0.015}
  - {skill: gripper, closed: true}
  - skill: move
    tasks:
      - {variable: position, link: tool, target: [0.5, 0, 0.25]}
      - {variable: direction, link: tool, axis: [0, 0, 1], target: [0, 0, -1]}
