name: shelf
robot_state:
  joint_state: {name: [shoulder, wrist, finger], position: [0.25, 0, 0.02]}
  multi_dof_joint_state:
    transforms: [{translation: [0, 0, 0], rotation: [0, 0, 0, 1]}]
  attached_collision_objects:
    - link_name: hand
      touch_links: [left]
      object:
        id: pen
        primitives: [{type: cylinder, dimensions: [0.1, 0.005]}]
        primitive_poses: [{position: [0, 0, 0.15], orientation: [0, 0, 0, 1]}]
fixed_frame_transforms:
  - child_frame_id: rack
    transform: &aside {translation: {x: 1, y: 0, z: 0}, rotation: {x: 0, y: 0, z: 0, w: 1}}
allowed_collision_matrix:
  entry_names: [upper, board]
  entry_values: [[false, true], [true, false]]
  default_entry_names: [pen]
  default_entry_values: [false]
link_padding: [{link_name: hand, padding: 0}]
world:
  collision_objects:
    - id: board
      header: {frame_id: rack}
      operation: add
      primitives:
        - {type: box, dimensions: [0.2, 0.4, 0.02]}
        - {type: 2, dimensions: [0.05]}
        - {type: cone, dimensions: [0.1, 0.03]}
      primitive_poses: [*aside, *aside, *aside]
    - id: sail
      pose: {position: [0, 1, 0]}
      meshes:
        - vertices: [[0, 0, 0], [0.1, 0, 0], [0, 0, 0.2]]
          triangles: [{vertex_indices: [0, 1, 2]}]
      planes: [{coef: [0, 0, 1, 0.5]}]
