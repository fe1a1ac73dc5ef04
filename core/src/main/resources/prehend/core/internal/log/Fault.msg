uint32 call  # as in Observation
string message
