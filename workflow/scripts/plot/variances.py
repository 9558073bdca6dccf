from noisyprey.drawing.kinds.variances import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
