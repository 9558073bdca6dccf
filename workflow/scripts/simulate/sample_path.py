from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.sample_path import simulate

run_simulation(simulate)
