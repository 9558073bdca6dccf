"""Ecological and epidemic models at random parameters and starts, against a reference that shares no code.

Every second draw is disguised: its equations are reordered and renamed, and its units and its time are rescaled.
NOISYPREY_ZOO=20 makes that many draws of each model, with every analysis; add -s to see what was compared or refused.
"""

import math
import os
import re
import zlib
from collections import Counter
from functools import cache, partial

import numpy as np
import pytest
import yaml
from pytest import approx
from scipy.integrate import simpson
from scipy.optimize import brentq

import noisyprey
from zoo import reference
from zoo.models import ZOO

LARGE = int(os.environ.get("NOISYPREY_ZOO", 0))
# Maps and exponents take seconds to compile, so the quick share has one map, and only a cycle in full.
BRIEF = [(name, 1 + 2 * (i % 3)) for i, name in enumerate(ZOO) if ZOO[name].kind == "flow" or name == "beddington"]
IN_FULL = [(name, k) for k in range(LARGE) for name in ZOO] or [("holling_tanner", 13)]
DECADES = (0.15, 0.7, 2.5)  # how far a parameter or a start may be from the typical one, in turn
ACCURACY = 1e-4  # in a logarithm: a hundred times what the reference's two precisions may differ by
TALLY = Counter()

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


@pytest.fixture(scope="module")
def case_of(tmp_path_factory):
    @cache
    def load(name, disguised, values=(), near=()):
        specimen = ZOO[name]
        equations = _disguise(specimen) if disguised else specimen.equations
        words = set(re.findall(r"[A-Za-z]\w*", " ".join(equations.values())))
        parameters = words - {*equations, *reference.NUMPY, "max", "t"}
        case = {"model": "m", "parameters": dict.fromkeys(sorted(parameters), 0.5) | dict(values)}
        case |= {"near": dict(near)} if near else {}
        path = tmp_path_factory.mktemp("zoo") / "zoo.yaml"
        text = {"title": name, "models": {"m": {specimen.kind: equations}}, "cases": {"a": case}}
        path.write_text(yaml.safe_dump(text, sort_keys=False))
        return noisyprey.load(path).case("a")

    yield load
    print("", *(f"{count:6} {what}" for what, count in sorted(TALLY.items())), sep="\n")


def _disguise(specimen):
    names = {x: f"(new{x}/unit{x})" for x in specimen.equations} | {"t": "(t/pace + epoch)"}
    pace = "/pace" if specimen.kind == "flow" else ""
    return {
        f"new{x}": f"unit{x}{pace}*({re.sub(r'[A-Za-z]+', lambda word: names.get(word[0], word[0]), text)})"
        for x, text in reversed(specimen.equations.items())
    }


