from noisyprey.drawing.kinds.sample_path import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
