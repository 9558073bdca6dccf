from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.variances import simulate

run_simulation(simulate)
