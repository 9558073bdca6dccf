from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.sweep import simulate

run_simulation(simulate)
