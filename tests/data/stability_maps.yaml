title: Stability maps with closed forms
models:
  brusselator:
    flow: {x: a - (b + 1)*x + x^2*y, y: b*x - x^2*y}
  harvest:
    flow: {x: r*x*(1 - x) - h}
  ricker:
    map: {x: x*exp(r - m - x)}
  apart:
    flow: {x: -k*x, y: -2*y}
    noise: {x: s1*x, y: s2*y}
  coloured:
    flow: {x: -k*x}
    coloured: {eta: {rate: nu, strength: s, couples: {x: x}}}
  switch:
    flow: {x: m + c + x - x^3}
cases:
  switch: {model: switch, parameters: {m: 0, c: 0}, near: {x: -1}}
  coloured: {model: coloured, parameters: {k: 1, nu: 2, s: 1.5}, near: {x: 0}}
  brusselator: {model: brusselator, parameters: {a: 1, b: 1.5}, near: {x: 1, y: 1.5}}
  harvest: {model: harvest, parameters: {r: 2, h: 0.3}, near: {x: 0.9}}
  ricker: {model: ricker, parameters: {r: 2, m: 0.5}, near: {x: 1.5}}
  quiet: {model: apart, parameters: {k: 0.5, s1: 0.3, s2: 0.3}, near: {x: 0, y: 0}}
  loud: {extends: quiet, parameters: {s1: 1.2, s2: 1.5}}
  elsewhere: {extends: quiet, parameters: {k: 1}}
figures:
  hopf: {kind: stability_map, case: brusselator}
  fold: {kind: stability_map, case: harvest, grid: 3}
  flip: {kind: stability_map, case: ricker, vary: [r, m], between: [[0, 4], [0, 1]], grid: 9}
  noise:
    kind: stability_map
    case: quiet
    points: {quiet: quiet, $loud_: loud}
    bounds: {too wide: s1 < 1.5 and s2 < 1, never: s1 < -1}
  colour: {kind: stability_map, case: coloured, grid: 5}
  astray: {kind: stability_map, case: quiet, points: {other: elsewhere}}
  lost: {kind: stability_map, case: switch, vary: [m, c], between: [[0, 1], [0, 0.1]], grid: 3}
