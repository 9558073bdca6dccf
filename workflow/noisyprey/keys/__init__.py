"""The analyses that a case can ask for. The module `<key>.py` holds the class `Options` of that key.

These modules are imported to validate a file, so they import NumPy and the library inside their methods.
"""

from noisyprey.cases import registry
from noisyprey.cases.analysis import Analysis

_PACKAGES = (__name__, "noisyprey.mankin.keys")


def available() -> tuple[str, ...]:
    return tuple(registry.modules(_PACKAGES))


def options_of(key: str) -> type[Analysis]:
    return registry.member(_PACKAGES, key, "Options")
