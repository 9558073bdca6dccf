"""What the figures of a long run share."""

import math

from noisyprey.errors import AnalysisError


def number(result: float | AnalysisError) -> float:
    """For a table, in which a result that was refused is NaN."""
    return math.nan if isinstance(result, AnalysisError) else result
