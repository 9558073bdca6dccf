from noisyprey.drawing.kinds.stability_map import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
