"""A printed value, whose digits give its precision."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, WithJsonSchema

from noisyprey.cases.fields import unquote
from noisyprey.errors import InputError
from noisyprey.models.expression import CONSTANTS, evaluate, names, parse

_TRUTH = {"true": True, "yes": True, "false": False, "no": False}
_DECIMAL = re.compile(
    r"([-+]?) ?([0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE]([-+]?[0-9]{1,4})| ?[*x] ?10(?:\^|\*\*)\(?([-+]?[0-9]{1,4})\)?)?"
)
EXACT = 1e-9  # the relative precision of a value such as 8/3, which has no last digit


@dataclass(frozen=True)
class Printed:
    text: str
    value: float
    half_unit: float

    @property
    def is_truth(self) -> bool:
        return isinstance(self.value, bool)

    def agrees(self, computed: float, tolerance: float | None = None) -> bool:
        # The slack is the error of writing a decimal in binary, so that an exact tie counts as agreeing.
        allowed = self.half_unit if tolerance is None else tolerance
        return abs(computed - self.value) <= allowed + 2 * math.ulp(self.value)


def read_printed(text: str) -> Printed:
    text = unquote(text)
    if text.lower() in _TRUTH:
        truth = _TRUTH[text.lower()]
        return Printed(str(truth).lower(), truth, 0.0)
    if match := _DECIMAL.fullmatch(text):
        exponent = match[3] or match[4]
        digits = match[1].strip("+") + match[2] + (f"e{exponent}" if exponent else "")
        number = Decimal(digits)
        printed = Printed(digits, float(number), float(Decimal(5).scaleb(int(number.as_tuple().exponent) - 1)))
        if math.isfinite(printed.value + printed.half_unit):
            return printed
    elif not names(tree := parse(text)):
        value = float(evaluate(tree, CONSTANTS.__getitem__))
        return Printed(text, value, EXACT * abs(value))
    raise InputError(f"'{text[:60]}' is neither a finite number nor true or false")


Digits = Annotated[
    str, AfterValidator(lambda text: read_printed(text).text), WithJsonSchema({"type": ["number", "string", "boolean"]})
]
