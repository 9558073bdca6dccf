"""Tell the exits of a scheme from those of the equations."""

from collections.abc import Mapping
from dataclasses import replace

from noisyprey.cases.analysis import Outcome
from noisyprey.cases.case import Case
from noisyprey.solvers.positivity import positivity


def with_exits_judged(outcome: Outcome, case: Case, start: Mapping[str, float], t_end: float) -> Outcome:
    """Adds the result `spurious`, and a remark on each result that counts exits."""
    unreachable = positivity(case.noisy, start, t_end).unreachable
    kept = [name for name, flag in zip(case.model.variables, unreachable, strict=True) if flag]
    exited = any(outcome.numbers.get(name) for name in ("exited", "finer.exited"))
    spurious = exited and bool(unreachable.all())
    remark = ""
    if spurious:
        remark = "These exits are the scheme's: the equations cannot reach zero. Use `method: log`."
    elif unreachable.all():
        remark = "The equations cannot reach zero, so a population may die out with no exit; `invasion` tells."
    elif kept and exited:
        remark = f"The equations cannot take {', '.join(kept)} to zero, so any exits there are the scheme's."
    counts = [name for name in outcome.numbers if name.endswith(("exited", "exit_time"))]
    remarks = dict.fromkeys(counts, remark) if remark else {}
    return replace(outcome, numbers={**outcome.numbers, "spurious": spurious}, remarks=remarks)
