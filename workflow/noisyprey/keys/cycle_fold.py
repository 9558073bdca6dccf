from dataclasses import replace
from typing import ClassVar

from noisyprey.keys._cycle_point import CyclePoint


class Options(CyclePoint):
    """Where a flow's cycle meets another and both vanish, also under periodic forcing. Noise is left out."""

    kind: ClassVar = "fold of cycles"
    supports: ClassVar = replace(CyclePoint.supports, instead={"map": "fold"})
