from noisyprey.drawing.kinds.time_series import draw
from noisyprey.drawing.output import run_plot

run_plot(draw)
