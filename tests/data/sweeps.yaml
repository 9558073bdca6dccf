# Thresholds with closed forms. The predator exists for m < K/(1 + K), and the Hopf point is K = (1 + m)/(1 − m).
# The harvested stock folds at h = 1/4. With x(0) = 1, geometric Brownian motion has the mean exp(a·t).
# Alone, the noisy prey has the mean 1 − s²/2, so a rare predator grows at 0.455 − s²/2.
title: Thresholds and sweeps

formulas:
  hopf_K: (1 + m)/(1 - m)
  damped: eigenvalue.1.re < 0
  grows: ensemble.mean.x > 2

models:
  enrichment:
    flow: {x: x*(1 - x/K) - x*y/(1 + x), y: y*(x/(1 + x) - m)}
  harvest:
    flow: {x: x*(1 - x) - h}
    noise: {x: s*(x - x_eq)}
  geometric:
    flow: {x: a*x}
    noise: {x: s*x}
  invaded:
    flow: {x: x*(1 - x - y), y: y*(x - 0.5)}
    noise: {x: s*x, y: 0.3*y}

cases:
  enriched:
    model: enrichment
    parameters: {K: 1.1, m: 0.2, spare: 1}
    near: {x: 0.3, y: 1}
    threshold: {of: eigenvalue.1.re, vary: K, between: [0.5, 3]}
  harvested:
    model: harvest
    parameters: {h: 0.09, s: 0.5}
    near: {x: 0.9}
    threshold: {of: mean_square.rate, vary: s, between: [0, 2]}
  growing:
    model: geometric
    parameters: {a: 0.5, s: 0.5}
    ensemble: {start: {x: 1}, t_end: 1, dt: 0.01, paths: 512, records: 2}
    threshold: {of: ensemble.mean.x > 2, vary: a, between: [0, 1.5]}
  invaded:
    model: invaded
    parameters: {s: 0.5}
    invasion: {start: {x: 1, y: 0}, accuracy: 0.02}
    threshold: {of: invasion.rate.y, vary: s, between: [0.2, 1.2]}

figures:
  hopf: {kind: sweep, case: enriched}
  growth: {kind: sweep, case: growing}
  fold: {kind: sweep, case: harvested, of: [x_eq, 0.01/(h - 0.101)], vary: h, between: [0, 0.4], points: 41}
  plane: {kind: sweep, case: harvested, vary: [h, s], between: [[0, 0.3], [0, 2]], points: 9}
