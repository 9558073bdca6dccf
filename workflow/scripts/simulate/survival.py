from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.survival import simulate

run_simulation(simulate)
