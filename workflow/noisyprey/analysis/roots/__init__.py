"""Where the equations are at rest: from one guess, from many, and along a path of parameters."""
