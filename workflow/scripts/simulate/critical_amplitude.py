from noisyprey.mankin.simulation.critical_amplitude import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
