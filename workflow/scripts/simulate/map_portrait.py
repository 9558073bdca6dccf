from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.map_portrait import simulate

run_simulation(simulate)
