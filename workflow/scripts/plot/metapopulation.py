from noisyprey.drawing.output import run_plot
from noisyprey.mankin.drawing.metapopulation import draw

run_plot(draw)
