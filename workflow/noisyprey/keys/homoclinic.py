from typing import ClassVar

from noisyprey.cases.support import BEYOND_DRIFT, Support
from noisyprey.keys._cycle_point import EXTREMES, CyclePoint


class Options(CyclePoint):
    """Where a flow's cycle ends in a homoclinic orbit or a heteroclinic loop. Noise is left out.

    A cycle that ends in a saddle-node is refused, and the message says where.
    """

    kind: ClassVar = "homoclinic orbit"
    supports: ClassVar = Support(takes={"flow"}, leaves_out=BEYOND_DRIFT, fewest=2)
    results: ClassVar = {
        "at": "the parameter at which the period becomes infinite",
        "period": "that of the last cycle that was followed, at which the parameter has settled",
    } | EXTREMES
