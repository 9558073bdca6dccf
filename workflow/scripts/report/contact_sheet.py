"""Lay figures out on one small image, each of the given height in pixels: OUT.png HEIGHT FIGURE.png..."""

import sys
from pathlib import Path

from noisyprey.report.contact_sheet import write_contact_sheet
from noisyprey.report.titles import figure_title

paths = [Path(path) for path in sys.argv[3:]]
several = len({path.parent for path in paths}) > 1
pictures = [((f"{path.parent.name}, " if several else "") + figure_title(path.stem), path) for path in paths]
write_contact_sheet(Path(sys.argv[1]), pictures, int(sys.argv[2]))
