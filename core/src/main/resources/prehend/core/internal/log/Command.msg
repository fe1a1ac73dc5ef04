uint8 HOLD=0
uint8 POSITION=1
uint8 VELOCITY=2
uint8 TORQUE=3
uint8[] modes
float64[] values
bool[] triggers  # one for each of the robot's sensors
