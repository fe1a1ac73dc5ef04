float64 value
float64 threshold
