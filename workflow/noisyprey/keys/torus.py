from dataclasses import replace
from typing import ClassVar

from noisyprey.keys._cycle_point import CyclePoint


class Options(CyclePoint):
    """Where a complex pair of a cycle's Floquet multipliers crosses the unit circle, also under periodic forcing."""

    kind: ClassVar = "torus point"
    supports: ClassVar = replace(CyclePoint.supports, fewest=2, instead={"map": "neimark_sacker"})
