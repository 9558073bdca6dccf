from noisyprey.drawing.kinds.sweep import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
