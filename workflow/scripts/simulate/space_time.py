from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.space_time import simulate

run_simulation(simulate)
