"""Where a result amplifies rounding, so that another processor cannot be held to its sixth digit."""

from pydantic import Field

from noisyprey.cases.fields import NonNegative, Strict, Text


class Rounding(Strict):
    """Loosens the comparison with a frozen reference or a bundle. It never affects a verdict.

    With neither `within` nor `relative`, the entries are not compared. Where several match an entry, the last holds.
    """

    entries: tuple[Text, ...] = Field(min_length=1)
    """Names in the digest, such as `claims/ID`, `fig03/final.x` or `fig03/orbit.csv/x/mean`. A name covers what lies
    below it, and `*` matches anything."""
    why: Text = Field(min_length=1)
    """What amplifies rounding, and which statistic is compared instead."""
    within: NonNegative | None = None
    """An absolute tolerance."""
    relative: NonNegative | None = None
    """A tolerance as a share of the number's size, or of the largest value in its column."""
