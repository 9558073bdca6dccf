from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.fold_diagram import draw

run_plot(draw)
