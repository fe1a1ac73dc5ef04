# Joint vectors follow the order of the robot's independent joints.
uint32 call  # 0 if a step returned this, or else which call since the last step did
float64 t
float64[] positions
float64[] velocities
float64[] torques
