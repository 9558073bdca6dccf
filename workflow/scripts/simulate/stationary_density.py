from noisyprey.mankin.simulation.stationary_density import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
