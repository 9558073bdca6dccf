from noisyprey.drawing.kinds.space_time import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
