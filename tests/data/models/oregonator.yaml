# Stiff and badly scaled: on the cycle x runs from 1 to 120,000.
title: The Oregonator
citation: >-
  ODE Test Problems (github.com/ComputationalScienceLaboratory/ODE-Test-Problems), the Oregonator's preset
  GottwaldWanner, whose time span is one period.

models:
  oregonator:
    flow: {x: s*(y + x*(1 - q*x - y)), y: (f*z - (1 + x)*y)/s, z: w*(x - z)}

cases:
  relaxation:
    model: oregonator
    parameters: {f: 1, q: 8.375e-6, s: 77.27, w: 0.161}
    near: {x: 400, y: 1, z: 400}
    cycle: {start: {x: 1, y: 2, z: 3}}

claims:
  period:
    case: relaxation
    value: cycle.period
    printed: 302.85805
    tolerance: 1e-5
    note: One unit in the last place. Shooting gives 302.858044, and so does Radau's method in test_cycle.py.
  # With f = 1, z = x and y = x/(1 + x), so qx² + qx − 2 = 0.
  equilibrium:
    case: relaxation
    value: x_eq
    printed: 488.178
    confirm: {value: (sqrt(1 + 8/q) - 1)/2, method: the closed form}
