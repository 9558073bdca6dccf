title: The noises that the field uses
models:
  shared:
    flow: {x: a*x, y: -b*y}
    noise: {x: q*x}
    wiener: {B: {x: s*x, y: -s*y}}
  stratonovich: {extends: shared, calculus: Stratonovich}
  floods:
    flow: {x: a*x}
    noise: {x: s*x}
    jumps: {flood: {rate: b, changes: {x: -0.6*x}}}
  everything:
    flow: {x: (r + a*sin(t))*x}
    wiener: {B: {x: s*x}}
    calculus: stratonovich
    telegraph: {z: {rate: 2, strength: q, couples: {x: x}}}
    jumps: {flood: {rate: b*h*(1 + cos(t)), changes: {x: -0.4*x}, compensated: true}}
    regimes:
      generator: [[-k, k, 0], [2, -3, 1], [1, 1, -2]]
      values: {r: [1, -0.5, 0.2], h: [0, 2, 1]}
  births:
    flow: {n: 0}
    jumps: {birth: {rate: a*n, changes: {n: 1}}}
  autoregression:
    map: {x: a*x + E + U + L}
    noise: {x: s}
    random: {E: "normal(1, s)", U: "uniform(0, max(1, 2))", L: "lognormal(0, q)"}
  logistic:
    flow: {x: x*(a - x)}
    noise: {x: s*x}
  epidemic:
    flow: {S: b*(1 - S) - 3*S*I, I: 3*S*I - 2*I, R: I - R}
    noise: {S: s*S, I: s*I, R: s*R}
cases:
  shared: {model: shared, parameters: {a: 0.3, b: 0.8, s: 0.5, q: 0.2, k: 1}}
  stratonovich: {extends: shared, model: stratonovich}
  floods: {extends: shared, model: floods}
  everything: {extends: shared, model: everything}
  births: {extends: shared, model: births}
  epidemic: {extends: shared, model: epidemic}
  autoregression:
    extends: shared
    model: autoregression
    near: {x: 1}
    path: {start: {x: 0}, steps: 20000}
    ensemble: {start: {x: 0}, steps: 30, paths: 20000}
  overshoot:
    model: logistic
    parameters: {a: 2, s: 1.2}
    ensemble: {start: {x: 1}, t_end: 20, dt: 0.05, paths: 2000}
claims:
  exits: {case: overshoot, value: ensemble.exited > 0 and ensemble.spurious, printed: true}
figures:
  bands: {kind: ensemble, case: autoregression}
  paths: {kind: sample_path, case: autoregression, steps: 60}
  overshoot: {kind: ensemble, case: overshoot}
