from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.slow_limit import draw

run_plot(draw)
