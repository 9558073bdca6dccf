from noisyprey.mankin.simulation.metapopulation import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
