title: Spectra and densities with closed forms
models:
  oscillator: {flow: {x: v, v: -x - 2*z*v}, noise: {v: 1}}
  seasonal: {flow: {x: -x + A*sin(2*pi*t)}, noise: {x: 0.3}}
  autoregression: {map: {x: a*x + b*y, y: x}, noise: {x: 1}}
  logistic: {flow: {x: x*(1 - x)}, noise: {x: s*x}}
  wells: {flow: {x: x - x^3}, noise: {x: 0.6}}
  troughs: {flow: {x: x*(1 - x - y), y: y*(0.8*x - 0.4 - 0.1*y)}, noise: {x: 0.5*x, y: 0.3*y}}
  arrivals:
    events: {come: {rate: a, changes: {n: 1}}, go: {rate: n, changes: {n: -1}}}
  hunt:
    events:
      birth: {rate: 0.2*m*(N - n - m)/N, changes: {m: 1}}
      killed: {rate: 0.1*n*m/N, changes: {m: -1}}
      fed: {rate: 0.5*n*m/N, changes: {m: -1, n: 1}}
      death: {rate: 0.1*n, changes: {n: -1}}
cases:
  oscillator: {model: oscillator, parameters: {z: 0.3}, spectrum: {start: {x: 0, v: 0}, accuracy: 0.02}}
  ringing: {model: oscillator, parameters: {z: 0.01}, spectrum: {start: {x: 0, v: 0}, accuracy: 0.03}}
  still: {model: seasonal, parameters: {A: 0}, spectrum: {start: {x: 0}, accuracy: 0.03}}
  seasonal: {model: seasonal, parameters: {A: 0.3}, spectrum: {start: {x: 0}, accuracy: 0.03}}
  autoregression: {model: autoregression, parameters: {a: 1, b: -0.6}, near: {x: 0, y: 0}, spectrum: {start: {x: 0, y: 0}}}
  logistic: {model: logistic, parameters: {s: 1.1}, stationary: {start: {x: 1}}}
  wells: {model: wells, stationary: {start: {x: 1}, accuracy: 0.03}}
  troughs: {model: troughs, spectrum: {start: {x: 1, y: 1}}}
  arrivals: {model: arrivals, parameters: {a: 4}, near: {n: 4}}
  hunt: {model: hunt, parameters: {N: 1600}, spectrum: {start: {m: 320, n: 320}, accuracy: 0.03}}
figures:
  spectrum:
    kind: spectrum
    case: autoregression
    approximation: {x: 1/(pi*(1 + a^2 + b^2 - 2*a*(1 - b)*cos(omega) - 2*b*cos(2*omega))), y: 1/omega^2}
  plane: {kind: stationary_density, case: autoregression}
  pole: {kind: stationary_density, case: logistic}
  wells: {kind: stationary_density, case: wells}
  counts: {kind: stationary_density, case: arrivals}
