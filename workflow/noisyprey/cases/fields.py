"""The types of a paper file's values. Those that name a variable, a parameter or a case are checked in context."""

import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Annotated, Any, TypeVar

import pydantic
from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo, WithJsonSchema, WrapValidator

from noisyprey.errors import InputError, suggest
from noisyprey.models.delays import delays_in
from noisyprey.models.expression import CONSTANTS, evaluate, names, parse
from noisyprey.models.model import Model
from noisyprey.models.tokens import NAME, WORDS, plain

T = TypeVar("T")


class Strict(pydantic.BaseModel):
    """A block of a file. A field's docstring is its entry in the JSON Schema and in the reference."""

    model_config = pydantic.ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)

    @pydantic.model_validator(mode="before")
    @classmethod
    def _keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = [entry.alias or name for name, entry in cls.model_fields.items()]
        for key in data:
            if key not in known and cls.model_config["extra"] == "forbid":
                raise KeyProblem(key, f"unknown key{suggest(key, known)}")
        # A key with nothing after it, as when its entries are commented out, counts as absent.
        return {key: value for key, value in data.items() if value is not None or key not in known}


class KeyProblem(InputError):
    """A validator's complaint about one key inside the block that it validates."""

    def __init__(self, key: str, cause: str) -> None:
        super().__init__(cause)
        self.key = key


@dataclass(frozen=True)
class Context:
    """What a block is validated against. A job has none, since its settings have been validated before."""

    model: Model
    path_factor: float = 1.0
    cases: Collection[str] = ()
    check_expression: Callable[..., None] | None = None  # takes the text, and any `local` names
    referenced: set[str] = field(default_factory=set)
    parameters: Collection[str] = ()  # the case's, of which some may serve only formulas and claims


def unquote(text: str) -> str:
    return plain(text).strip("“”‘’„'\" ")


