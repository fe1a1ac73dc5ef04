image_width: 8
image_height: 6
camera_matrix: {rows: 3, cols: 3, data: [10, 0, 3.5, 0, 10, 2.5, 0, 0, 1]}
distortion_model: plumb_bob
distortion_coefficients: {rows: 1, cols: 5, data: [-0.2, 0.1, 0, 0, 0]}
rectification_matrix: {rows: 3, cols: 3, data: [1, 0, 0, 0, 1, 0, 0, 0, 1]}
projection_matrix: {rows: 3, cols: 4, data: [10, 0, 3.5, -1.25, 0, 10, 2.5, 0, 0, 0, 1, 0]}
