from noisyprey.drawing.kinds.moments import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
