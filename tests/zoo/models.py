"""The models, with typical parameters and starts, and what is known of their fates in closed form."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Specimen:
    """Expressions are valid both in a paper file and, with ** for ^, in Python."""

    equations: dict
    typical: dict  # parameters, and the variables' starts
    doomed: dict = field(default_factory=dict)  # from a start with every species, whether this one dies out
    kind: str = "flow"
    horizon: float = 100
    shares: str = ""  # the parameters that are below 1
    breaks: str = "[]"  # the times in each unit of time at which the equations jump
    precise: dict = field(default_factory=dict)  # for the reference, equations that would otherwise cancel


def predation(eaten, growth="r*x*(1 - x/K)", invades=None, loss="m*y", precise=None, **typical):
    """`invades` is the predator's growth per head beside prey at their capacity."""

    def equations(eaten):
        return {"x": f"{growth} - {eaten}", "y": f"c*{eaten} - {loss}"}

    doomed = {"x": "False", "y": f"{invades} < 0"} if invades else {}
    typical = {"r": 1, "K": 3, "a": 1, "c": 0.6, "m": 0.25, "x": 1, "y": 0.5} | typical
    return Specimen(equations(eaten), typical, doomed, precise=equations(precise) if precise else {})


def each(names, fate):
    return dict.fromkeys(names, fate)


HOLLING = "a*x*y/(1 + h*x)"
HOLLING_INVADES = "c*a*K/(1 + h*K) - m"
EPIDEMIC = {"b": 2, "g": 0.7, "m": 0.02, "S": 0.9, "I": 0.01, "R": 0.05}

