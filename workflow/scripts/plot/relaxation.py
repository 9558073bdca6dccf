from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.relaxation import draw

run_plot(draw)
