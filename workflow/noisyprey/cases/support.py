"""Which models an analysis or a kind of figure supports, and the one check that refuses the rest."""

from collections.abc import Mapping, Set
from dataclasses import dataclass, field, replace

from noisyprey.errors import AnalysisError
from noisyprey.models.expression import names, parse
from noisyprey.models.model import Model
from noisyprey.models.terms.events import Events
from noisyprey.models.terms.jumps import Jumps
from noisyprey.models.terms.random import Random
from noisyprey.models.terms.regimes import Regimes
from noisyprey.models.terms.stratonovich import Stratonovich
from noisyprey.models.terms.term import Term

# How a message names each of `Model.features`. A new feature is refused by every declaration that does not list it.
WORDS = {
    "flow": "a flow",
    "map": "a map",
    "time": "the time `t` in its equations",
    "delay": "a delay",
    "white": "white `noise`",
    "wiener": "shared `wiener` processes",
    "stratonovich": "Stratonovich's `calculus`",
    "coloured": "`coloured` noise",
    "telegraph": "`telegraph` noise",
    "jumps": "`jumps`",
    "regimes": "`regimes`",
    "random": "`random` names",
    "events": "`events`",
    "diffusion": "`diffusion`",
}
DYNAMICS = frozenset({"flow", "map"})
MAP_NOISE = frozenset({"white", "wiener", "regimes", "random"})
NOISE = MAP_NOISE | {"stratonovich", "coloured", "telegraph", "jumps", "events"}


@dataclass(frozen=True)
class Support:
    """A model is supported if each of its features is required, taken or left out."""

    requires: Set[str] = frozenset()
    takes: Set[str] = frozenset()
    leaves_out: Set[str] = frozenset()  # the result is that of the model without these terms
    fewest: int = 1  # variables
    most: int | None = None
    for_maps: "Support | None" = None  # where a map is treated otherwise than a flow
    instead: Mapping[str, str] = field(default_factory=dict)  # what to use for a feature that is refused

    def left_out(self, model: Model) -> frozenset[str]:
        return model.features.intersection(self._for(model).leaves_out)

    def refusal(self, model: Model, excused: Set[str] = frozenset()) -> str:
        """Why the model is not supported, or nothing. A model with `excused` features alone against it passes."""
        own = self._for(model)
        features = model.without(*own.leaves_out).features  # the time may appear in those terms alone
        if refused := sorted(features - own.requires - own.takes - excused):
            feature = min(refused, key=lambda name: name not in DYNAMICS)
            hint = f"; use `{own.instead[feature]}`" if feature in own.instead else ""
            if feature in DYNAMICS:
                return f"needs {in_words(DYNAMICS - {feature})}, and the model is {WORDS[feature]}{hint}"
            return f"does not support a {model.kind} with {in_words({feature})}{hint}"
        if missing := own.requires - features:
            return f"needs a model with {in_words(missing)}"
        size = len(model.variables)
        fewest = 1 if "delay" in features.intersection(own.takes) else own.fewest  # a delay adds dimensions
        if not fewest <= size <= (own.most or size):
            return f"needs {own.sizes()}, and the model has {size}"
        return ""

    def check(self, name: str, model: Model, excused: Set[str] = frozenset()) -> None:
        if cause := self.refusal(model, excused):
            raise AnalysisError(f"{name} {cause}")

    def with_delays(self) -> "Support":
        return replace(self, takes={*self.takes, "delay"})

    def sizes(self) -> str:
        if self.most == self.fewest:
            return f"{self.most} variable{'s' * (self.most > 1)}"
        return f"{self.fewest} to {self.most} variables" if self.most else f"at least {self.fewest} variables"

    def _for(self, model: Model) -> "Support":
        return self.for_maps if self.for_maps and model.kind == "map" else self


def in_words(features: Set[str]) -> str:
    known = [words for feature, words in WORDS.items() if feature in features]
    return ", ".join([*known, *sorted(features - WORDS.keys())])


def terms(features: Set[str]) -> list[str]:
    """As a figure's heading names those that it leaves out. Most kinds of noise are just `noise`."""
    own = {"events": "demographic noise", "jumps": "jumps", "regimes": "switching (the regimes are averaged)"}
    found = {own.get(feature, "noise" if feature in NOISE else feature) for feature in features}
    return sorted(found, key=lambda words: (words != "noise", words))


def noises(model: Model) -> list[str]:
    """As a figure's heading names them, such as `additive white noise`."""
    return list(dict.fromkeys(_noise(term, model) for term in model.terms if term.feature in NOISE))


def _noise(term: Term, model: Model) -> str:
    match term:
        case Jumps():
            return "compensated jumps" if term.compensated else "jumps"
        case Regimes():
            return f"{len(term.generator)} switching regimes"
        case Random():
            return f"{term.law} draws each step"
        case Events():
            return "demographic noise"
        case Stratonovich():
            return "Stratonovich’s calculus"
    kind = "shared white" if term.feature == "wiener" else term.feature
    words = [names(parse(text)) for text in term.texts()]
    # For each variable in each coefficient, whether its value at the equilibrium is there too.
    centred = [f"{name}_eq" in used for used in words for name in model.variables if name in used]
    if not centred:
        return f"additive {kind} noise"
    return f"{kind} noise about the equilibrium" if all(centred) else f"multiplicative {kind} noise"


BEYOND_DRIFT = NOISE | {"diffusion"}
EXPRESSIONS = Support(takes=WORDS.keys())  # what an expression asks for has its own say
ORBITS = Support(takes={"flow", "map", "time"}, leaves_out=BEYOND_DRIFT)
EQUILIBRIA = Support(takes={"flow", "map"}, leaves_out=BEYOND_DRIFT)
NEAR = EQUILIBRIA.with_delays()
PATHS = Support(
    takes={"flow", "time", *NOISE}, leaves_out={"diffusion"}, for_maps=Support(takes={"map", "time", *MAP_NOISE})
)
LINEAR_NOISE = Support(takes={"flow", *NOISE}, leaves_out={"diffusion"}, for_maps=Support(takes={"map", *MAP_NOISE}))
MOMENTS = Support(takes={"flow", "white"}, leaves_out={"diffusion"})
WAVES = Support(requires={"diffusion"}, takes={"flow"}, leaves_out=NOISE)
FIELDS = Support(requires={"diffusion"}, takes={"flow", "time"}, leaves_out=NOISE)
