# What a monitor saw and what it expected. The channels are named only when they change.
string[] channels
float64[] values
float64[] means
float64[] deviations
