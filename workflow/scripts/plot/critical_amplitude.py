from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.critical_amplitude import draw

run_plot(draw)
