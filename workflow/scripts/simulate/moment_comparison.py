from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.moment_comparison import simulate

run_simulation(simulate)
