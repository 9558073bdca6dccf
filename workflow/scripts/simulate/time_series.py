from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.time_series import simulate

run_simulation(simulate)
