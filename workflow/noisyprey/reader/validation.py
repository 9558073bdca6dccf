"""Validate one block of a file, and word Pydantic's complaint with the file, the line and the key."""

from collections.abc import Mapping
from typing import Any, TypeVar

import pydantic

from noisyprey.cases.fields import Context, KeyProblem
from noisyprey.reader.source import KeyPath, Source

Block = TypeVar("Block", bound=pydantic.BaseModel)
_WORDING = {
    "missing": "this key is required",
    "dict_type": "`key: value` pairs are needed here",
    "model_type": "`key: value` pairs are needed here",
    "list_type": "a list is needed here, in square brackets",
    "tuple_type": "a list is needed here, in square brackets",
    "string_type": "text is needed here; put quotes round text that starts with { or [",
    "float_type": "a number is needed here",
    "int_type": "a whole number is needed here",
    "bool_parsing": "true or false is needed here",
}


def validate(
    block: type[Block],
    data: Any,
    source: Source,
    path: KeyPath = (),
    context: Context | None = None,
    moved: Mapping[str, KeyPath] | None = None,
) -> Block:
    """`moved` gives the real place of keys that were gathered into `data` from elsewhere in the file."""
    try:
        return block.model_validate(data, context=context)
    except pydantic.ValidationError as failure:
        error = failure.errors(include_url=False)[0]
    inner = tuple(part for part in error["loc"] if part != "[key]")
    problem = error.get("ctx", {}).get("error")
    if isinstance(problem, KeyProblem):
        inner = (*inner, problem.key)
    if problem:
        cause = str(problem)
    elif error["input"] is None:
        cause = "the value is missing"
    else:
        cause = _WORDING.get(error["type"]) or error["msg"].replace("Input should", "the value must")
    if inner and moved and inner[0] in moved:
        path = moved[str(inner[0])]
    raise source.error((*path, *inner), cause)
