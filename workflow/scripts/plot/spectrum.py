from noisyprey.drawing.kinds.spectrum import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
