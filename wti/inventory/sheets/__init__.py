"""What the rows of each sheet mean: the sections, the optional tables, and who owns which rows."""
