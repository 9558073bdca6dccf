"""Fuzz the expression parser and the code that it generates. The only outcomes are a value and a clear error.

    pip install atheris
    python tests/fuzz/expressions.py -atheris_runs=30000 -timeout=120 -max_len=40

An input is raw text, a row of tokens, or the seed of an expression from the grammar. Each finding is printed with its
text, and the run goes on. The exit code is 1 if there was one. To try one text, call `examine(text, point)`.
"""

import math
import random
import signal
import sys
import traceback
from collections import Counter
from contextlib import suppress
from itertools import pairwise
from xml.etree import ElementTree

import atheris
import numpy as np
import sympy  # noqa: F401  (imported first, so that it is not instrumented)

with atheris.instrument_imports(include=["noisyprey.models", "noisyprey.report.mathml"]):
    from noisyprey.errors import AnalysisError, InputError
    from noisyprey.models import arithmetic, derive, expression  # noqa: F401
    from noisyprey.models.expression import evaluate, names, parse
    from noisyprey.models.formulas import written_out
    from noisyprey.models.model import Model
    from noisyprey.models.system import System
    from noisyprey.report.mathml import definition
    from noisyprey.solvers.ensemble.observables import over_arrays

NAMES = ["x", "y", "x", "y", "a", "t", "floor", "pi"]
NUMBERS = ["0", "1", "2", "3", "0.5", "0.1", "10", "800", "1000", "1e9", "2147483647", "1e300", "1e-300"]
LEAVES = [*NAMES, *NAMES, *NUMBERS, "(-1)", "(x-x)", "(x/x)"]  # SymPy turns the last two into constants
SIGNS = [*"+-*/^" * 6, *arithmetic.COMPARISONS, " and ", " or "]
CALLS = dict.fromkeys([*sorted(arithmetic.FUNCTIONS), "-", " not "], 1)
CALLS |= {"atan2": 2, "mod": 2, "pow": 2, "min": 2, "max": 3, "if": 3}
PIECES = [*NAMES, *NUMBERS, *SIGNS, *(f"{name}(" for name in CALLS), *"((())),,.e −×²⁻≤π_"]
VALUES = [0.7, -1.3, 2.0, 0.0, 1.0, -1.0, 0.25, 37.5]
JITTER = 1e-13  # some hundreds of roundings
STEADY = 1e-9  # a value that the jitter moves by more is ill-conditioned, and is not compared
AGREEING = 1e-7
STEP = 1e-5  # of a difference quotient, which is then good to about SLOPES_AGREEING
SLOPES_AGREEING = 1e-3
PATIENCE = 5  # seconds of processor time, after which an input counts as a hang
counts = Counter()


def grown(choices, size):
    """An expression of `size` operations."""
    if not size:
        return choices.choice(LEAVES)
    name = choices.choice([*SIGNS, *CALLS])
    cuts = [0, *sorted(choices.randrange(size) for _ in range(CALLS.get(name, 2) - 1)), size - 1]
    parts = [grown(choices, end - start) for start, end in pairwise(cuts)]
    return f"({name}({', '.join(parts)}))" if name in CALLS else f"({name.join(parts)})"


def steady_value(tree, point):
    """The value, or NaN unless it exists and stays put when each operation is rounded otherwise."""
    generator = random.Random(0)

    def jittered(sign, operands):
        if sign in ("sin", "cos", "tan", "mod"):  # at a multiple of the period, the rounding of that decides
            operands = [jittered("+", [operands[0], 0.0]), *operands[1:]]
        value = arithmetic.in_wide_range(sign, operands)
        if isinstance(value, bool):
            return value
        return arithmetic.in_wide_range("*", [value, 1 + generator.uniform(-JITTER, JITTER)])

    with suppress(AnalysisError):
        value = float(evaluate(tree, point.__getitem__))
        others = [float(expression._value(tree, point.__getitem__, jittered)) for _ in range(4)]
        if all(math.isclose(value, other, rel_tol=STEADY) for other in others):
            return value
    return math.nan


def slope(function, point, name):
    """A difference quotient, or NaN unless it is the same from both sides and stands clear of rounding."""
    values = np.array([function(point | {name: point[name] + way * STEP}) for way in (-2, -1, 0, 1, 2)])
    quotients = np.diff(values) / STEP
    is_clear = STEADY * abs(values).max() < STEP * SLOPES_AGREEING * (1 + abs(quotients).min())
    return quotients.mean() if is_clear and np.ptp(quotients) <= SLOPES_AGREEING * abs(quotients).min() else math.nan


def agree(what, found, wanted, tolerance):
    if math.isfinite(wanted):
        counts[what] += 1
        assert math.isclose(found, wanted, rel_tol=tolerance, abs_tol=tolerance), f"{what} is {found}, not {wanted}"


def examine(text, point):
    tree = parse(text)
    counts["parsed"] += 1
    point = dict.fromkeys(names(tree), 0.4) | point
    ElementTree.fromstring(definition("f", text))
    assert parse(written_out("formula", {"formula": text})) == tree or "formula" in names(tree)
    value = steady_value(tree, point)
    agree("over_arrays", over_arrays(tree, point), value, AGREEING)
    if any("." in name or name in ("x_eq", "y_eq") for name in names(tree)):
        return  # the reader keeps these out of equations

    system = System(Model({"x": text, "y": "0"}), point)
    rhs = system.rhs(system.state(point), point["t"])[0]
    agree("rhs", rhs, value, AGREEING)
    agree("rhs", system.rhs(np.tile(system.state(point), (3, 1)).T, point["t"])[0, 1], value, AGREEING)

    point["t"] = 0.0  # `second` takes no time
    first, second = system.jacobian(system.state(point))[0], system.second(system.state(point))[0]
    if point["x"].is_integer() or point["y"].is_integer():
        return  # such a point often lies on a kink, where `jacobian` gives one side's
    for i, name in enumerate("xy"):
        wanted = slope(lambda near: steady_value(tree, near), point, name)
        if math.isfinite(wanted):
            agree("jacobian", first[i], wanted, SLOPES_AGREEING)
            bend = slope(lambda near, i=i: system.jacobian(system.state(near))[0, i], point, name)
            agree("second", second[i, i], bend, SLOPES_AGREEING)


def one_input(data):
    choices = atheris.FuzzedDataProvider(data)
    form = choices.PickValueInList(["grammar", "pieces", "raw"])
    point = {name: choices.PickValueInList(VALUES) for name in ("x", "y", "a", "t")}
    if form == "grammar":
        text = grown(random.Random(data), size=choices.ConsumeIntInRange(1, 9))
    elif form == "pieces":
        text = "".join(PIECES[byte % len(PIECES)] for byte in choices.ConsumeBytes(len(data)))
    else:
        text = choices.ConsumeBytes(len(data)).decode(errors="replace")
    counts[form] += 1
    signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE)
    try:
        with np.errstate(all="ignore"), suppress(InputError, AnalysisError):
            examine(text, point)
    except Exception as error:
        counts["findings"] += 1
        place = traceback.extract_tb(error.__traceback__)[-1].name
        print(f"FINDING {type(error).__name__} in {place}: {str(error)[:100]} | {text!r}, {point}", flush=True)


def give_up(*_):
    raise TimeoutError


if __name__ == "__main__":
    signal.signal(signal.SIGVTALRM, give_up)
    atheris.Setup(sys.argv, one_input)
    try:
        atheris.Fuzz()
    except SystemExit:
        print(dict(counts))
        sys.exit(bool(counts["findings"]))
