"""Find case keys and figure kinds by name: each is one module, imported only when a file uses it."""

import importlib
import pkgutil
from functools import cache
from typing import Any


@cache
def modules(packages: tuple[str, ...]) -> dict[str, str]:
    """The full name of each public module in `packages`, by its own name and in that order."""
    found = {
        module.name: f"{package}.{module.name}"
        for package in packages
        for module in pkgutil.iter_modules(importlib.import_module(package).__path__)
        if not module.name.startswith("_")
    }
    return dict(sorted(found.items()))


def member(packages: tuple[str, ...], name: str, attribute: str) -> Any:
    return getattr(importlib.import_module(modules(packages)[name]), attribute)


def expand(patterns: Any, variables: tuple[str, ...]) -> set[str]:
    """Each pattern with {x} and {y} standing for any of the variables."""
    return {
        pattern.format(x=x, y=y)
        for pattern in set(patterns)
        for x in variables
        for y in (variables if "{y}" in pattern else [""])
    }