def _number(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    text = unquote(value)
    if text.lower().lstrip("+-.") in ("nan", "inf", "infinity", "∞"):
        raise InputError(f"'{text}' is not a finite number")
    tree = parse(text)
    if names(tree):
        raise InputError(f"'{text[:60]}' is not a number")
    return float(evaluate(tree, CONSTANTS.__getitem__))


def _history(value: Any, as_number: Callable[[Any], float], info: ValidationInfo) -> float | str:
    if not isinstance(value, str) or (info.context and not info.context.model.delays):
        return as_number(value)
    if not (used := names(parse(text := unquote(value)))):
        return as_number(value)
    if info.context and (unknown := sorted(used - {"t", *info.context.parameters})):
        raise InputError(f"a history may use `t` and the case's parameters, and '{unknown[0]}' is neither")
    if delays_in([text]):
        raise InputError("a history cannot hold a delay")
    return text


def _count(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"\d{1,3}([ _]\d{3})+|\d{1,40}", text := unquote(value)):
        return int(text.replace(" ", ""))
    number = _number(value)
    if isinstance(number, float) and not number.is_integer():
        raise InputError(f"{number:g} is not a whole number")
    return int(number) if isinstance(number, float) else number


def _name(text: str) -> str:
    name = unicodedata.normalize("NFKC", text)
    if not re.fullmatch(NAME, name) or len(name) > 60:
        raise InputError("a name is up to 60 letters, digits and _, and does not start with a digit")
    if name in CONSTANTS or name in WORDS:
        raise InputError(f"'{name}' has a fixed meaning in expressions; choose another name")
    return name


def safe_id(text: str) -> str:
    if not re.fullmatch(r"[^\W_][\w.-]{0,79}", text) or ".." in text or text.endswith("."):
        raise InputError(
            "an id must be safe in a path: up to 80 letters, digits, '-', '_' and '.', starting with a letter or digit"
        )
    return text


def _expression(text: str) -> str:
    parse(text := text.strip("“”‘’„ \n"))
    return text


def _member(what: str, known: Callable[[Context], Collection[str]]) -> AfterValidator:
    def check(name: str, info: ValidationInfo) -> str:
        if info.context and name not in known(info.context):
            raise InputError(f"'{name}' is not {what}{suggest(name, known(info.context))}")
        return name

    return AfterValidator(check)


def _whole_state(state: dict[str, T], info: ValidationInfo) -> dict[str, T]:
    if not info.context:
        return state
    if missing := [variable for variable in info.context.model.variables if variable not in state]:
        raise InputError(f"no value is given for the variable '{missing[0]}'")
    return {variable: state[variable] for variable in info.context.model.variables}


def _distinct(data: Any) -> Any:
    """Two spellings of one name, such as σ1 and σ₁, are a duplicate key."""
    seen: dict[str, str] = {}
    for key in data if isinstance(data, dict) else ():
        if (first := seen.setdefault(unicodedata.normalize("NFKC", key), key)) != key:
            raise KeyProblem(key, f"duplicate key: it is another spelling of '{first}'")
    return data


def _two(value: Any) -> Any:
    if isinstance(value, list) and len(value) != 2:
        hint = "; for a decimal comma write a point" if len(value) > 2 else ""
        raise InputError(f"two values are needed, as in [1, 2], not {len(value)}{hint}")
    return value


def _interval(ends: tuple[float, float]) -> tuple[float, float]:
    if ends[0] == ends[1]:
        raise InputError("the interval is empty")
    return min(ends), max(ends)


def _scaled(paths: int, info: ValidationInfo) -> int:
    return max(2, round(min(paths * info.context.path_factor, 1e300))) if info.context else paths


def _in_scope(text: str, info: ValidationInfo) -> str:
    if info.context and info.context.check_expression:
        info.context.check_expression(text)
    return text


def _remember(case: str, info: ValidationInfo) -> str:
    if info.context:
        info.context.referenced.add(case)
    return case


_NUMERIC = WithJsonSchema({"type": ["number", "string"]})
Number = Annotated[float, Field(allow_inf_nan=False), BeforeValidator(_number), _NUMERIC]
Positive = Annotated[float, Field(gt=0, allow_inf_nan=False), BeforeValidator(_number), _NUMERIC]
NonNegative = Annotated[float, Field(ge=0, allow_inf_nan=False), BeforeValidator(_number), _NUMERIC]
Integer = Annotated[int, Field(ge=-(10**9), le=10**9), BeforeValidator(_count), _NUMERIC]
Whole = Annotated[int, Field(ge=0), BeforeValidator(_count), _NUMERIC]
Count = Annotated[int, Field(gt=0), BeforeValidator(_count), _NUMERIC]
Paths = Annotated[Count, AfterValidator(_scaled)]  # times the config's `sizes.paths`
Interval = Annotated[tuple[Number, Number], BeforeValidator(_two), AfterValidator(_interval)]
Text = Annotated[str, AfterValidator(lambda text: " ".join(text.split())), _NUMERIC]
Name = Annotated[str, AfterValidator(_name)]
Id = Annotated[str, AfterValidator(safe_id)]
Named = Annotated[dict[Name, T], BeforeValidator(_distinct)]
Expression = Annotated[str, AfterValidator(_expression), _NUMERIC]
CaseExpression = Annotated[Expression, AfterValidator(_in_scope)]  # over what a claim on this case may use
Variable = Annotated[Name, _member("a variable of the model", lambda context: context.model.variables)]
Parameter = Annotated[Name, _member("a parameter of the model", lambda context: context.model.parameters)]
CaseParameter = Annotated[Name, _member("a parameter of the case", lambda context: context.parameters)]
CaseId = Annotated[str, _member("a case", lambda context: context.cases), AfterValidator(_remember)]
PerVariable = Annotated[dict[Variable, T], BeforeValidator(_distinct), AfterValidator(_whole_state)]
State = PerVariable[Number]
# With a delay a start is the history, and a value may be the text of an expression. `System.state` reads both.
Start = PerVariable[Annotated[Number, WrapValidator(_history), pydantic.PlainSerializer(lambda value: value)]]
