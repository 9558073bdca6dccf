title: Times of passage with known laws
models:
  brownian:
    flow: {x: mu - k*x}
    noise: {x: s}
  logistic:
    flow: {x: x*(r - c*x)}
    noise: {x: s*x}
  well:
    flow: {x: x - x^3}
    noise: {x: s}
  branching:
    flow: {x: -x}
    noise: {x: sqrt(x)}
  pair:
    flow: {x: -0.5*x, y: -0.3*y}
    wiener: {B: {x: x, y: 0.5*y}}
  counter:
    flow: {x: v}
    jumps: {tick: {rate: 2, changes: {x: 0.1}}}
  switching:
    flow: {x: v}
    noise: {x: s}
    regimes: {generator: [[-1, 1], [2, -2]], values: {v: [1, 0.2], s: [0.3, 1]}}
  autoregression:
    map: {x: a*x}
    noise: {x: 1}
  ricker:
    map: {x: x*exp(E - x)}
    random: {E: "normal(-0.5, 1)"}
  population:
    events:
      birth: {rate: "b*N*max(0, 1 - N/K)", changes: {N: 1}}
      death: {rate: N, changes: {N: -1}}
formulas: {none: K - K}
cases:
  drift:
    model: brownian
    parameters: {mu: 0.5, k: 0, s: 1}
    passage: {start: {x: 0}, until: x >= 1, t_end: 1}
  interval:
    model: brownian
    parameters: {mu: 0, k: 0, s: 1}
    passage: {start: {x: 0.4}, until: abs(x) > 1}
  moving:
    model: brownian
    parameters: {mu: 0, k: 0, s: 1}
    passage: {start: {x: 0}, until: x == 1 - t/2}
  reverting:
    model: brownian
    parameters: {mu: 0, k: 1, s: 1}
    passage: {start: {x: 0}, until: x >= 1}
  free:
    model: brownian
    parameters: {mu: 0, k: 0, s: 1}
    passage: {start: {x: 0}, until: x >= 1}
  away:
    model: brownian
    parameters: {mu: -0.5, k: 0, s: 1}
    passage: {start: {x: 0}, until: x >= 1, t_end: 100}
  rare:
    model: brownian
    parameters: {mu: 0, k: 1, s: 0.1}
    passage: {start: {x: 0}, until: x >= 1}
  geometric:
    model: logistic
    parameters: {r: 0.1, c: 0, s: 1}
    passage: {start: {x: 1}, until: x < 0.01}
  crowded:
    model: logistic
    parameters: {r: 1, c: 1, s: 1}
    passage: {start: {x: 1}, until: x < 0.01}
  never:
    model: logistic
    parameters: {r: 0.1, c: 1, s: 1}
    passage: {start: {x: 1}, until: x <= 0}
  feller:
    model: branching
    passage: {start: {x: 1}, until: x <= 0}
  kramers:
    model: well
    parameters: {s: 0.5}
    passage: {start: {x: -1}, until: x > 1}
  ratio:
    model: pair
    passage: {start: {x: 1, y: 1}, until: x/y < 0.1}
  ticks:
    model: counter
    parameters: {v: 0}
    passage: {start: {x: 0}, until: x > 0.3}
  over:
    model: counter
    parameters: {v: 0}
    passage: {start: {x: 0}, until: 0.12 < x < 0.18 or x >= 0.8}
  switching:
    model: switching
    passage: {start: {x: 0}, until: x > 2}
  steps:
    model: autoregression
    parameters: {a: 0.5}
    passage: {start: {x: 0}, until: x > 2, t_end: 10}
  ricker:
    model: ricker
    passage: {start: {x: 1}, until: x <= 0}
  extinction:
    model: population
    parameters: {b: 2, K: 10}
    passage: {start: {N: 5}, until: N == none}
  escape:
    model: population
    parameters: {b: 3, K: 1e15}
    passage: {start: {N: 1}, until: N == none, t_end: 2}
  critical:
    model: population
    parameters: {b: 1, K: 1e15}
    passage: {start: {N: 1}, until: N == none}
