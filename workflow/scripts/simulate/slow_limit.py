from noisyprey.mankin.simulation.slow_limit import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
