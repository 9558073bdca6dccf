title: Many prey populations under telegraph noise

models:
  community:
    flow:
      X: X*(1 - X - alpha*y/(X + y))
      y: beta*y*(X/(X + y) - s)
    telegraph: &crowding
      Z: {rate: nu, strength: a, couples: {X: -X^2}}
  population:
    flow: {X: X*(r - X)}
    telegraph: *crowding

cases:
  cycle:
    model: community
    parameters: {alpha: 0.95, beta: 0.01, s: 0.2, nu: 0.3, a: 0.95}
    mean_field: {}
    relaxation: {}
    fold_onset: {vary: a, between: [0.5, 0.999]}
    master_equation: {}
  quick:
    extends: cycle
    parameters: {beta: 0.05}
    master_equation: {start: &start {X: 1, y: 2.4}}
    metapopulation: {start: *start, populations: 5000, t_end: 900, dt: 1}
  weak: {extends: cycle, parameters: {a: 0.5}, master_equation: {}}
  population:
    model: population
    parameters: {r: 0.5, nu: 2, a: 0.5}
    stationary_law: {}
    ensemble: {start: {X: 0.5}, t_end: 20, dt: 0.01, paths: 10000}

figures:
  isoclines: {kind: isoclines, case: cycle, vary: a, values: [0.5, 0.95], ratios: [0.04, 1]}
  loop: {kind: isoclines, case: cycle, cycle: true}
  series: {kind: relaxation, case: cycle}
  folds: {kind: fold_diagram, case: cycle, vary: a, between: [0.8, 0.97], points: 12}
  critical: {kind: critical_amplitude, case: cycle, vary: alpha, between: [0.9, 0.99], points: 5}
  run: {kind: metapopulation, case: quick}
  slowing: {kind: slow_limit, case: quick, vary: beta, values: [0.04, 0.05], start: *start, simulated: [quick]}
  density: {kind: stationary_density, case: population, bins: 10}