ZOO = {
    "lotka_volterra": predation("a*x*y", "r*x", "1"),
    "rosenzweig_macarthur": predation(HOLLING, invades=HOLLING_INVADES, h=1),
    "beddington_deangelis": predation("a*x*y/(1 + h*x + w*y)", invades=HOLLING_INVADES, h=1, w=0.2),
    "ivlev": predation("y*(1 - exp(-a*x))", invades="-c*expm1(-a*K) - m", precise="y*(-expm1(-a*x))"),
    "bazykin": predation(HOLLING, invades=HOLLING_INVADES, loss="m*y - w*y^2", h=1, w=0.02),
    "gompertz": predation(HOLLING, "r*x*log(K/x)", HOLLING_INVADES, h=1),
    "theta_logistic": predation(HOLLING, "r*x*(1 - (x/K)^q)", HOLLING_INVADES, h=1, q=1),
    "ratio_dependent": predation("a*x*y/(x + h*y)", h=1, a=1.3),
    "allee": predation("a*x*y", "r*x*(x/A - 1)*(1 - x/K)", A=0.5, m=1),
    "herd": predation("a*sqrt(x)*y", m=0.6),
    "threshold_harvest": predation(HOLLING, "r*x*(1 - x/K) - q*max(x - A, 0)", h=1, q=0.5, A=1),
    "leslie_gower": Specimen(
        {"x": "x*(r - x - a*y)", "y": "s*y*(1 - y/x)"}, {"r": 1, "a": 1, "s": 0.3, "x": 1, "y": 1}, each("xy", "False")
    ),
    "holling_tanner": Specimen(
        {"x": "x*(1 - x) - a*x*y/(x + d)", "y": "s*y*(1 - y/x)"},
        {"a": 1, "d": 0.1, "s": 0.1, "x": 0.5, "y": 0.3},
        each("xy", "False"),
    ),
    "hastings_powell": Specimen(
        {
            "x": "x*(1 - x) - a*x*y/(1 + b*x)",
            "y": "a*x*y/(1 + b*x) - c*y*z/(1 + 2*y) - m*y",
            "z": "c*y*z/(1 + 2*y) - d*z",
        },
        {"a": 5, "b": 3, "c": 0.1, "m": 0.4, "d": 0.01, "x": 0.8, "y": 0.2, "z": 8},
        {"x": "False", "y": "a/(1 + b) < m"},
        horizon=400,
    ),
    "may_leonard": Specimen(
        {x: f"{x}*(1 - {x} - a*{y} - b*{z})" for x, y, z in ("xyz", "yzx", "zxy")},
        {"a": 0.7, "b": 1.4, "x": 0.5, "y": 0.3, "z": 0.2},
        each("xyz", "False if min(a, b) < 1 else None"),
        horizon=300,
    ),
    "chemostat": Specimen(
        {"S": "D*(F - S) - a*S*x/(k + S)", "x": "a*S*x/(k + S) - D*x"},
        {"D": 0.4, "F": 2, "a": 1, "k": 0.3, "S": 1, "x": 0.1},
        {"S": "False", "x": "a*F/(k + F) < D"},
    ),
    "stages": Specimen(
        {"J": "b*A - (g + m)*J", "A": "g*J - d*A - w*A^2"},
        {"b": 1, "g": 0.5, "m": 0.5, "d": 0.5, "w": 0.1, "J": 1, "A": 1},
        each("JA", "b*g < d*(g + m)"),
        horizon=300,
    ),
    "sir": Specimen(
        {"S": "-b*S*I", "I": "b*S*I - g*I", "R": "g*I"}, EPIDEMIC, {"S": "False", "I": "True", "R": "False"}
    ),
    "sirs": Specimen(
        {"S": "m*(1 - S) - b*S*I + w*R", "I": "b*S*I - (g + m)*I", "R": "g*I - (m + w)*R"},
        EPIDEMIC | {"w": 0.05},
        {"S": "False"} | each("IR", "b < g + m"),
    ),
    "seir": Specimen(
        {"S": "m*(1 - S) - b*S*I", "E": "b*S*I - (s + m)*E", "I": "s*E - (g + m)*I"},
        EPIDEMIC | {"s": 1, "E": 0.01, "m": 0.002},
        {"S": "False"} | each("EI", "b*s < (s + m)*(g + m)"),
        horizon=300,
    ),
    "seasonal_sir": Specimen(
        {"S": "m*(1 - S) - b*(1 + q*cos(2*pi*t))*S*I", "I": "b*(1 + q*cos(2*pi*t))*S*I - (g + m)*I"},
        {"m": 0.02, "b": 500, "g": 50, "q": 0.2, "S": 0.1, "I": 1e-3},
        {"S": "False", "I": "b < g + m"},
        horizon=10,
        shares="q",
    ),
    "ross_macdonald": Specimen(
        {"x": "a*y*(1 - x) - r*x", "y": "b*x*(1 - y) - m*y"},
        {"a": 0.5, "b": 0.5, "r": 0.2, "m": 1, "x": 0.01, "y": 0.01},
        each("xy", "a*b < r*m"),
        horizon=300,
    ),
    "pulsed_harvest": Specimen(
        {"x": "r*x*(1 - x/K) - q/w*x*(mod(t, 1) < w)"},
        {"r": 2, "K": 1, "q": 1.5, "w": 0.02, "x": 0.5},
        {"x": "r < q"},
        horizon=15,
        shares="w",
        breaks="[0, w]",
    ),
    "ricker": Specimen({"x": "x*exp(r*(1 - x/K))"}, {"r": 2.4, "K": 1, "x": 0.3}, {"x": "False"}, "map"),
    "nicholson_bailey": Specimen(
        {"N": "r*N*exp(-a*P)", "P": "c*N*(1 - exp(-a*P))"},
        {"r": 2, "a": 0.1, "c": 1, "N": 15, "P": 8},
        kind="map",
        horizon=40,
        precise={"P": "-c*N*expm1(-a*P)"},
    ),
    "beddington": Specimen(
        {"N": "N*exp(r*(1 - N/K) - a*P)", "P": "c*N*(1 - exp(-a*P))"},
        {"r": 1.5, "K": 10, "a": 0.25, "c": 1, "N": 5, "P": 2},
        {"N": "False", "P": "a*c*K < 1 if r < 2 else None"},
        "map",
        200,
        precise={"P": "-c*N*expm1(-a*P)"},
    ),
    "flour_beetles": Specimen(
        {"L": "b*A*exp(-c*L - d*A)", "P": "s*L", "A": "P*exp(-k*A) + w*A"},
        {"b": 6.6, "c": 0.012, "d": 0.011, "k": 0.05, "s": 0.8, "w": 0.3, "L": 250, "P": 5, "A": 100},
        each("LPA", "b*s < 1 - w"),
        "map",
        200,
        shares="sw",
    ),
}
