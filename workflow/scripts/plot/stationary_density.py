from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.stationary_density import draw

run_plot(draw)
