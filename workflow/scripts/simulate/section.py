from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.section import simulate

run_simulation(simulate)
