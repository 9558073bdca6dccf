from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.basin import simulate

run_simulation(simulate)