class Draw:
    """A model at random values, in the reference's terms and in those of the paper file."""

    def __init__(self, case_of, name, k):
        specimen, rng = ZOO[name], np.random.default_rng([zlib.crc32(name.encode()), k])
        disguised, decades = k % 2 == 1, DECADES[k // 2 % 3]
        values = {key: value * 10 ** rng.uniform(-decades, decades) for key, value in specimen.typical.items()}
        values |= {key: values[key] / (1 + values[key]) for key in specimen.shares}
        n, self.is_flow = len(specimen.equations), specimen.kind == "flow"
        self.start = np.array([values.pop(x) for x in specimen.equations])
        self.start[rng.integers(n)] *= rng.choice([1, 0, 10 ** rng.uniform(-80, -5)], p=[0.6, 0.15, 0.25])
        self.horizon = specimen.horizon * 10 ** rng.uniform(-0.5, 0.7)
        self.equations = reference.Equations(specimen, values)
        self.units = 10 ** (rng.uniform(-9, 9, n) * disguised)
        self.pace = 10 ** (rng.uniform(-6, 6) * disguised * self.is_flow)
        self.names = [f"new{x}" if disguised else x for x in specimen.equations]
        values = values | {f"unit{x}": unit for x, unit in zip(specimen.equations, self.units, strict=True)}
        values |= {"pace": self.pace, "epoch": 0.0}
        self._load = partial(case_of, name, disguised)
        self._parameters = {key: float(values[key]) for key in self._load().parameters}
        self.case = self._load().at(self._parameters)
        self.is_forced = any(re.search(r"\bt\b", text) for text in specimen.equations.values())

    def state(self, x):
        return dict(zip(self.names, (x * self.units).tolist(), strict=True))

    def guessing(self, x):
        return self._load(tuple(self._parameters.items()), tuple(self.state(x).items()))

    def until(self, end):
        return {"t_end": end * self.pace} if self.is_flow else {"steps": int(end)}

    def analyse(self, key, x, **options):
        """The numbers, with none if it is refused."""
        try:
            return self.case.analyse(key, start=self.state(x), **options).numbers
        except (noisyprey.AnalysisError, noisyprey.InputError) as error:  # the second, for the limit on work
            refused(key, error)
            return {}

    def check_logs(self, what, values, expected, accuracy=ACCURACY):
        """Floats end near exp(−700)."""
        with np.errstate(divide="ignore"):
            logs = np.log(values) - np.log(self.units)
        check(what, np.maximum(logs, -650), approx(np.maximum(expected, -650), abs=accuracy))


def check(what, found, expected):
    if np.isnan(found).all() and np.ndim(found) == 0:
        return refused(what, "no value")
    TALLY[f"compared: {what}"] += 1
    assert found == expected, what
    return None


def refused(what, cause, needless=True):
    TALLY[f"refused: {what}: {re.sub(r'-?[0-9][0-9.,e+-]*', '#', str(cause))}"] += 1
    assert LARGE or not needless, f"{what} is refused: {cause}"
    print(f"\n{os.environ['PYTEST_CURRENT_TEST']}: {what}: {cause}")


@pytest.mark.parametrize(("name", "k"), IN_FULL if LARGE else sorted({*BRIEF, *IN_FULL}))
@pytest.mark.slow
def test_a_draw_agrees_with_the_reference(case_of, name, k):
    draw, in_full = Draw(case_of, name, k), (name, k) in IN_FULL
    draw.horizon *= 1 if in_full else 0.1
    exact = reference.orbit(draw.equations, draw.start, draw.horizon)
    TALLY["draws"] += 1
    if exact is None:
        TALLY["skipped: the reference has no orbit"] += 1
        pytest.skip("the reference has no orbit")
    TALLY["shortened by the reference"] += exact.end < int(draw.horizon)
    if numbers := draw.analyse("orbit", draw.start, **draw.until(exact.end)):
        check_extremes(draw, exact, numbers)
        check_extinction(draw, exact, numbers)
        check_two_halves(draw, exact)
    period = period_of(exact) if draw.is_flow and not draw.is_forced else None
    if numbers and period:
        check("period", numbers["period"] / draw.pace, approx(period, rel=1e-3))
    if period:
        check_cycle(draw, exact, period)
    if not draw.is_forced and (exact.logs[:, -1] > -200).all():
        check_root(draw, exact)
    if in_full:
        check_exponents(draw, exact, period)


def check_extremes(draw, exact, numbers):
    rows = range(len(draw.names))
    draw.check_logs("final", [numbers[f"final.{x}"] for x in draw.names], exact.logs[:, -1])
    for prefix, since in (("", 0.0), ("late.", 0.75 * exact.end)):
        for end, sign in (("min", -1), ("max", 1)):
            found = [numbers[f"{prefix}{end}.{x}"] for x in draw.names]
            draw.check_logs(prefix + end, found, [exact.extreme(row, sign, since) for row in rows])
    for row in np.flatnonzero(np.isfinite(exact.logs).all(axis=1)):
        found = math.log(10) * numbers[f"log10.min.{draw.names[row]}"] - math.log(draw.units[row])
        check("depth", found, approx(exact.extreme(row, -1), abs=ACCURACY, rel=1e-7))


def check_extinction(draw, exact, numbers):
    """One that is doomed is extinct once all that are doomed have vanished. No other is, however deep it is."""
    if not draw.start.all():
        return
    fates = [draw.equations.value(draw.equations.specimen.doomed.get(x, "None")) for x in draw.equations.names]
    vanished = exact.logs[:, -1] - exact.logs.max(axis=1) < math.log(1e-12)
    all_vanished = all(gone for gone, fate in zip(vanished, fates, strict=True) if fate)
    for x, fate, gone in zip(draw.names, fates, vanished, strict=True):
        if not gone:
            check("survival", numbers[f"extinct.{x}"], 0)
        elif fate is not None and (all_vanished or not fate):
            check("extinction" if fate else "return from a trough", numbers[f"extinct.{x}"], fate)


def check_two_halves(draw, exact):
    cut = 0.37 * exact.end if draw.is_flow else max(exact.end // 3, 1)
    middle = draw.case.orbit(draw.state(draw.start), cut * draw.pace, 2).iloc[-1][draw.names]
    if ((middle > 0) & (middle < 1e-300)).any() or (draw.is_forced and "epoch" not in draw.case.parameters):
        return
    later = draw.case.at(epoch=cut) if draw.is_forced else draw.case
    final = later.orbit(middle.to_dict(), (exact.end - cut) * draw.pace, 2).iloc[-1][draw.names]
    draw.check_logs("two halves", final.to_numpy(), exact.logs[:, -1])


def period_of(exact):
    """That of a cycle with one peak, if the orbit has been on it for its whole last half."""
    late = exact.times > exact.end / 2
    times, logs = exact.times[late], exact.logs[0, late]
    if not np.isfinite(exact.logs[:, late]).all() or np.ptp(logs) < 0.01:
        return None
    level = logs.mean()
    ups = np.flatnonzero((logs[:-1] < level) & (logs[1:] >= level))
    rises = np.array([brentq(lambda t: exact.between(t)[0] - level, *times[k : k + 2]) for k in ups])
    if len(rises) < 3 or np.ptp(exact.between(rises), axis=1).max() > 1e-4:
        return None
    return rises[-1] - rises[-2]


def is_at_rest(exact, within=1e-3):
    return np.ptp(exact.logs[:, exact.times >= 0.9 * exact.end], axis=1).max() < within


def mean_trace(draw, exact, period):
    times = np.linspace(exact.end - period, exact.end, 2001)
    states = np.exp(exact.between(times), dtype=np.longdouble)
    return simpson([np.trace(draw.equations.jacobian(x)) for x in states.T], x=times) / period


def check_cycle(draw, exact, period):
    """In the plane, the multiplier is the growth of areas in a turn (Liouville)."""
    if draw.equations.specimen is ZOO["lotka_volterra"] or not (numbers := draw.analyse("cycle", draw.start)):
        return
    check("cycle's period", numbers["period"] / draw.pace, approx(period, rel=1e-3))
    for end, sign in (("min", -1), ("max", 1)):
        expected = [exact.extreme(row, sign, exact.end - period) for row in range(len(draw.names))]
        draw.check_logs("cycle's extremes", [numbers[f"{end}.{x}"] for x in draw.names], expected, 1e-3)
    if len(draw.names) == 2:
        check("multiplier", numbers["multiplier"], approx(math.exp(period * mean_trace(draw, exact, period)), abs=5e-3))


def check_root(draw, exact):
    """Guessed from the orbit's end, it is a root; and it is that end, if the orbit rests."""
    last = np.exp(exact.logs[:, -1])
    try:
        state = draw.guessing(last).equilibrium()
    except noisyprey.AnalysisError as error:
        return refused("near", error, needless=is_at_rest(exact))
    root = np.array([state[draw.case.variables.index(x)] for x in draw.names]) / draw.units
    with np.errstate(all="ignore"):
        residual = np.array(draw.equations(root)) - root * (not draw.is_flow)
    if np.isfinite(residual).all():
        terms = np.nan_to_num(np.abs(draw.equations.jacobian(root))) @ np.abs(root)
        check("root", bool((np.abs(residual) <= 1e-8 * terms + 1e-14 * last).all()), True)
    if is_at_rest(exact, 1e-7) and exact.end > draw.horizon - 1:
        check("root at rest", root, approx(last, rel=0.01))
    return None


def check_exponents(draw, exact, period):
    equations, last = draw.equations, np.exp(exact.logs[:, -1])
    if draw.is_forced or not (last > 1e-200).all():
        return
    if period:
        if numbers := draw.analyse("lyapunov", last, transient=0, **draw.until(20 * period)):
            check("sum on a cycle", numbers["sum"] * draw.pace, approx(mean_trace(draw, exact, period), abs=2e-3))
            check("zero on a cycle", numbers["largest"] * draw.pace, approx(0, abs=0.5 / period))
            check("no chaos on a cycle", numbers["chaotic"], 0)
        return
    jacobian = equations.jacobian(last)
    roots = np.linalg.eigvals(jacobian)
    with np.errstate(divide="ignore"):
        rates = np.sort(roots.real if draw.is_flow else np.log(np.abs(roots)))[::-1]
    if rates[0] > -1e-9 * np.abs(roots).max() or not is_at_rest(exact):
        return
    horizon = max(300 / -rates[0], 0 if draw.is_flow else 300)
    if horizon * np.abs(roots.imag).max() > 1e4 or horizon > 1e7:
        return
    if numbers := draw.analyse("lyapunov", last, **draw.until(horizon)):
        for i, rate in enumerate(rates[rates > (-np.inf if draw.is_flow else -20)], start=1):
            check("exponent at rest", numbers[f"exponent.{i}"] * draw.pace, approx(rate, rel=0.03))
        check("no chaos at rest", numbers["chaotic"], 0)
