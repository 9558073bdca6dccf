# Frozen by noisyprey. The target `freeze` writes this file, and `verify` compares a run with it.
# A number may move by `absolute` plus `relative` times its size, or the largest value in its column.
# Where rounding is amplified, `rounding` says why and what is compared instead, and the entries are marked.
format: 1
tolerance:
  relative: 1.0e-06
  absolute: 1.0e-09
  rounding:
  - entries:
    - fig01/spread
    - fig01/distance
    - fig02/spread
    - fig02/distance
    why: These are small differences along or between orbits, so the integrator's choice of steps shows in them.
    within: 1.0e-06
  - entries:
    - fig01/power
    - fig02/power
    why: Near a cycle it is fitted to a small change of half-width.
    within: 1.0e-06
  - entries:
    - fig01/cycle.csv
    - fig02/cycle.csv
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
  - entries:
    - fig01/cycle.min.*
    - fig01/cycle.max.*
    - fig02/cycle.min.*
    - fig02/cycle.max.*
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
    relative: 0.0001
  - entries:
    - extra-fig02-bifurcation/attractors.csv
    why: The orbits may be chaotic; the fixed points are compared.
  - entries:
    - extra-fig02-bifurcation/branch.csv
    - extra-fig02-bifurcation/cycles.csv
    - extra-fig02-bifurcation/normal_form.csv
    why: Adaptive steps place the rows; the key numbers are compared.
  - entries:
    - extra-fig02-bifurcation/branch.csv/*/min
    - extra-fig02-bifurcation/branch.csv/*/max
    - extra-fig02-bifurcation/cycles.csv/max.*/max
    why: The extremes barely depend on where the rows fall.
    relative: 0.02
  - entries:
    - extra-fig02-bifurcation/slope.*
    - extra-fig02-bifurcation/onset.*
    why: Extrapolated from cycles of limited accuracy.
    relative: 0.0001
  - entries:
    - extra-white-boundary/regions.csv
    - extra-coloured-boundary/regions.csv
    why: Rounding can decide where an edge gets another vertex; areas and crossings are compared instead.
  - entries:
    - extra-white-boundary/share
    - extra-white-boundary/absent
    - extra-white-boundary/lost
    - extra-white-boundary/across
    - extra-white-boundary/up
    - extra-white-boundary/bound*.share
    - extra-white-boundary/bound*.unsound
    - extra-coloured-boundary/share
    - extra-coloured-boundary/absent
    - extra-coloured-boundary/lost
    - extra-coloured-boundary/across
    - extra-coloured-boundary/up
    - extra-coloured-boundary/bound*.share
    - extra-coloured-boundary/bound*.unsound
    why: Rounding can decide where an edge gets another vertex; areas and crossings are compared instead.
    relative: 0.001
