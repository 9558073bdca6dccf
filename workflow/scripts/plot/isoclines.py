from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.isoclines import draw

run_plot(draw)
