"""Results on screen: the table, the working and the 3D overlay."""