entries:
  inputs/fig1: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/origin: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/prey-alone: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/predator-alone: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/unscaled: {K: 50.0, K1: 27.5, K2: 15.0, a: 1.8, b: 1.2, c: 2.7, r0: 2.0}
  inputs/scaled: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/bounds: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/invasion: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/near-hopf: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/global: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/bistable: {alpha: 0.1, beta: 0.2, delta: 0.1, gamma: 1.5}
  inputs/bistable-axis: {alpha: 0.1, beta: 0.2, delta: 0.1, gamma: 1.5}
  inputs/fig2: {alpha: 1.0, beta: 0.721, delta: 0.01, gamma: 0.001}
  inputs/shortest: {alpha: 1.0, beta: 0.64, delta: 0.01, gamma: 0.001}
  inputs/slower: {alpha: 1.0, beta: 0.5, delta: 0.01, gamma: 0.001}
  inputs/slowest: {alpha: 1.0, beta: 0.3, delta: 0.01, gamma: 0.001}
  inputs/hopf-point: {alpha: 1.0, beta: 0.729, delta: 0.01, gamma: 0.001}
  inputs/rotated: {alpha: 1.0, beta: 0.729, delta: 0.01, gamma: 0.001}
  inputs/fig3: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/fig4: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig4-stronger: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 1.1, sigma2: 1.3}
  inputs/white-plane: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/white-corner: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/white-counterexample: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.1, sigma2: 2.0}
  inputs/fig4-stratonovich: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig5: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/fig6: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig6-on-growth: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig5-slow: {alpha: 0.4, alpha1: 0.25, alpha2: 0.25, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/fig5-slowest: {alpha: 0.4, alpha1: 0.1, alpha2: 0.1, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/fig6-before: {alpha: 0.4, alpha1: 1.15, alpha2: 1.15, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig6-after: {alpha: 0.4, alpha1: 1.16, alpha2: 1.16, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/faster: {alpha: 0.4, alpha1: 1.25, alpha2: 1.25, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/faster-on-prey: {alpha: 0.4, alpha1: 1.25, alpha2: 1.25, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 1.03, sigma2: 0.11}
  inputs/on-prey: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 0.11}
  inputs/on-prey-slow: {alpha: 0.4, alpha1: 0.5, alpha2: 0.5, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.45, sigma2: 0.055}
  inputs/on-prey-fast: {alpha: 0.4, alpha1: 4.0, alpha2: 4.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 3.6, sigma2: 0.44}
  inputs/on-prey-white: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 0.11}
  inputs/fig6-limit: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 900.0, sigma2: 1100.0}
  inputs/on-prey-limit: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 900.0, sigma2: 110.0}
  inputs/fastest: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/decoupled: {T: 1.0, alpha1: 1.5, lambda: -0.7, sigma1: 0.9}
  claims/scaling: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem1: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem2: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem3: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem4: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin: {computed: true, printed: 'true', verdict: reproduced}
  claims/prey-alone: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-alone: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-alone-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/closed-forms: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem5: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem6: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem6-slope: {computed: -1.0, printed: '-1', verdict: reproduced}
  claims/theorem7: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem7-divergence: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem7-divergence-with-beta: {computed: true, printed: 'true', verdict: reproduced}
  claims/wrong-thresholds: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-prey: {computed: 0.6812202374, printed: '0.6812202375', verdict: reproduced}
  claims/fig1-predator: {computed: 0.9812202374, printed: '0.9812202375', verdict: reproduced}
  claims/fig1-trace: {computed: -1.404842999, printed: '-1.404842999', verdict: reproduced}
  claims/fig1-conditions: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-attractor: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-spiral: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig2-prey: {computed: 0.09, printed: '0.09', verdict: reproduced}
  claims/fig2-predator: {computed: 0.091, printed: '0.091', verdict: reproduced}
  claims/hopf-point: {computed: 0.729, printed: '0.721', verdict: discrepancy}
  claims/fig2-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig2-cycle: {computed: true, printed: 'true', verdict: reproduced}
  claims/hopf-direction: {computed: true, printed: 'true', verdict: reproduced}
  claims/period-grows: {computed: true, printed: 'true', verdict: reproduced}
  claims/period-near-onset: {computed: false, printed: 'true', verdict: discrepancy}
  claims/period: {computed: 17.68303245, printed: '17.68', verdict: reproduced}
  claims/rho-slope: {computed: -0.5, printed: '-0.50', verdict: reproduced}
  claims/g11-re: {computed: -0.45, printed: '-0.4500000000', verdict: reproduced}
  claims/omega0: {computed: 0.3530708144, printed: '0.3511281817', verdict: discrepancy}
  claims/C1-re: {computed: -1.97107432, printed: '-2.010499160', verdict: discrepancy}
  claims/tau2: {computed: -3.31845419, printed: '-3.256488048', verdict: discrepancy}
  claims/omega0-slip: {computed: 0.3511281817, printed: '0.3511281817', verdict: reproduced}
  claims/omega-slope-slip: {computed: 0.2492129163, printed: '0.2492129164', verdict: reproduced}
  claims/g11-im-slip: {computed: -0.9778524093, printed: '-0.9778524105', verdict: reproduced}
  claims/g02-re-slip: {computed: -2.360384615, printed: '-2.360384612', verdict: reproduced}
  claims/g02-im-slip: {computed: 1.918204816, printed: '1.918204812', verdict: reproduced}
  claims/g20-re-slip: {computed: 1.460384615, printed: '1.460384612', verdict: reproduced}
  claims/g20-im-slip: {computed: 2.30834724, printed: '2.308347236', verdict: reproduced}
  claims/g21-re-slip: {computed: -11.04634404, printed: '-11.04634404', verdict: reproduced}
  claims/g21-im-slip: {computed: 15.11611585, printed: '15.11611588', verdict: reproduced}
  claims/C1-re-slip: {computed: -2.010499154, printed: '-2.010499160', verdict: reproduced}
  claims/C1-im-slip: {computed: 2.14552942, printed: '2.145529445', verdict: reproduced}
  claims/mu2-slip: {computed: -4.020998309, printed: '-4.020998320', verdict: reproduced}
  claims/tau2-slip: {computed: -3.256487984, printed: '-3.256488048', verdict: reproduced}
  claims/normal-form: {computed: true, printed: 'true', verdict: reproduced}
  claims/g21-formula: {computed: false, printed: 'true', verdict: discrepancy}
  claims/psi-formula: {computed: false, printed: 'true', verdict: discrepancy}
  claims/phi-formula: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem9: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem10: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-condition: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-cloud: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-q11: {computed: -0.4789985246, printed: '-0.0886845224', verdict: discrepancy}
  claims/fig4-q22: {computed: -0.08868452232, printed: '-0.4789985244', verdict: discrepancy}
  claims/fig4-q11-exchanged: {computed: -0.08868452232, printed: '-0.0886845224', verdict: reproduced}
  claims/fig4-q22-exchanged: {computed: -0.4789985246, printed: '-0.4789985244', verdict: reproduced}
  claims/fig4-condition: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-fluctuates: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-unstable: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig4-rate: {computed: -0.3472904307, printed: '-0.347', verdict: reproduced}
  claims/fig4-other-weights: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-step: {computed: true, printed: 'true', verdict: reproduced}
  claims/noise-variance: {computed: true, printed: 'true', verdict: reproduced}
  claims/white-limit: {computed: true, printed: 'true', verdict: reproduced}
  claims/noise-integral: {computed: true, printed: 'true', verdict: reproduced}
  claims/decoupled-moment: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem11-necessary: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem11-sufficient: {computed: false, printed: 'true', verdict: discrepancy}
  claims/colour-stabilises: {computed: false, printed: 'true', verdict: discrepancy}
  claims/faster-rate: {computed: -0.2009907963, printed: '-0.201', verdict: reproduced}
  claims/faster-on-prey-rate: {computed: 0.08535844623, printed: '0.085', verdict: reproduced}
  claims/on-prey-rate: {computed: 0.3887228892, printed: '0.389', verdict: reproduced}
  claims/on-prey-limit-rate: {computed: 0.3502826069, printed: '0.350', verdict: reproduced}
  claims/colour-other-rates: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-stable: {computed: true, printed: '', verdict: untestable}
  claims/fig6-unstable: {computed: true, printed: '', verdict: untestable}
  claims/noise-rates: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig6-step: {computed: true, printed: 'true', verdict: reproduced}
  measurements/bistable-rate: -0.2
  measurements/theorem4-sample: 96.0
  measurements/theorem5-sample: 60.0
  measurements/theorem6-sample: 109.0
  measurements/theorem7-sample: 26.0
  measurements/theorem10-sample: 86.0
  measurements/period-at-onset: 17.79582183
  measurements/period-shortest: 17.17196434
  measurements/period-slowest: 25.07469257
  measurements/fig3-rate: -1.394317646
  measurements/fig4-stronger-rate: 0.0869603961
  measurements/small-weight-margin: 0.06631547768
  measurements/small-weight-rate: 2.090070398
  measurements/fig4-exponent: -0.9434651486
  measurements/fig4-stronger-exponent: -1.078360888
  measurements/fig4-square-start: 0.03943750142
  measurements/fig4-square: 0.05713989914
  measurements/fig4-square-error: 0.002295578862
  measurements/fig4-exited: 0.05083333333
  measurements/fig4-exited-error: 0.002005187139
  measurements/fig4-distance: 1.272712083e-09
  measurements/fig4-rank: 0.7866634414
  measurements/fig5-rate: -1.389927631
  measurements/fig6-rate: 0.4569857802
  measurements/fig6-rate-theorem: 1.015157001
  measurements/fig6-limit-rate: 0.6151859607
  measurements/fastest-rate: -1.404840733
  measurements/fig6-exited: 0.06641666667
  measurements/fig6-exited-error: 0.002273130973
  measurements/fig6-distance: 5.156728237e-06
  measurements/fig6-rank: 0.8826447519
  measurements/faster-rate-theorem: 0.1439570012
  measurements/faster-on-prey-rate-theorem: -0.04689099885
  measurements/on-prey-white-rate: -0.5350874784
  fig01/distance: 9.999778783e-13  # rounding 1
  fig01/equilibrium.x: 0.6812202374
  fig01/equilibrium.y: 0.9812202374
  fig01/final.x: 0.6812202374
  fig01/final.y: 0.9812202374
  fig01/max.x: 0.6812202374
  fig01/max.y: 0.9812202374
  fig01/min.x: 0.6812202374
  fig01/min.y: 0.9812202374
  fig01/spread: 9.999778783e-13  # rounding 1
  fig01/orbits.csv/rows: 13516
  fig01/orbits.csv/orbit: {min: 1.0, max: 9.0, mean: 5.001923646, sd: 2.58272355, trend: 1.482012565}
  fig01/orbits.csv/t: {min: 0.0, max: 50.0, mean: 24.98708814, sd: 14.45077194, trend: 0.9164343415}
  fig01/orbits.csv/x: {min: 0.05, max: 1.5, mean: 0.6800500809, sd: 0.08605679361, trend: -0.003530343762}
  fig01/orbits.csv/y: {min: 0.1, max: 1.9, mean: 0.9638875869, sd: 0.1305567367, trend: 0.01117072484}
  fig01/equilibria.csv/rows: 1
  fig01/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig01/equilibria.csv/x: {value: 0.6812202374}
  fig01/equilibria.csv/y: {value: 0.9812202374}
  fig01/nullclines.csv/rows: 576
  fig01/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.550347222, sd: 0.497458699, trend: 0.2478955314}
  fig01/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.550347222, sd: 0.497458699, trend: 0.2478955314}
  fig01/nullclines.csv/x: {min: 8.7e-08, max: 1.587, mean: 0.7070237233, sd: 0.4717400351, trend: -0.07671212364}
  fig01/nullclines.csv/y: {min: 1.08e-07, max: 1.886992633, mean: 1.011212379, sd: 0.5477699119, trend: 0.02035324199}
  fig01/cycle.csv/rows: 0  # rounding 3
  fig01/graph.csv/rows: 0
  fig01/turns.csv/rows: 11
  fig01/turns.csv/orbit: {min: 1.0, max: 9.0, mean: 4.363636364, sd: 2.705977467, trend: 1.690909091}
  fig01/turns.csv/begin: {min: 3.101377582, max: 22.75159962, mean: 12.77573276, sd: 5.889466109, trend: -0.9396981426}
  fig01/turns.csv/end: {min: 19.42801473, max: 38.34444485, mean: 28.50079309, sd: 5.738308772, trend: -0.9610506811}
  fig01/turns.csv/half_width: {min: 7.35134828e-08, max: 0.03120383074, mean: 0.003486691698, sd: 0.008873048823, trend: -0.001923406512}
  fig01/other_turns.csv/rows: 1
  fig01/other_turns.csv/of: {value: 2.0}
  fig01/other_turns.csv/begin: {value: 9.837602521}
  fig01/other_turns.csv/end: {value: 25.53067214}
  fig01/other_turns.csv/half_width: {value: 0.001298121077}
  fig02/cycle.max.x: 0.1469286005  # rounding 4
  fig02/cycle.max.y: 0.1403784138  # rounding 4
  fig02/cycle.min.x: 0.05435278847  # rounding 4
  fig02/cycle.min.y: 0.05817780129  # rounding 4
  fig02/cycle.period: 17.68303245
  fig02/distance: 0.0327870193  # rounding 1
  fig02/equilibrium.x: 0.09
  fig02/equilibrium.y: 0.091
  fig02/final.x: 0.1139528846
  fig02/final.y: 0.0922337848
  fig02/max.x: 0.1469490932
  fig02/max.y: 0.1403962592
  fig02/min.x: 0.05434667445
  fig02/min.y: 0.05817195348
  fig02/period: 17.68283859
  fig02/power: -0.004405671222  # rounding 2
  fig02/spread: 0.05611219667  # rounding 1
  fig02/orbits.csv/rows: 16002
  fig02/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.250015624}
  fig02/orbits.csv/t: {min: 0.0, max: 1200.0, mean: 600.0, sd: 346.4534601, trend: 100.0187488}
  fig02/orbits.csv/x: {min: 0.03572714225, max: 0.2334929386, mean: 0.09587861212, sd: 0.03303840415, trend: -0.000616070451}
  fig02/orbits.csv/y: {min: 0.04038121446, max: 0.2085583351, mean: 0.09467370604, sd: 0.02915737688, trend: -0.0003908701814}
  fig02/equilibria.csv/rows: 1
  fig02/equilibria.csv/growth_rate: {value: 0.004}
  fig02/equilibria.csv/x: {value: 0.09}
  fig02/equilibria.csv/y: {value: 0.091}
  fig02/nullclines.csv/rows: 669
  fig02/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.499252616, sd: 0.4999994414, trend: 0.2503736921}
  fig02/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.499252616, sd: 0.4999994414, trend: 0.2503736921}
  fig02/nullclines.csv/x: {min: 0.02386119446, max: 0.2453588864, mean: 0.123200265, sd: 0.0697877206, trend: -0.02134535761}
  fig02/nullclines.csv/y: {min: 0.03029058723, max: 0.2186489623, mean: 0.1173165185, sd: 0.05961934304, trend: -0.01497715354}
  fig02/cycle.csv/rows: 800  # rounding 3
  fig02/cycle.csv/t: {min: 0.0, max: 17.68303245, mean: 7.631233434, sd: 5.572485368, trend: 3.209952723}  # rounding 3
  fig02/cycle.csv/x: {min: 0.05435278847, max: 0.1469286005, mean: 0.09133358899, sd: 0.03164753881, trend: -0.004206197617}  # rounding 3
  fig02/cycle.csv/y: {min: 0.05817780129, max: 0.1403784138, mean: 0.0900496848, sd: 0.02904998182, trend: 0.0006334082479}  # rounding 3
  fig02/graph.csv/rows: 0
  fig02/turns.csv/rows: 134
  fig02/turns.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2518796992}
  fig02/turns.csv/begin: {min: 2.745581522, max: 1172.556165, mean: 586.5586757, sd: 342.0784163, trend: 100.5435134}
  fig02/turns.csv/end: {min: 19.98589612, max: 1190.239258, mean: 604.243085, sd: 342.0805235, trend: 100.5599275}
  fig02/turns.csv/half_width: {min: 0.02258121744, max: 0.09158686106, mean: 0.04573991655, sd: 0.00809300196, trend: -0.001784864649}
  fig02/other_turns.csv/rows: 67
  fig02/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  fig02/other_turns.csv/begin: {min: 4.173130936, max: 1169.145063, mean: 585.7843692, sd: 341.7195757, trend: 200.2587722}
  fig02/other_turns.csv/end: {min: 21.37937073, max: 1186.82808, mean: 603.4359356, sd: 341.7655691, trend: 200.2857556}
  fig02/other_turns.csv/half_width: {min: 0.04110181682, max: 0.07856996344, mean: 0.0438129134, sd: 0.00649944353, trend: -0.002295972045}
  fig03/cloud1.mean.x: 0.6538441533
  fig03/cloud1.mean.y: 0.8745056499
  fig03/cloud1.radius: 0.1242890487
  fig03/cloud1.variance.x: 9.936802183e-06
  fig03/cloud1.variance.y: 0.0001235085956
  fig03/cloud2.mean.x: 0.685581448
  fig03/cloud2.mean.y: 0.9749843688
  fig03/cloud2.radius: 0.009784566446
  fig03/cloud2.variance.x: 1.915840638e-06
  fig03/cloud2.variance.y: 2.479370625e-06
  fig03/distance: 0.001842919967
  fig03/equilibrium.x: 0.6812202374
  fig03/equilibrium.y: 0.9812202374
  fig03/exited: false
  fig03/final.x: 0.6830631574
  fig03/final.y: 0.9821000941
  fig03/max.x: 0.6852312357
  fig03/max.y: 0.9821000941
  fig03/median.final.x: 0.6828526429
  fig03/median.final.y: 0.9824402432
  fig03/median.max.x: 0.6857004931
  fig03/median.max.y: 0.9824402432
  fig03/median.min.x: 0.6
  fig03/median.min.y: 0.7981437714
  fig03/min.x: 0.6
  fig03/min.y: 0.8
  fig03/paths: 999.0
  fig03/paths.exited: 0.0
  fig03/radius: 0.1297496641
  fig03/path.csv/rows: 1201
  fig03/path.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.733493582, trend: 1.001666667}
  fig03/path.csv/x: {min: 0.6, max: 0.6852312357, mean: 0.6712763761, sd: 0.02111795423, trend: 0.009712128863}
  fig03/path.csv/y: {min: 0.8, max: 0.9821000941, mean: 0.9383295337, sd: 0.04864177438, trend: 0.02556545879}
  fig03/equilibria.csv/rows: 1
  fig03/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig03/equilibria.csv/x: {value: 0.6812202374}
  fig03/equilibria.csv/y: {value: 0.9812202374}
  fig03/events.csv/rows: 0
  fig03/paths.csv/rows: 21041
  fig03/paths.csv/rank: {min: 13.0, max: 987.0, mean: 500.0, sd: 281.2141129, trend: 150.8718496}
  fig03/paths.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.735436526, trend: 0.02498996618}
  fig03/paths.csv/x: {min: 0.5998124504, max: 0.6900798302, mean: 0.6723313868, sd: 0.02132429526, trend: 0.0008353140127}
  fig03/paths.csv/y: {min: 0.7913858657, max: 0.9839523354, mean: 0.935817491, sd: 0.05217393492, trend: -0.0005778806262}
  fig03/ranks.csv/rows: 999
  fig03/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig03/ranks.csv/range: {min: 1.946540017, max: 2.135715168, mean: 2.006161175, sd: 0.02728146055, trend: 0.01514258552}
  fig03/ranks.csv/exit_time: {nonfinite: 999}
  fig03/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig03/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig03/cloud.csv/rows: 1998
  fig03/cloud.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 83.29160407}
  fig03/cloud.csv/t: {min: 1.0, max: 4.0, mean: 2.5, sd: 1.5, trend: 0.7503755633}
  fig03/cloud.csv/x: {min: 0.6433771968, max: 0.6905086232, mean: 0.6697128006, sd: 0.01605429195, trend: 0.008325513559}
  fig03/cloud.csv/y: {min: 0.8380296186, max: 0.9790684744, mean: 0.9247450094, sd: 0.0508624343, trend: 0.02410830707}
  fig04/cloud1.mean.x: 0.656138072
  fig04/cloud1.mean.y: 0.8624185369
  fig04/cloud1.radius: 0.2671173651
  fig04/cloud1.variance.x: 0.003410010363
  fig04/cloud1.variance.y: 0.02731452959
  fig04/cloud2.mean.x: 0.6939513077
  fig04/cloud2.mean.y: 0.926179609
  fig04/cloud2.radius: 0.05674524882
  fig04/cloud2.variance.x: 0.007781608359
  fig04/cloud2.variance.y: 0.04761611878
  fig04/distance: 0.00109649054
  fig04/equilibrium.x: 0.6812202374
  fig04/equilibrium.y: 0.9812202374
  fig04/exited: false
  fig04/final.x: 0.6811090467
  fig04/final.y: 0.982316728
  fig04/max.x: 0.7613082644
  fig04/max.y: 0.9972462118
  fig04/median.final.x: 0.6813657435
  fig04/median.final.y: 0.9811362782
  fig04/median.max.x: 0.6821270077
  fig04/median.max.y: 0.9811434446
  fig04/median.min.x: 0.5889847734
  fig04/median.min.y: 0.664449758
  fig04/min.x: 0.5899834972
  fig04/min.y: 0.4758296425
  fig04/paths: 999.0
  fig04/paths.exited: 0.05305305305
  fig04/radius: 0.2431392629
  fig04/path.csv/rows: 1201
  fig04/path.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.733493582, trend: 1.001666667}
  fig04/path.csv/x: {min: 0.5899834972, max: 0.7613082644, mean: 0.6976949734, sd: 0.02382429166, trend: -0.003570673963}
  fig04/path.csv/y: {min: 0.4758296425, max: 0.9972462118, mean: 0.9059018385, sd: 0.1120870546, trend: 0.05321602949}
  fig04/equilibria.csv/rows: 1
  fig04/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig04/equilibria.csv/x: {value: 0.6812202374}
  fig04/equilibria.csv/y: {value: 0.9812202374}
  fig04/events.csv/rows: 0
  fig04/paths.csv/rows: 21041
  fig04/paths.csv/rank: {min: 13.0, max: 987.0, mean: 500.0, sd: 281.2141129, trend: 150.8718496}
  fig04/paths.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.735436526, trend: 0.02498996618}
  fig04/paths.csv/x: {min: 0.06509599977, max: 1.210968404, mean: 0.6785958131, sd: 0.05669584966, trend: 0.007007678566}
  fig04/paths.csv/y: {min: 0.0, max: 0.9960966503, mean: 0.9077869282, sd: 0.1843547222, trend: -0.04242129981}
  fig04/ranks.csv/rows: 999
  fig04/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig04/ranks.csv/range: {min: 1.404686113, max: 16.45214093, mean: 2.77844199, sd: 2.205699742, trend: 0.8618313417}
  fig04/ranks.csv/exit_time: {min: 0.33, max: 3.785, mean: 1.312830189, sd: 0.8018431065, trend: 1.236388437, nonfinite: 946}
  fig04/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig04/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig04/cloud.csv/rows: 1998
  fig04/cloud.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 83.29160407}
  fig04/cloud.csv/t: {min: 1.0, max: 4.0, mean: 2.5, sd: 1.5, trend: 0.7503755633}
  fig04/cloud.csv/x: {min: 0.0, max: 1.508551578, mean: 0.6750446898, sd: 0.0771574336, trend: 0.01137077896}
  fig04/cloud.csv/y: {min: 0.0, max: 1.153344235, mean: 0.894299073, sd: 0.196167512, trend: -0.009595533251}
  fig05/cloud1.mean.x: 0.6539026152
  fig05/cloud1.mean.y: 0.874347439
  fig05/cloud1.radius: 0.1181329132
  fig05/cloud1.variance.x: 3.339375903e-06
  fig05/cloud1.variance.y: 3.818259944e-05
  fig05/cloud2.mean.x: 0.6856413184
  fig05/cloud2.mean.y: 0.9748939957
  fig05/cloud2.radius: 0.009381112019
  fig05/cloud2.variance.x: 1.155944312e-06
  fig05/cloud2.variance.y: 1.257140832e-06
  fig05/distance: 0.001670571121
  fig05/equilibrium.x: 0.6812202374
  fig05/equilibrium.y: 0.9812202374
  fig05/exited: false
  fig05/final.x: 0.6828908085
  fig05/final.y: 0.9821675984
  fig05/max.x: 0.6850271753
  fig05/max.y: 0.9821675984
  fig05/median.final.x: 0.6827851497
  fig05/median.final.y: 0.9824047055
  fig05/median.max.x: 0.6857754942
  fig05/median.max.y: 0.9824047055
  fig05/median.min.x: 0.6
  fig05/median.min.y: 0.8
  fig05/min.x: 0.6
  fig05/min.y: 0.8
  fig05/paths: 999.0
  fig05/paths.exited: 0.0
  fig05/radius: 0.1329864963
  fig05/path.csv/rows: 1201
  fig05/path.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.733493582, trend: 1.001666667}
  fig05/path.csv/x: {min: 0.6, max: 0.6850271753, mean: 0.671729876, sd: 0.02085867677, trend: 0.009395180577}
  fig05/path.csv/y: {min: 0.8, max: 0.9821675984, mean: 0.9387579151, sd: 0.04952542964, trend: 0.02590588575}
  fig05/equilibria.csv/rows: 1
  fig05/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig05/equilibria.csv/x: {value: 0.6812202374}
  fig05/equilibria.csv/y: {value: 0.9812202374}
  fig05/events.csv/rows: 0
  fig05/paths.csv/rows: 21041
  fig05/paths.csv/rank: {min: 13.0, max: 987.0, mean: 500.0, sd: 281.2141129, trend: 150.8718496}
  fig05/paths.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.735436526, trend: 0.02498996618}
  fig05/paths.csv/x: {min: 0.6, max: 0.6892868737, mean: 0.6722710279, sd: 0.02127820524, trend: 0.0007472994483}
  fig05/paths.csv/y: {min: 0.8, max: 0.9832479129, mean: 0.9356970388, sd: 0.05266538501, trend: -0.0001959563171}
  fig05/ranks.csv/rows: 999
  fig05/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig05/ranks.csv/range: {min: 1.959883567, max: 2.059718897, mean: 2.001351454, sd: 0.01663116491, trend: 0.00933998392}
  fig05/ranks.csv/exit_time: {nonfinite: 999}
  fig05/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig05/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig05/cloud.csv/rows: 1998
  fig05/cloud.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 83.29160407}
  fig05/cloud.csv/t: {min: 1.0, max: 4.0, mean: 2.5, sd: 1.5, trend: 0.7503755633}
  fig05/cloud.csv/x: {min: 0.6479425886, max: 0.6899517731, mean: 0.6697719668, sd: 0.01594001194, trend: 0.008219924689}
  fig05/cloud.csv/y: {min: 0.8549781348, max: 0.9775394005, mean: 0.9246207174, sd: 0.050469024, trend: 0.02442135717}
  fig06/cloud1.mean.x: 0.6480656563
  fig06/cloud1.mean.y: 0.8509087747
  fig06/cloud1.radius: 0.2326754314
  fig06/cloud1.variance.x: 0.0009355686623
  fig06/cloud1.variance.y: 0.008376169523
  fig06/cloud2.mean.x: 0.692920146
  fig06/cloud2.mean.y: 0.908666295
  fig06/cloud2.radius: 0.1720122663
  fig06/cloud2.variance.x: 0.009030146367
  fig06/cloud2.variance.y: 0.03901830756
  fig06/distance: 0.01097318899
  fig06/equilibrium.x: 0.6812202374
  fig06/equilibrium.y: 0.9812202374
  fig06/exited: false
  fig06/final.x: 0.6921934264
  fig06/final.y: 0.9890915259
  fig06/max.x: 0.6950609387
  fig06/max.y: 0.9890915259
  fig06/median.final.x: 0.6813741181
  fig06/median.final.y: 0.9794718387
  fig06/median.max.x: 0.6813741181
  fig06/median.max.y: 0.9794718387
  fig06/median.min.x: 0.5879530439
  fig06/median.min.y: 0.8
  fig06/min.x: 0.6
  fig06/min.y: 0.8
  fig06/paths: 999.0
  fig06/paths.exited: 0.05105105105
  fig06/radius: 0.139843883
  fig06/path.csv/rows: 1201
  fig06/path.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.733493582, trend: 1.001666667}
  fig06/path.csv/x: {min: 0.6, max: 0.6950609387, mean: 0.670793409, sd: 0.0301454624, trend: 0.01522405376}
  fig06/path.csv/y: {min: 0.8, max: 0.9890915259, mean: 0.9134507204, sd: 0.05772345127, trend: 0.03224451647}
  fig06/equilibria.csv/rows: 1
  fig06/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig06/equilibria.csv/x: {value: 0.6812202374}
  fig06/equilibria.csv/y: {value: 0.9812202374}
  fig06/events.csv/rows: 0
  fig06/paths.csv/rows: 21041
  fig06/paths.csv/rank: {min: 13.0, max: 987.0, mean: 500.0, sd: 281.2141129, trend: 150.8718496}
  fig06/paths.csv/t: {min: 0.0, max: 6.0, mean: 3.0, sd: 1.735436526, trend: 0.02498996618}
  fig06/paths.csv/x: {min: 0.0, max: 0.9925734118, mean: 0.6567581982, sd: 0.1026208389, trend: -0.004107611333}
  fig06/paths.csv/y: {min: 0.0, max: 1.041984081, mean: 0.8898753715, sd: 0.1679209091, trend: -0.04154073828}
  fig06/ranks.csv/rows: 999
  fig06/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig06/ranks.csv/range: {min: 1.243008783, max: 17.98255875, mean: 2.72518989, sd: 1.957736234, trend: 0.6949594579}
  fig06/ranks.csv/exit_time: {min: 0.81, max: 6.0, mean: 2.898333333, sd: 1.350707392, trend: 2.730878031, nonfinite: 948}
  fig06/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig06/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig06/cloud.csv/rows: 1998
  fig06/cloud.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 83.29160407}
  fig06/cloud.csv/t: {min: 1.0, max: 4.0, mean: 2.5, sd: 1.5, trend: 0.7503755633}
  fig06/cloud.csv/x: {min: 0.0, max: 1.457026267, mean: 0.6704929011, sd: 0.07406644873, trend: 0.01451396805}
  fig06/cloud.csv/y: {min: 0.0, max: 1.039650238, mean: 0.8797875349, sd: 0.1566244595, trend: -0.006407832145}
  extra-fig02-bifurcation/branch_point.count: 0.0
  extra-fig02-bifurcation/cycle_fold.count: 0.0
  extra-fig02-bifurcation/fold.count: 0.0
  extra-fig02-bifurcation/homoclinic.count: 0.0
  extra-fig02-bifurcation/hopf.at: 0.729
  extra-fig02-bifurcation/hopf.count: 1.0
  extra-fig02-bifurcation/lost.count: 0.0
  extra-fig02-bifurcation/lost_cycles.count: 0.0
  extra-fig02-bifurcation/normal_form.slope.x: 0.5036554088
  extra-fig02-bifurcation/normal_form.slope.y: 0.4532898679
  extra-fig02-bifurcation/onset.at: 0.7290000002  # rounding 8
  extra-fig02-bifurcation/onset.period: 17.79582183  # rounding 8
  extra-fig02-bifurcation/onset.stable: true  # rounding 8
  extra-fig02-bifurcation/period_doubling.count: 0.0
  extra-fig02-bifurcation/slope.x: 0.5036544891  # rounding 8
  extra-fig02-bifurcation/slope.y: 0.4532889713  # rounding 8
  extra-fig02-bifurcation/threshold: 0.729
  extra-fig02-bifurcation/torus.count: 0.0
  extra-fig02-bifurcation/branch.csv/rows: 208  # rounding 6
  extra-fig02-bifurcation/branch.csv/piece: {min: 1.0, max: 2.0, mean: 1.384615385, sd: 0.4865042554, trend: 0.237829803}  # rounding 6, 7
  extra-fig02-bifurcation/branch.csv/stable: {min: 0.0, max: 1.0, mean: 0.3846153846, sd: 0.4865042554, trend: 0.237829803}  # rounding 6, 7
  extra-fig02-bifurcation/branch.csv/at: {min: 0.68, max: 0.76, mean: 0.7201054688, sd: 0.02301002168, trend: 0.01334599969}  # rounding 6, 7
  extra-fig02-bifurcation/branch.csv/growth_rate: {min: -0.0155, max: 0.0245, mean: 0.004447265625, sd: 0.01150501084, trend: -0.006672999843}  # rounding 6, 7
  extra-fig02-bifurcation/branch.csv/x: {min: 0.09, max: 0.09, mean: 0.09, sd: 0.0, trend: 0.0}  # rounding 6, 7
  extra-fig02-bifurcation/branch.csv/y: {min: 0.091, max: 0.091, mean: 0.091, sd: 0.0, trend: 0.0}  # rounding 6, 7
  extra-fig02-bifurcation/points.csv/rows: 1
  extra-fig02-bifurcation/points.csv/kind: {'#Hopf point': 1}
  extra-fig02-bifurcation/points.csv/at: {value: 0.729}
  extra-fig02-bifurcation/points.csv/x: {value: 0.09}
  extra-fig02-bifurcation/points.csv/y: {value: 0.091}
  extra-fig02-bifurcation/cycles.csv/rows: 20  # rounding 6
  extra-fig02-bifurcation/cycles.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/from_hopf: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/at: {min: 0.68, max: 0.7289600024, mean: 0.7111408711, sd: 0.01723309607, trend: -0.01011800106}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/period: {min: 17.29724527, max: 17.79522283, mean: 17.59034265, sd: 0.1839320437, trend: -0.1090648826}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/multiplier: {min: 0.4470510004, max: 0.9992885187, mean: 0.7701337997, sd: 0.2036878006, trend: -0.1209193206}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/loose_end: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/max.x: {min: 0.09323897539, max: 0.2829827243, mean: 0.1736884656, sd: 0.0669493885, trend: 0.04008697375}  # rounding 6, 7
  extra-fig02-bifurcation/cycles.csv/min.x: {min: 0.02605965828, max: 0.08686747834, mean: 0.05355139299, sd: 0.0225851839, trend: -0.01337664621}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/max.y: {min: 0.0939090479, max: 0.2431299953, mean: 0.159694493, sd: 0.05326120524, trend: 0.03193704876}  # rounding 6, 7
  extra-fig02-bifurcation/cycles.csv/min.y: {min: 0.03098995626, max: 0.08817508429, mean: 0.05710347468, sd: 0.02121756215, trend: -0.01258288752}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/kind: {'#regular': 20}  # rounding 6
  extra-fig02-bifurcation/attractors.csv/rows: 0  # rounding 5
  extra-fig02-bifurcation/normal_form.csv/rows: 61  # rounding 6
  extra-fig02-bifurcation/normal_form.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/normal_form.csv/at: {min: 0.68, max: 0.729, mean: 0.7125305556, sd: 0.01486553937, trend: -0.008438888889}  # rounding 6
  extra-fig02-bifurcation/normal_form.csv/amplitude.x: {min: -0.0, max: 0.1114888773, mean: 0.05574443867, sd: 0.03271607076, trend: 0.01920086221}  # rounding 6
  extra-fig02-bifurcation/normal_form.csv/amplitude.y: {min: -0.0, max: 0.1003399896, mean: 0.0501699948, sd: 0.02944446368, trend: 0.01728077599}  # rounding 6
  extra-fig02-bifurcation/marks.csv/rows: 1
  extra-fig02-bifurcation/marks.csv/label: {'#Fig. 2': 1}
  extra-fig02-bifurcation/marks.csv/at: {value: 0.721}
  extra-fig04-corrected/final.x.x: 0.04115538199
  extra-fig04-corrected/final.x.y: 0.01053951624
  extra-fig04-corrected/final.y.y: 0.09631933262
  extra-fig04-corrected/rate: 0.08696039609
  extra-fig04-corrected/moments.csv/rows: 1203
  extra-fig04-corrected/moments.csv/moment: {'#x.x': 401, '#x.y': 401, '#y.y': 401}
  extra-fig04-corrected/moments.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.787918451, trend: 1.114808652}
  extra-fig04-corrected/moments.csv/value: {min: -0.001581916425, max: 0.09631933262, mean: 0.02412093636, sd: 0.02238575344, trend: -0.001244700536}
  extra-fig06-corrected/distance: 0.3229676128
  extra-fig06-corrected/equilibrium.x: 0.6812202374
  extra-fig06-corrected/equilibrium.y: 0.9812202374
  extra-fig06-corrected/exited: false
  extra-fig06-corrected/final.x: 0.7134363476
  extra-fig06-corrected/final.y: 0.6582526246
  extra-fig06-corrected/max.x: 1.144009034
  extra-fig06-corrected/max.y: 1.676436643
  extra-fig06-corrected/median.final.x: 0.3042856567
  extra-fig06-corrected/median.final.y: 0.5991956525
  extra-fig06-corrected/median.max.x: 1.659418484
  extra-fig06-corrected/median.max.y: 2.693459203
  extra-fig06-corrected/median.min.x: 0.1403193375
  extra-fig06-corrected/median.min.y: 0.06174852461
  extra-fig06-corrected/min.x: 0.08721365487
  extra-fig06-corrected/min.y: 0.126142429
  extra-fig06-corrected/paths: 999.0
  extra-fig06-corrected/paths.exited: 0.0
  extra-fig06-corrected/radius: 0.8424842606
  extra-fig06-corrected/path.csv/rows: 4001
  extra-fig06-corrected/path.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.54989177, trend: 6.67}
  extra-fig06-corrected/path.csv/x: {min: 0.08721365487, max: 1.144009034, mean: 0.4863195399, sd: 0.2555748587, trend: 0.005037934416}
  extra-fig06-corrected/path.csv/y: {min: 0.126142429, max: 1.676436643, mean: 0.6787803453, sd: 0.376348666, trend: 0.06139593203}
  extra-fig06-corrected/equilibria.csv/rows: 1
  extra-fig06-corrected/equilibria.csv/growth_rate: {value: -0.7024214994}
  extra-fig06-corrected/equilibria.csv/x: {value: 0.6812202374}
  extra-fig06-corrected/equilibria.csv/y: {value: 0.9812202374}
  extra-fig06-corrected/events.csv/rows: 0
  extra-fig06-corrected/paths.csv/rows: 11021
  extra-fig06-corrected/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  extra-fig06-corrected/paths.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.56902962, trend: 0.331163522}
  extra-fig06-corrected/paths.csv/x: {min: 0.03658961338, max: 2.798399739, mean: 0.6952934799, sd: 0.4046583613, trend: 0.03216298379}
  extra-fig06-corrected/paths.csv/y: {min: 0.01286581087, max: 4.259094818, mean: 0.8854032769, sd: 0.585361761, trend: 0.02757172683}
  extra-fig06-corrected/ranks.csv/rows: 999
  extra-fig06-corrected/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  extra-fig06-corrected/ranks.csv/range: {min: 1.136576055, max: 3.730071558, mean: 2.052036576, sd: 0.3948135562, trend: 0.2199577465}
  extra-fig06-corrected/ranks.csv/exit_time: {nonfinite: 999}
  extra-fig06-corrected/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig06-corrected/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig06-corrected/cloud.csv/rows: 0
  extra-white-boundary/absent: 0.0  # rounding 10
  extra-white-boundary/across: 1.095995017  # rounding 10
  extra-white-boundary/bottom: 1.120116425
  extra-white-boundary/bound1.bottom: 0.5753272758
  extra-white-boundary/bound1.left: 1.058921847
  extra-white-boundary/bound1.share: 0.2538441164  # rounding 10
  extra-white-boundary/bound1.unsound: 0.0  # rounding 10
  extra-white-boundary/bound2.bottom: 1.002996249
  extra-white-boundary/bound2.left: 1.336136935
  extra-white-boundary/bound2.share: 0.5583916918  # rounding 10
  extra-white-boundary/bound2.unsound: 0.0  # rounding 10
  extra-white-boundary/left: 1.421756165
  extra-white-boundary/lost: 0.0  # rounding 10
  extra-white-boundary/point1.rate: -1.394317646
  extra-white-boundary/point2.rate: -0.3472904307
  extra-white-boundary/point3.rate: 0.0869603961
  extra-white-boundary/share: 0.6465927719  # rounding 10
  extra-white-boundary/up: 1.384620314  # rounding 10
  extra-white-boundary/regions.csv/rows: 165  # rounding 9
  extra-white-boundary/regions.csv/region: {'#bound1': 42, '#bound2': 59, '#stable': 64}  # rounding 9
  extra-white-boundary/regions.csv/ring: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 9
  extra-white-boundary/regions.csv/edge: {min: 0.0, max: 1.0, mean: 0.5454545455, sd: 0.4979295977, trend: -0.01271249076}  # rounding 9
  extra-white-boundary/regions.csv/sigma1: {min: 0.0, max: 1.120116425, mean: 0.5187562451, sd: 0.4202144493, trend: -0.05718406271}  # rounding 9
  extra-white-boundary/regions.csv/sigma2: {min: 0.0, max: 1.421756165, mean: 0.7139454182, sd: 0.5362950583, trend: 0.04071860589}  # rounding 9
  extra-white-boundary/points.csv/rows: 3
  extra-white-boundary/points.csv/case: {'#fig3': 1, '#fig4': 1, '#fig4-stronger': 1}
  extra-white-boundary/points.csv/rate: {min: -1.394317646, max: 0.0869603961, mean: -0.5515492268, sd: 0.6217381019, trend: 0.4937593473}
  extra-white-boundary/points.csv/shown: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  extra-white-boundary/points.csv/sigma1: {min: 0.07, max: 1.1, mean: 0.69, sd: 0.4459446901, trend: 0.3433333333}
  extra-white-boundary/points.csv/sigma2: {min: 0.11, max: 1.3, mean: 0.8366666667, sd: 0.5202777036, trend: 0.3966666667}
  extra-white-boundary/window.csv/rows: 3
  extra-white-boundary/window.csv/criterion: {'#mean-square rate': 3}
  extra-white-boundary/window.csv/corner: {'#case': 1, '#high': 1, '#low': 1}
  extra-white-boundary/window.csv/sigma1: {min: 0.0, max: 1.5, mean: 0.8, sd: 0.6164414003, trend: 0.3}
  extra-white-boundary/window.csv/sigma2: {min: 0.0, max: 1.6, mean: 0.9, sd: 0.6683312552, trend: 0.3666666667}
  extra-coloured-boundary/absent: 0.0  # rounding 10
  extra-coloured-boundary/across: 0.9945268468  # rounding 10
  extra-coloured-boundary/bottom: 1.002129559
  extra-coloured-boundary/bound1.bottom: 1.047632375
  extra-coloured-boundary/bound1.left: 1.047632375
  extra-coloured-boundary/bound1.share: 0.6030393116  # rounding 10
  extra-coloured-boundary/bound1.unsound: 0.0249625  # rounding 10
  extra-coloured-boundary/left: 1.275069142
  extra-coloured-boundary/lost: 0.0  # rounding 10
  extra-coloured-boundary/point1.rate: -0.2009907963
  extra-coloured-boundary/point2.rate: 0.08535844623
  extra-coloured-boundary/share: 0.6967507617  # rounding 10
  extra-coloured-boundary/up: 1.248817586  # rounding 10
  extra-coloured-boundary/regions.csv/rows: 57  # rounding 9
  extra-coloured-boundary/regions.csv/region: {'#bound1': 22, '#stable': 35}  # rounding 9
  extra-coloured-boundary/regions.csv/ring: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 9
  extra-coloured-boundary/regions.csv/edge: {min: 0.0, max: 1.0, mean: 0.649122807, sd: 0.4772445793, trend: -0.02631578947}  # rounding 9
  extra-coloured-boundary/regions.csv/sigma1: {min: 0.0, max: 1.04763474, mean: 0.687110728, sd: 0.402868716, trend: -0.06063027889}  # rounding 9
  extra-coloured-boundary/regions.csv/sigma2: {min: 0.0, max: 1.275069142, mean: 0.7685660886, sd: 0.4971363315, trend: 0.0120325679}  # rounding 9
  extra-coloured-boundary/points.csv/rows: 2
  extra-coloured-boundary/points.csv/case: {'#faster': 1, '#faster-on-prey': 1}
  extra-coloured-boundary/points.csv/rate: {min: -0.2009907963, max: 0.08535844623, mean: -0.05781617504, sd: 0.1431746213, trend: 0.1431746213}
  extra-coloured-boundary/points.csv/shown: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  extra-coloured-boundary/points.csv/sigma1: {min: 0.9, max: 1.03, mean: 0.965, sd: 0.065, trend: 0.065}
  extra-coloured-boundary/points.csv/sigma2: {min: 0.11, max: 1.1, mean: 0.605, sd: 0.495, trend: -0.495}
  extra-coloured-boundary/window.csv/rows: 3
  extra-coloured-boundary/window.csv/criterion: {'#mean-square rate': 3}
  extra-coloured-boundary/window.csv/corner: {'#case': 1, '#high': 1, '#low': 1}
  extra-coloured-boundary/window.csv/sigma1: {min: 0.0, max: 1.3, mean: 0.7333333333, sd: 0.5436502143, trend: 0.3}
  extra-coloured-boundary/window.csv/sigma2: {min: 0.0, max: 1.4, mean: 0.8333333333, sd: 0.6018490028, trend: 0.3666666667}
  extra-fig04-ensemble/equilibrium.x: 0.6812202374
  extra-fig04-ensemble/equilibrium.y: 0.9812202374
  extra-fig04-ensemble/exited: 0.05083333333
  extra-fig04-ensemble/finer.exited: 0.05233333333
  extra-fig04-ensemble/mean.r: 0.05370260396
  extra-fig04-ensemble/mean.x: 0.6883024259
  extra-fig04-ensemble/mean.y: 0.9313415699
  extra-fig04-ensemble/overflowed: 0.0
  extra-fig04-ensemble/path.final.r: 3.934244638e-08
  extra-fig04-ensemble/path.final.x: 0.6812202424
  extra-fig04-ensemble/path.final.y: 0.9812202764
  extra-fig04-ensemble/paths: 12000.0
  extra-fig04-ensemble/quantile.10.r: 7.008641924e-12
  extra-fig04-ensemble/quantile.10.x: 0.6812202297
  extra-fig04-ensemble/quantile.10.y: 0.981220164
  extra-fig04-ensemble/quantile.25.r: 7.522170766e-11
  extra-fig04-ensemble/quantile.25.x: 0.6812202373
  extra-fig04-ensemble/quantile.25.y: 0.9812202365
  extra-fig04-ensemble/quantile.5.r: 1.741056612e-12
  extra-fig04-ensemble/quantile.5.x: 0.6812201811
  extra-fig04-ensemble/quantile.5.y: 0.0
  extra-fig04-ensemble/quantile.50.r: 1.272712083e-09
  extra-fig04-ensemble/quantile.50.x: 0.6812202374
  extra-fig04-ensemble/quantile.50.y: 0.9812202374
  extra-fig04-ensemble/quantile.75.r: 2.199966735e-08
  extra-fig04-ensemble/quantile.75.x: 0.6812202386
  extra-fig04-ensemble/quantile.75.y: 0.9812202381
  extra-fig04-ensemble/quantile.90.r: 5.340731602e-07
  extra-fig04-ensemble/quantile.90.x: 0.6812202889
  extra-fig04-ensemble/quantile.90.y: 0.9812202562
  extra-fig04-ensemble/quantile.95.r: 0.8670366119
  extra-fig04-ensemble/quantile.95.x: 0.7105003935
  extra-fig04-ensemble/quantile.95.y: 0.9812203401
  extra-fig04-ensemble/bands.csv/rows: 606
  extra-fig04-ensemble/bands.csv/dt: {min: 0.00125, max: 0.005, mean: 0.003125, sd: 0.001875, trend: -0.0009390495868}
  extra-fig04-ensemble/bands.csv/quantity: {'#r': 202, '#x': 202, '#y': 202}
  extra-fig04-ensemble/bands.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.830951895, trend: 0.5619834711}
  extra-fig04-ensemble/bands.csv/q5: {min: 0.0, max: 0.8, mean: 0.2729923392, sd: 0.3205134479, trend: -0.0839535328}
  extra-fig04-ensemble/bands.csv/q10: {min: 7.008641924e-12, max: 0.981220164, mean: 0.5414087158, sd: 0.3978677321, trend: -0.07238473529}
  extra-fig04-ensemble/bands.csv/q25: {min: 7.522170766e-11, max: 0.9812202365, mean: 0.5494320147, sd: 0.4019870061, trend: -0.0737178014}
  extra-fig04-ensemble/bands.csv/q50: {min: 1.272712083e-09, max: 0.9812828413, mean: 0.5539369291, sd: 0.4026648742, trend: -0.07418046495}
  extra-fig04-ensemble/bands.csv/q75: {min: 2.199966735e-08, max: 0.9819611953, mean: 0.5586057404, sd: 0.4005668913, trend: -0.07409554118}
  extra-fig04-ensemble/bands.csv/q90: {min: 5.270865812e-07, max: 0.9852132488, mean: 0.5679947714, sd: 0.3938849693, trend: -0.07332849918}
  extra-fig04-ensemble/bands.csv/q95: {min: 0.1985887747, max: 0.9908531337, mean: 0.8277491746, sd: 0.160159476, trend: 0.0182443146}
  extra-fig04-ensemble/bands.csv/mean: {min: 0.05369775429, max: 0.9324604541, mean: 0.5576421471, sd: 0.3611686877, trend: -0.06853919263}
  extra-fig04-ensemble/bands.csv/error: {min: 0.0, max: 0.002159632623, mean: 0.00156568909, sd: 0.0006165191918, trend: 0.0001533047653}
  extra-fig04-ensemble/exits.csv/rows: 738
  extra-fig04-ensemble/exits.csv/dt: {min: 0.00125, max: 0.005, mean: 0.003048780488, sd: 0.001873450182, trend: -0.0009372207698}
  extra-fig04-ensemble/exits.csv/t: {min: 0.0, max: 20.0, mean: 3.831065379, sd: 4.943254359, trend: 1.065846012}
  extra-fig04-ensemble/exits.csv/exited: {min: 0.0, max: 0.05233333333, mean: 0.03217649051, sd: 0.01700181731, trend: 0.00471770168}
  extra-fig04-ensemble/exits.csv/error: {min: 0.0, max: 0.002032948506, mean: 0.001521597654, sd: 0.0005057164167, trend: 0.0001342906954}
  extra-fig04-ensemble/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig04-ensemble/exits.csv/paths: {min: 12000.0, max: 12000.0, mean: 12000.0, sd: 0.0, trend: 0.0}
  extra-fig04-ensemble/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig04-ensemble/path.csv/rows: 4500
  extra-fig04-ensemble/path.csv/quantity: {'#r': 1500, '#x': 1500, '#y': 1500}
  extra-fig04-ensemble/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.777377938, trend: 1.112103755}
  extra-fig04-ensemble/path.csv/value: {min: 2.813419173e-08, max: 0.9960060851, mean: 0.5569573719, sd: 0.3958384578, trend: -0.1473745446}
  extra-fig04-ensemble/equilibria.csv/rows: 1
  extra-fig04-ensemble/equilibria.csv/growth_rate: {value: -0.7024214994}
  extra-fig04-ensemble/equilibria.csv/x: {value: 0.6812202374}
  extra-fig04-ensemble/equilibria.csv/y: {value: 0.9812202374}
  extra-fig06-ensemble/equilibrium.x: 0.6812202374
  extra-fig06-ensemble/equilibrium.y: 0.9812202374
  extra-fig06-ensemble/exited: 0.06641666667
  extra-fig06-ensemble/finer.exited: 0.06591666667
  extra-fig06-ensemble/mean.r: 0.07218883891
  extra-fig06-ensemble/mean.x: 0.6958478714
  extra-fig06-ensemble/mean.y: 0.9161914379
  extra-fig06-ensemble/overflowed: 0.0
  extra-fig06-ensemble/path.final.r: 0.001005655746
  extra-fig06-ensemble/path.final.x: 0.6814814827
  extra-fig06-ensemble/path.final.y: 0.9802491069
  extra-fig06-ensemble/paths: 12000.0
  extra-fig06-ensemble/quantile.10.r: 4.331064033e-08
  extra-fig06-ensemble/quantile.10.x: 0.6811848111
  extra-fig06-ensemble/quantile.10.y: 0.9805362919
  extra-fig06-ensemble/quantile.25.r: 4.139445875e-07
  extra-fig06-ensemble/quantile.25.x: 0.6812192192
  extra-fig06-ensemble/quantile.25.y: 0.9812050345
  extra-fig06-ensemble/quantile.5.r: 1.110477462e-08
  extra-fig06-ensemble/quantile.5.x: 0.6810134805
  extra-fig06-ensemble/quantile.5.y: 0.0
  extra-fig06-ensemble/quantile.50.r: 5.156728237e-06
  extra-fig06-ensemble/quantile.50.x: 0.6812202524
  extra-fig06-ensemble/quantile.50.y: 0.9812200298
  extra-fig06-ensemble/quantile.75.r: 7.712963659e-05
  extra-fig06-ensemble/quantile.75.x: 0.681224092
  extra-fig06-ensemble/quantile.75.y: 0.9812205757
  extra-fig06-ensemble/quantile.90.r: 0.001977843831
  extra-fig06-ensemble/quantile.90.x: 0.6813674542
  extra-fig06-ensemble/quantile.90.y: 0.981240799
  extra-fig06-ensemble/quantile.95.r: 1.012379346
  extra-fig06-ensemble/quantile.95.x: 0.8767238503
  extra-fig06-ensemble/quantile.95.y: 0.9813301187
  extra-fig06-ensemble/bands.csv/rows: 606
  extra-fig06-ensemble/bands.csv/dt: {min: 0.00125, max: 0.005, mean: 0.003125, sd: 0.001875, trend: -0.0009390495868}
  extra-fig06-ensemble/bands.csv/quantity: {'#r': 202, '#x': 202, '#y': 202}
  extra-fig06-ensemble/bands.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.830951895, trend: 0.5619834711}
  extra-fig06-ensemble/bands.csv/q5: {min: 0.0, max: 0.8, mean: 0.2657710635, sd: 0.3166025357, trend: -0.07833094683}
  extra-fig06-ensemble/bands.csv/q10: {min: 4.331064033e-08, max: 0.9805857228, mean: 0.5317940293, sd: 0.3867061317, trend: -0.07117664795}
  extra-fig06-ensemble/bands.csv/q25: {min: 4.139445875e-07, max: 0.9812217886, mean: 0.5473835154, sd: 0.39661575, trend: -0.0729018997}
  extra-fig06-ensemble/bands.csv/q50: {min: 5.156728237e-06, max: 0.9816697694, mean: 0.5543455572, sd: 0.3976733918, trend: -0.07334102902}
  extra-fig06-ensemble/bands.csv/q75: {min: 7.330594902e-05, max: 0.9850868839, mean: 0.5631947965, sd: 0.3932732962, trend: -0.07295661116}
  extra-fig06-ensemble/bands.csv/q90: {min: 0.001930781271, max: 0.9982006608, mean: 0.5900719324, sd: 0.3737957433, trend: -0.07016438321}
  extra-fig06-ensemble/bands.csv/q95: {min: 0.1985887747, max: 1.017962821, mean: 0.9061414796, sd: 0.1535137535, trend: 0.01230707077}
  extra-fig06-ensemble/bands.csv/mean: {min: 0.07132486468, max: 0.9230086924, mean: 0.5619321164, sd: 0.3466424117, trend: -0.06676321912}
  extra-fig06-ensemble/bands.csv/error: {min: 0.0, max: 0.002463057777, mean: 0.001696692878, sd: 0.0007001803034, trend: 0.00016638325}
  extra-fig06-ensemble/exits.csv/rows: 752
  extra-fig06-ensemble/exits.csv/dt: {min: 0.00125, max: 0.005, mean: 0.003144946809, sd: 0.001874893897, trend: -0.0009386420942}
  extra-fig06-ensemble/exits.csv/t: {min: 0.0, max: 20.0, mean: 5.303063497, sd: 4.670351195, trend: 1.147699218}
  extra-fig06-ensemble/exits.csv/exited: {min: 0.0, max: 0.06641666667, mean: 0.03886890514, sd: 0.0216407894, trend: 0.006150597519}
  extra-fig06-ensemble/exits.csv/error: {min: 0.0, max: 0.002273130973, mean: 0.001652815482, sd: 0.0005851069264, trend: 0.0001599619499}
  extra-fig06-ensemble/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig06-ensemble/exits.csv/paths: {min: 12000.0, max: 12000.0, mean: 12000.0, sd: 0.0, trend: 0.0}
  extra-fig06-ensemble/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig06-ensemble/path.csv/rows: 4500
  extra-fig06-ensemble/path.csv/quantity: {'#r': 1500, '#x': 1500, '#y': 1500}
  extra-fig06-ensemble/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.777377938, trend: 1.112103755}
  extra-fig06-ensemble/path.csv/value: {min: 0.0006950784253, max: 0.9930545218, mean: 0.5551718701, sd: 0.394255523, trend: -0.1450975401}
  extra-fig06-ensemble/equilibria.csv/rows: 1
  extra-fig06-ensemble/equilibria.csv/growth_rate: {value: -0.7024214994}
  extra-fig06-ensemble/equilibria.csv/x: {value: 0.6812202374}
  extra-fig06-ensemble/equilibria.csv/y: {value: 0.9812202374}
