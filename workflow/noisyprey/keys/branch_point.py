from typing import ClassVar

from noisyprey.cases.support import NEAR
from noisyprey.keys._threshold import RealCrossing


class Options(RealCrossing):
    """The transcritical point or pitchfork at which another branch crosses the equilibrium's. Needs `near`."""

    point: ClassVar = "branch point"
    supports: ClassVar = NEAR
    results: ClassVar = {
        "at": "the parameter at which the branches cross",
        "equilibrium.{x}": "the equilibrium there",
    }
