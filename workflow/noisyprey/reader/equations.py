"""Turn a file's `models` into Models, checking which names each expression may use."""

from collections.abc import Collection, Mapping
from typing import Literal

from noisyprey.errors import suggest
from noisyprey.models.expression import names, parse
from noisyprey.models.model import Driver, Model
from noisyprey.reader.schema import MAX_VARIABLES, ModelBlock
from noisyprey.reader.source import KeyPath, Source

_DRIVERS: dict[str, Literal["ornstein_uhlenbeck", "telegraph"]] = {
    "coloured": "ornstein_uhlenbeck",
    "telegraph": "telegraph",
}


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


def build_model(block: ModelBlock, source: Source, path: KeyPath) -> Model:
    if (block.flow is None) == (block.map is None):
        raise source.error(path, "a model needs either `flow` or `map`")
    kind: Literal["flow", "map"] = "map" if block.flow is None else "flow"
    rhs = block.flow or block.map or {}
    if not 1 <= len(rhs) <= MAX_VARIABLES:
        raise source.error((*path, kind), f"a model has 1 to {MAX_VARIABLES} variables, not {len(rhs)}")
    centres = {f"{variable}_eq" for variable in rhs}

    def check(text: str, where: KeyPath, barred: Collection[str] = ()) -> str:
        for name in sorted(names(parse(text))):
            if "." in name:
                raise source.error((*path, *where), f"'{name}' is not a name; an equation is arithmetic and not code")
            if name in barred:
                what = "the equilibrium, which only noise may use" if name in centres else "a variable"
                raise source.error((*path, *where), f"'{name}' cannot stand here: it is {what}")
        return text

    def terms(texts: Mapping[str, str], where: KeyPath, barred: Collection[str] = ()) -> dict[str, str]:
        known(texts, where)
        return {name: check(texts[name], (*where, name), barred) for name in rhs if name in texts}

    def known(texts: Mapping[str, str], where: KeyPath) -> None:
        for name in texts:
            if name not in rhs:
                raise source.error((*path, *where, name), f"'{name}' is not a variable{suggest(name, rhs)}")

    known(block.labels, ("labels",))
    states = centres | set(rhs)
    drivers = tuple(
        Driver(
            name,
            process,
            check(driver.rate, (key, name, "rate"), states),
            check(driver.strength, (key, name, "strength"), states),
            terms(driver.couples, (key, name, "couples")),
        )
        for key, process in _DRIVERS.items()
        for name, driver in sorted(getattr(block, key).items())
    )
    return Model(
        terms(rhs, (kind,), centres),
        kind,
        terms(block.noise, ("noise",)),
        terms(block.diffusion, ("diffusion",), states),
        drivers,
    )
