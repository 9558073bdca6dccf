"""An orbit diagram and a Lyapunov sweep of Hastings and Powell's food chain, beside a loop over SciPy's `solve_ivp`.

    python tests/benchmarks/sweeps.py

Times are of one core, after compiling. SciPy is timed on a few of the values, with the same method, tolerance and
horizon. The errors are on a cycle: of its maximum against a finer run, and of its exponent, which is zero.
"""

import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.integrate import solve_ivp

from noisyprey.claims.evaluation import Evaluation
from noisyprey.keys import attractors, lyapunov_sweep
from noisyprey.reader.loading import load_paper

PAPER = """
title: Food chain
models:
  chain:
    flow:
      x: x*(1 - x) - 5*x*y/(1 + b*x)
      y: 5*x*y/(1 + b*x) - 0.1*y*z/(1 + 2*y) - 0.4*y
      z: 0.1*y*z/(1 + 2*y) - 0.01*z
cases:
  chain: {model: chain, parameters: {b: 3}}
"""
START = {"x": 0.8, "y": 0.2, "z": 8.0}
SWEEP = {"vary": "b", "between": (2.0, 6.2)}
VALUES, LYAPUNOV_VALUES = 400, 50
PEER_VALUES = (2.7, 4.1, 5.5)
CYCLE = 2.2  # a value of b with a simple cycle
T_END = 10_000.0
RTOL, ATOL = 1e-9, 1e-11


def rates(t, state, b):
    x, y, z = state.tolist()
    grazing, hunting = 5 * x * y / (1 + b * x), 0.1 * y * z / (1 + 2 * y)
    return [x * (1 - x) - grazing, grazing - hunting - 0.4 * y, hunting - 0.01 * z]


def with_tangent(t, state, b):
    """The state, one unit vector, and the logarithm of its stretching."""
    x, y, z, u, v, w, _ = state.tolist()
    grazing = 5 * y / (1 + b * x) ** 2 * u + 5 * x / (1 + b * x) * v
    hunting = 0.1 * z / (1 + 2 * y) ** 2 * v + 0.1 * y / (1 + 2 * y) * w
    du, dv, dw = (1 - 2 * x) * u - grazing, grazing - hunting - 0.4 * v, hunting - 0.01 * w
    growth = (u * du + v * dv + w * dw) / (u * u + v * v + w * w)
    return [*rates(t, state[:3], b), du - growth * u, dv - growth * v, dw - growth * w, growth]


def peer_maxima(b, finer=1.0):
    def turning(i):
        def event(t, state, b):
            return rates(t, state, b)[i]

        event.direction = -1
        return event

    options = {"method": "DOP853", "args": (b,), "rtol": RTOL * finer, "atol": ATOL * finer}
    late = solve_ivp(rates, (0, 0.75 * T_END), list(START.values()), **options).y[:, -1]
    return solve_ivp(rates, (0.75 * T_END, T_END), late, events=[turning(i) for i in range(3)], **options).y_events


def peer_exponent(b):
    start, times = [*START.values(), 0.6, 0.0, 0.8, 0.0], (0.1 * T_END, 1.1 * T_END)
    run = solve_ivp(
        with_tangent, (0, times[1]), start, "DOP853", times, args=(b,), rtol=RTOL, atol=[ATOL] * 3 + [RTOL] * 4
    )
    return np.diff(run.y[-1])[0] / T_END


def seconds(function, *arguments):
    began = time.process_time()
    function(*arguments)
    return time.process_time() - began


def main():
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "chain.yaml").write_text(PAPER, encoding="utf-8")
        case = Evaluation(load_paper(path)).cases["chain"]
    diagram = attractors.Options(**SWEEP, start=START, samples=VALUES, t_end=T_END)
    texts = {name: repr(value) for name, value in START.items()}
    exponents = lyapunov_sweep.Options(**SWEEP, start=texts, points=LYAPUNOV_VALUES, t_end=T_END)

    def at_cycle(options):
        return next(options.model_copy(update={"between": (CYCLE, 3.0)}).run_parts(case, range(1)))

    began = time.process_time()
    top = at_cycle(diagram)["points0"][-1]
    compiling = time.process_time() - began
    exact = peer_maxima(CYCLE, finer=1e-3)[0][-1, 0]
    rows = [
        ("Orbit diagram", diagram, peer_maxima, top - exact, peer_maxima(CYCLE)[0][-1, 0] - exact),
        ("Lyapunov sweep", exponents, peer_exponent, at_cycle(exponents)["exponent"][0], peer_exponent(CYCLE)),
    ]
    print(f"| Sweep to t = {T_END:,.0f} | Values | noisyprey | `solve_ivp` | Gain | Error | SciPy's error |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    for name, options, peer, error, peer_error in rows:
        ours = seconds(case.run, options)
        theirs = options.parts() * np.mean([seconds(peer, b) for b in PEER_VALUES])
        times = f"{ours:.1f} s | {theirs:.0f} s | {theirs / ours:.0f}×"
        print(f"| {name} | {options.parts()} | {times} | {abs(error):.0e} | {abs(peer_error):.0e} |", flush=True)
    print(f"\nDeriving and compiling, or loading from the cache, took {compiling:.1f} s.")


if __name__ == "__main__":
    main()
