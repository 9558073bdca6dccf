from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.phase_portrait import simulate

run_simulation(simulate)
