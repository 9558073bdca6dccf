"""Many prey populations under telegraph noise, for the tests of the mean field."""

from noisyprey.mankin.form import read_community
from noisyprey.models.model import Model
from noisyprey.models.system import System
from noisyprey.models.terms.telegraph import Telegraph

PREY, PREDATOR, COUPLING = "X*(1 - g*X^c - alpha*y/(X + y))", "beta*y*(X/(X + y) - s)", "-g*X^(1 + c)"
PARAMETERS = {"g": 1.7, "c": 1.0, "alpha": 0.97, "beta": 0.02, "s": 0.17, "nu": 0.25, "a": 0.93}


def community(prey=PREY, predator=PREDATOR, couples=None, **changes):
    driver = Telegraph("Z", "nu", "a", couples or {"X": COUPLING})
    return read_community(System(Model({"X": prey, "y": predator}, terms=(driver,)), PARAMETERS | changes))
