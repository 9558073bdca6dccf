title: Planes of two parameters

models:
  bazykin:
    flow: {x: x - x*y/(1 + alpha*x) - eps*x^2, y: -y + x*y/(1 + alpha*x) - delta*y^2}
    labels: {x: prey, y: predator}
  rosenzweig:
    flow: {x: x*(1 - x/K) - x*y/(1 + x), y: x*y/(1 + x) - d*y}
    labels: {x: prey, y: predator}
  cusp: {flow: {x: a + b*x - x^3}}
  takens: {flow: {x: y, y: a + b*x + x^2 - x*y}}
  bautin:
    flow:
      x: a*x - y + b*x*(x^2 + y^2) - x*(x^2 + y^2)^2
      y: x + a*y + b*y*(x^2 + y^2) - y*(x^2 + y^2)^2
  zero-hopf: {flow: {w: b - w^2 - x^2 - y^2, x: (a + w)*x - y, y: x + (a + w)*y}}
  backward: {flow: {x: x*(a + b*x - x^2)}}
  crossing: {flow: {x: (x - a - 2)*(b^2 + 2 - x), y: x - y}}
  kink: {flow: {x: a + b*x - x^3 + abs(b - 0.5)}}
  # The demo ppp of AUTO-07p.
  chain:
    flow:
      x: x*(1 - x) - b*x*y
      y: b*x*y - y/4 - 3*y*w - a*(1 - exp(-5*y))
      w: 3*y*w - w/2
  epidemic: {flow: {S: 10 - S/100 - beta*S*I, I: beta*S*I - I/5 - h*I/(1 + I/2)}}
  total: {flow: {x: a*y - b*x, y: b*x - a*y}}
  catalyst:
    flow:
      x: 5*(1 - x - y - s)^2 - 2*x^2 - 10*x*y
      y: q2*(1 - x - y - s) - 0.1*y - 10*x*y
      s: 0.0675*(1 - x - y - s - k*s)

cases:
  bazykin:
    model: bazykin
    parameters: {alpha: 0.3, delta: 0.5, eps: 0.01}
    curves: {vary: [alpha, delta], between: [[0, 1.1], [0, 0.6]]}
  rosenzweig:
    model: rosenzweig
    parameters: {K: 2, d: 0.5}
    curves: {vary: [K, d], between: [[0, 10], [0, 1]]}
  cusp:
    model: cusp
    parameters: {a: 0, b: 0.5}
    curves: {vary: [a, b], between: &square [[-1, 1], [-1, 1]], within: {x: [-3, 3]}}
  takens:
    model: takens
    parameters: {a: 0, b: 0}
    curves: {vary: [a, b], between: *square, within: {x: [-3, 3], y: [-3, 3]}}
  bautin:
    model: bautin
    parameters: {a: 0, b: 0}
    curves: {vary: [a, b], between: *square, within: {x: [-1, 1], y: [-1, 1]}}
  zero-hopf:
    model: zero-hopf
    parameters: {a: 0, b: 0}
    curves: {vary: [a, b], between: *square, within: {w: [-2, 2], x: [-1, 1], y: [-1, 1]}}
  backward:
    model: backward
    parameters: {a: 0, b: 0}
    curves: {vary: [a, b], between: *square, within: {x: [-3, 3]}}
  crossing: {model: crossing, parameters: {a: 0, b: 0}, curves: {vary: [a, b], between: *square}}
  kink:
    model: kink
    parameters: {a: 0, b: 0}
    curves: {vary: [a, b], between: [[-1, 1], [-1, 1]], within: {x: [-3, 3]}}
  chain:
    model: chain
    parameters: {a: 0.3, b: 3}
    curves: {vary: [a, b], between: [[0.03, 0.6], [4, 5.9]], within: {x: [0, 0.4], y: [0.1, 0.2], w: [-1, 1]}}
  epidemic:
    model: epidemic
    parameters: {beta: 0.001, h: 1}
    curves: {vary: [beta, h], between: [[0.00001, 0.1], [0, 5]]}
  total: {model: total, parameters: {a: 1, b: 1}, curves: {vary: [a, b], between: [[1, 2], [1, 2]]}}
  catalyst:
    model: catalyst
    parameters: {q2: 1, k: 0.4}
    curves: {vary: [q2, k], between: [[0.5, 2], [0.05, 1]], within: {x: [0, 1], y: [0, 1], s: [0, 1]}}

figures:
  rosenzweig: {kind: parameter_plane, case: rosenzweig, marks: {here: rosenzweig}}
