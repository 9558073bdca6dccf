from noisyprey.pipeline.simulation import run_simulation
from noisyprey.simulation.orbit_diagram import simulate

run_simulation(simulate)
