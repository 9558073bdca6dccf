from noisyprey.drawing.kinds.basin import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
