from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.ensemble import simulate

run_simulation(simulate)
