from noisyprey.drawing.kinds.map_portrait import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
