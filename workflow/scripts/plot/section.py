from noisyprey.drawing.kinds.section import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
