from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.bifurcation_diagram import simulate

run_simulation(simulate)
