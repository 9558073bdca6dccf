from noisyprey.drawing.kinds.dispersion import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
