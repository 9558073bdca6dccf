from typing import ClassVar

from noisyprey.cases.support import BEYOND_DRIFT, Support
from noisyprey.keys._threshold import RealCrossing


class Options(RealCrossing):
    """The flip, or period doubling, of a map's fixed point. Needs `near`."""

    point: ClassVar = "period doubling"
    supports: ClassVar = Support(takes={"map"}, leaves_out=BEYOND_DRIFT, instead={"flow": "period_doubling"})
    results: ClassVar = {
        "at": "the parameter at which an eigenvalue passes −1",
        "equilibrium.{x}": "the fixed point there",
    }
