from noisyprey.drawing.kinds.parameter_plane import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
