from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.moments import simulate

run_simulation(simulate)
