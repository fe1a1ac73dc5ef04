%YAML:1.0
---
image_width: 8
image_height: 6
M1: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 10.0, 0.0, 3.5, 0.0, 10.0, 2.5, 0.0, 0.0, 1.0 ]
D1: !!opencv-matrix
   rows: 1
   cols: 8
   dt: d
   data: [ -0.2, 0.1, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
M2: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 11.0, 0.0, 3.5, 0.0, 11.0, 2.5, 0.0, 0.0, 1.0 ]
D2: !!opencv-matrix
   rows: 1
   cols: 8
   dt: d
   data: [ 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0 ]
R: !!opencv-matrix
   rows: 3
   cols: 3
   dt: d
   data: [ 1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0 ]
T: !!opencv-matrix
   rows: 3
   cols: 1
   dt: d
   data: [ -0.125, 0.0, 0.0 ]
