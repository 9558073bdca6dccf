title: Attractors of flows
models:
  rossler: {flow: {x: -y - z, y: x + 0.2*y, z: 0.2 + z*(x - c)}}
  competition: {flow: {x: x*(1 - x - a*y), y: y*(1 - y - b*x)}}
cases:
  rossler: {model: rossler, parameters: {c: 2.5}}
  competition: {model: competition, parameters: {a: 2, b: 3}}
figures:
  cascade: {kind: orbit_diagram, case: rossler, vary: c, between: [2.66, 2.9], start: {x: 1, y: 1, z: 1}, samples: 13}
  founders: {kind: basin, case: competition, window: {x: [0, 1], y: [0, 1]}, samples: 12}
