import os
import subprocess
import sys
import threading
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from noisyprey.errors import AnalysisError, InputError
from noisyprey.solvers.ensemble import Plan, merge
from noisyprey.solvers.ensemble.plan import MAX_PARTS
from noisyprey.solvers.ensemble.threads import in_order
from solvers.ensemble.examples import DRIVEN, affine, driven, ensemble


def mixed():
    return ensemble(driven(), [1, 1, 1], 1, 0.01, paths=7000, boundary="reflect", observables={"o": "u*z + eta"})


def test_threads_and_shards_change_no_digit(monkeypatch, tmp_path):
    monkeypatch.setenv("NOISYPREY_THREADS", "1")
    alone = mixed().run()
    monkeypatch.setenv("NOISYPREY_THREADS", "5")
    np.testing.assert_equal(mixed().run().tally, alone.tally)
    parts = range(mixed().plan.parts)
    assert len(parts) > 2
    for index in reversed(parts):
        np.savez(tmp_path / f"{index}.npz", **next(mixed().run_parts([index])))
    np.testing.assert_equal(
        merge(DRIVEN, alone.plan, (np.load(tmp_path / f"{index}.npz") for index in parts)).tally, alone.tally
    )


def test_a_missing_part_is_noticed():
    run = mixed()
    with pytest.raises(AnalysisError, match="7000 paths"):
        merge(DRIVEN, run.plan, run.run_parts([0, 1]))


@given(st.integers(2, 10**8), st.integers(1, 10**6))
def test_parts_cover_every_path_once(paths, steps):
    plan = Plan({"x": 1}, steps, 1, paths)
    ranges = [plan.blocks_of(part) for part in range(plan.parts)]
    assert 0 < len(ranges) <= MAX_PARTS
    assert all(ranges)
    assert [0, *(blocks.stop for blocks in ranges)] == [*(blocks.start for blocks in ranges), plan.blocks]
    assert plan.paths_in(0) * (plan.blocks - 1) + plan.paths_in(plan.blocks - 1) == paths


def test_the_number_of_threads_is_honoured(monkeypatch):
    monkeypatch.setenv("NOISYPREY_THREADS", "3")
    together = threading.Barrier(3, timeout=60)

    def meet(item):
        together.wait()
        return item, threading.get_ident()

    items, threads = zip(*in_order(meet, range(30)), strict=True)
    assert (items, len(set(threads))) == (tuple(range(30)), 3)
    monkeypatch.setenv("NOISYPREY_THREADS", "0")
    with pytest.raises(InputError, match="NOISYPREY_THREADS"):
        next(in_order(meet, range(3)))


def test_memory_is_flat_in_paths_and_steps(monkeypatch):
    monkeypatch.setenv("NOISYPREY_THREADS", "1")

    def peak(paths, steps):
        tracemalloc.start()
        ensemble(affine(s=0.1), 1.0, 1, 1 / steps, paths=paths, records=101).run()
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    peak(256, 100)  # loads the compiled code
    assert max(peak(80_000, 1000), peak(8000, 10_000)) < 1.25 * peak(8000, 1000)


def test_another_process_reads_the_cache_and_gets_the_same_digits():
    script = """
import sys
from solvers.ensemble.test_parts import mixed
from noisyprey.solvers.ensemble.kernels import shared
print(repr(float(mixed().run().mean("o").value[-1])), len(shared().integrate.stats.cache_hits), "sympy" in sys.modules)
"""
    expected = float(mixed().run().mean("o").value[-1])
    path = os.pathsep.join([str(Path(__file__).parents[2]), *sys.path])
    printed = subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": path}, text=True)
    assert printed.split() == [repr(expected), "1", "False"]
