from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.stability_map import simulate

run_simulation(simulate)
