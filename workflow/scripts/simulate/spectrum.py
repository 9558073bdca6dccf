from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.spectrum import simulate

run_simulation(simulate)
