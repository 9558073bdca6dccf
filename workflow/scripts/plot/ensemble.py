from noisyprey.drawing.kinds.ensemble import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
