from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.lyapunov_sweep import simulate

run_simulation(simulate)
