from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.parameter_plane import simulate

run_simulation(simulate)
