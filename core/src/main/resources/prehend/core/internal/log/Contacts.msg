float32[] values  # for each contact, its point [m] and its force [N] in the world
