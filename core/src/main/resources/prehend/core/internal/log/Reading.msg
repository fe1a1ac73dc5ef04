float64 t  # when it was measured
uint64 count
# One of these holds the reading: the narrowest that holds it exactly.
float64[] values
int32[] integers
uint8[] octets
