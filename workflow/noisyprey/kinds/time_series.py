from typing import ClassVar

from noisyprey.cases.fields import Name
from noisyprey.kinds._orbits import Orbits


class Settings(Orbits):
    """Each variable of a flow or a map against time.

    The start defaults to that of one of the case's analyses, or to a point near the equilibrium. The default horizon
    follows from the eigenvalues. A population that dies out is marked, and drawn again on a logarithmic axis.
    """

    show: tuple[Name, ...] = ()
    """The variables and observables that are drawn; by default all."""
    separate: bool | None = None
    """One panel a variable. By default, where there are several orbits or the variables' sizes differ widely."""
    log: bool = False
    """A logarithmic axis for the variables."""

    supports: ClassVar = Orbits.supports.with_delays()
    tables: ClassVar = ("orbits", "equilibria", "extinctions")
