from noisyprey.mankin.simulation.relaxation import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
