from noisyprey.drawing.kinds.orbit_diagram import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
