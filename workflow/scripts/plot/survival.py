from noisyprey.drawing.kinds.survival import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
