"""The names of moments."""

from noisyprey.drawing.labels import math
from noisyprey.drawing.sheet import Sheet


def moment_label(sheet: Sheet, moment: str) -> str:
    """`x.x` as ⟨u²⟩, where u is the figure's symbol for the deviation of x."""
    given = sheet.settings["deviations"]
    factors = [math(given[name]) if name in given else rf"\Delta {math(name)}" for name in moment.split(".")]
    square = f"{factors[0]}^2" if "^" not in factors[0] else f"({factors[0]})^2"
    product = square if factors[1:] == factors[:1] else r"\,".join(factors)
    return rf"$\langle {product}\rangle$"
