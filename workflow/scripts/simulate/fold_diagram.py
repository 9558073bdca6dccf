from noisyprey.mankin.simulation.fold_diagram import simulate
from noisyprey.pipeline.simulation import run_simulation

run_simulation(simulate)
