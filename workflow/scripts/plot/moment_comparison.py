from noisyprey.drawing.kinds.moment_comparison import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
