"""What a model adds to its drift. The term with the feature `some_word` is the class `SomeWord` in some_word.py."""

from dataclasses import asdict
from importlib import import_module
from typing import Any

from noisyprey.models.terms.term import Term


def dump(term: Term) -> dict[str, Any]:
    return {"feature": term.feature} | asdict(term)


def restore(feature: str, **fields: Any) -> Term:
    module = import_module(f"{__name__}.{feature}")
    return getattr(module, feature.title().replace("_", ""))(**fields)
