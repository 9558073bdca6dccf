from dataclasses import replace
from typing import ClassVar

from noisyprey.keys._cycle_point import CyclePoint


class Options(CyclePoint):
    """Where a Floquet multiplier of a flow's cycle passes −1, also under periodic forcing. Noise is left out.

    If there is no such point, and the cycle is itself a doubled one, it is the doubling at which that is born.
    """

    kind: ClassVar = "period doubling"
    supports: ClassVar = replace(CyclePoint.supports, instead={"map": "flip"})
