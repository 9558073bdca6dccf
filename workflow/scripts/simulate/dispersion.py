from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.dispersion import simulate

run_simulation(simulate)
