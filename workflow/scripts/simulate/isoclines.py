from noisyprey.mankin.simulation.isoclines import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
