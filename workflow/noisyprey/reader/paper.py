"""A paper file once it has been validated."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from noisyprey.cases.analysis import Analysis
from noisyprey.cases.setup import Setup
from noisyprey.cases.support import noises, terms
from noisyprey.kinds import Kind
from noisyprey.models.formulas import reached
from noisyprey.models.model import Model
from noisyprey.reader.schema import FigureBlock, ModelBlock, PaperFile


@dataclass(frozen=True)
class Figure:
    id: str
    block: FigureBlock
    settings: Kind
    case: Setup
    cases: dict[str, Setup]  # its own, and those that its settings name

    @property
    def is_extra(self) -> bool:
        return self.id.startswith("extra-")

    def needs(self) -> list[tuple[Setup, Analysis]]:
        return list(self.settings.needs(self.case, self.cases))

    def left_out(self) -> list[str]:
        """The model's terms that the figure does without, such as `noise`."""
        return terms(self.settings.left_out(self.case.model))

    def noises(self) -> list[str]:
        """The kinds of noise that it does show."""
        return noises(self.case.model.without(*self.settings.left_out(self.case.model)))

    def unused_parameters(self) -> list[str]:
        """Those on which the figure does not depend."""
        model = self.case.model
        _, expressions = self.settings.repeats()
        return sorted({*model.parameters} - self.settings.parameters(model) - self.case.words(expressions))

    def inputs(self) -> dict[str, dict[str, Any]]:
        """The parameters and settings, with those that the paper prints apart from ours."""
        settings = self.settings.model_dump(mode="json", by_alias=True, exclude_none=True)
        if "events" in self.case.model.features and "events" in self.settings.supports.takes:
            settings.pop("dt", None)  # they have no step
        printed = self.block.model_extra or {}
        return {
            "printed": {
                "parameters": dict(sorted(self.case.printed.items())),
                "settings": {key: value for key, value in settings.items() if key in printed},
            },
            "assumed": {
                "parameters": dict(sorted(self.case.assumed.items())),
                "settings": {key: value for key, value in settings.items() if key not in printed},
            },
        }


@dataclass(frozen=True)
class Paper:
    id: str
    path: Path
    file: PaperFile
    model_blocks: dict[str, ModelBlock]  # with what they inherit
    models: dict[str, Model]  # as typed; in the model of a case the formulas are written out
    cases: dict[str, Setup]
    model_of: dict[str, str]  # each case's model's id
    figures: dict[str, Figure]
    warnings: list[str]  # each with its file, line and key

    def formulas_of(self, case: Setup) -> dict[str, str]:
        """The formulas that the case's model uses, in the order of the file."""
        model = self.models[self.model_of[case.id]]
        taken = {*case.parameters, *model.variables, *model.equilibrium_names}
        formulas = {name: text for name, text in self.file.formulas.items() if name not in taken}
        used = reached(model.parameters, formulas)
        return {name: text for name, text in formulas.items() if name in used}

    def definitions(self, model_id: str) -> dict[str, str]:
        """What a reader of the model as typed needs: its formulas, and `t` if the axes call the time otherwise."""
        found: dict[str, str] = {}
        symbol = self.model_blocks[model_id].time
        for case in self.cases.values():
            if self.model_of[case.id] == model_id:
                found |= self.formulas_of(case)
                if "time" in case.model.features and symbol != "t":
                    found["t"] = symbol
        return found
