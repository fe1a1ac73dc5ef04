# What the program made of its sensors in one cycle.
float64 t
string[] channels  # empty while they stay as they were
float64[] values
