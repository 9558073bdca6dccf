"""Turn a file's `models` into Models, checking which names each expression may use."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from noisyprey.errors import InputError, suggest
from noisyprey.models.expression import names, parse
from noisyprey.models.formulas import reached, written_out
from noisyprey.models.model import Model
from noisyprey.models.terms.coloured import Coloured
from noisyprey.models.terms.diffusion import Diffusion
from noisyprey.models.terms.telegraph import Telegraph
from noisyprey.models.terms.white import White
from noisyprey.reader.schema import MAX_VARIABLES, ModelBlock
from noisyprey.reader.source import KeyPath, Source


@dataclass(frozen=True)
class Meanings:
    """What a case makes of the names in its model."""

    formulas: Mapping[str, str]  # without those to which it gives a value
    t_is_parameter: bool


# Before any case is known, every name but a variable's may be a parameter.
AS_TYPED = Meanings({}, t_is_parameter=True)


def inherit(blocks: Mapping[str, ModelBlock], source: Source) -> dict[str, ModelBlock]:
    whole: dict[str, ModelBlock] = {}
    for name, block in blocks.items():
        if block.extends is not None:
            if block.extends not in whole:
                cause = f"'{block.extends}' is not an earlier model{suggest(block.extends, whole)}"
                raise source.error(("models", name, "extends"), cause)
            block = whole[block.extends].model_copy(update={key: getattr(block, key) for key in block.model_fields_set})
        whole[name] = block
    return whole


def build_model(block: ModelBlock, source: Source, path: KeyPath, meanings: Meanings = AS_TYPED) -> Model:
    """The model, with its formulas written out."""
    if (block.flow is None) == (block.map is None):
        raise source.error(path, "a model needs either `flow` or `map`")
    kind: Literal["flow", "map"] = "map" if block.flow is None else "flow"
    rhs = block.flow or block.map or {}
    if not 1 <= len(rhs) <= MAX_VARIABLES:
        raise source.error((*path, kind), f"a model has 1 to {MAX_VARIABLES} variables, not {len(rhs)}")
    centres = {f"{variable}_eq": "the equilibrium, which only noise may use" for variable in rhs}
    varying = centres | dict.fromkeys(rhs, "a variable")
    formulas = {name: text for name, text in meanings.formulas.items() if name not in varying}
    if not meanings.t_is_parameter:
        varying.setdefault("t", "the time, and this must be constant")

    def check(text: str, where: KeyPath, barred: Mapping[str, str]) -> str:
        try:
            _check_names(text, formulas, barred)
            return written_out(text, formulas)
        except InputError as error:
            raise source.error((*path, *where), str(error)) from None

    def terms(texts: Mapping[str, str], where: KeyPath, barred: Mapping[str, str]) -> dict[str, str]:
        known(texts, where)
        return {name: check(texts[name], (*where, name), barred) for name in rhs if name in texts}

    def known(texts: Mapping[str, str], where: KeyPath) -> None:
        for name in texts:
            if name not in rhs:
                raise source.error((*path, *where, name), f"'{name}' is not a variable{suggest(name, rhs)}")

    known(block.labels, ("labels",))
    drivers = [
        driver_type(
            name,
            check(driver.rate, (key, name, "rate"), varying),
            check(driver.strength, (key, name, "strength"), varying),
            terms(driver.couples, (key, name, "couples"), {}),
        )
        for key, driver_type in (("coloured", Coloured), ("telegraph", Telegraph))
        for name, driver in sorted(getattr(block, key).items())
    ]
    drift = terms(rhs, (kind,), centres)
    white = [White(terms(block.noise, ("noise",), {}))] if block.noise else []
    diffusion = [Diffusion(terms(block.diffusion, ("diffusion",), varying))] if block.diffusion else []
    return Model(drift, kind, (*white, *diffusion, *drivers), t_is_parameter=meanings.t_is_parameter)


def _check_names(text: str, formulas: Mapping[str, str], barred: Mapping[str, str]) -> None:
    """`barred` says what each name is that cannot stand in `text`."""
    used = reached([text], formulas)
    if "t" in used and "t" in formulas:
        raise InputError("'t' is both the time and a formula; rename the formula")
    for name in sorted(names(parse(text))):
        if "." in name:
            raise InputError(f"'{name}' is not a name; an equation is arithmetic and not code")
        if name in barred:
            raise InputError(f"'{name}' cannot stand here: it is {barred[name]}")
    for formula in sorted(used & formulas.keys()):
        for name in sorted(names(parse(formulas[formula]))):
            if what := "a result, which no model may use" if "." in name else barred.get(name):
                raise InputError(f"the formula '{formula}' cannot stand here: its '{name}' is {what}")
