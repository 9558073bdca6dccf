"""JSON Schemas of the paper file and the config, for editors."""

from typing import Any

from pydantic.json_schema import models_json_schema

from noisyprey import keys, kinds
from noisyprey.cases.fields import Strict
from noisyprey.reader.config import Config
from noisyprey.reader.schema import PaperFile

DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def config_schema() -> dict[str, Any]:
    return DIALECT | Config.model_json_schema()


def paper_schema() -> dict[str, Any]:
    options = {key: keys.options_of(key) for key in keys.available()}
    settings = {kind: kinds.settings_of(kind) for kind in kinds.available()}
    blocks: list[type[Strict]] = [PaperFile, *options.values(), *settings.values()]
    links, schema = models_json_schema([(block, "validation") for block in blocks])
    definitions = schema["$defs"]

    case, figure = definitions["CaseBlock"], definitions["FigureBlock"]
    case["properties"] |= {key: links[block, "validation"] for key, block in options.items()}
    case["additionalProperties"] = False
    figure["properties"]["kind"]["enum"] = list(settings)
    figure["allOf"] = []
    for kind, block in settings.items():
        # A setting may be printed, assumed or inherited, so none is required in any one place.
        own = definitions[links[block, "validation"]["$ref"].rpartition("/")[2]].get("properties", {})
        closed = {"properties": own, "additionalProperties": False}
        allowed = dict.fromkeys(figure["properties"], True) | own | {"assumed": closed}
        figure["allOf"].append(
            {"if": {"properties": {"kind": {"const": kind}}}, "then": closed | {"properties": allowed}}
        )
    for name in ("Citation", "Finding"):
        definitions[name] = {"anyOf": [{"type": "string"}, definitions[name]]}
    return DIALECT | {"title": "A noisyprey paper file"} | links[PaperFile, "validation"] | schema
