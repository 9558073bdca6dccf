title: Whole individuals, with closed forms
models:
  chain:
    events:
      birth: {rate: a + b*N, changes: {N: 1}}
      death: {rate: d*N, changes: {N: -1}}
cases:
  island:
    model: chain
    parameters: {a: 4, b: 0, d: 1}
    near: {N: 4}
    path: {start: {N: 0}, t_end: 4000}
    ensemble: {start: {N: 0}, t_end: 20, paths: 20000, with_path: true}
  closed: {extends: island, ensemble: {start: {N: 1}, t_end: 20, paths: 2000, boundary: absorb, with_path: false}}
  doomed:
    model: chain
    parameters: {a: 0, b: 0, d: 1}
    path: {start: {N: 20}, t_end: 8, boundary: stop}
    ensemble: {start: {N: 20}, t_end: 1e12, paths: 20000}
figures:
  paths: {kind: sample_path, case: doomed}
  bands: {kind: ensemble, case: island}
