"""Reading users' files into plain data: tables, LAMMPS profiles, trajectories and outlines."""
