"""The module `<kind>.py` holds `simulate`, from a case and the settings of that kind of figure to its tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from noisyprey.tables import Table


@dataclass(frozen=True)
class Simulation:
    tables: Mapping[str, Table]
    method: str  # a sentence or two for the summary and the report
    chosen: Mapping[str, Any] | None = None  # settings left open in the file, as they were filled in
