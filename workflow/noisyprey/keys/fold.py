from typing import ClassVar

from noisyprey.cases.support import NEAR
from noisyprey.keys._threshold import RealCrossing


class Options(RealCrossing):
    """The fold, or saddle–node point, at which the equilibrium meets another and both vanish. Needs `near`."""

    point: ClassVar = "fold"
    supports: ClassVar = NEAR
    results: ClassVar = {
        "at": "the parameter at which the branch turns back",
        "equilibrium.{x}": "the equilibrium there",
    }
