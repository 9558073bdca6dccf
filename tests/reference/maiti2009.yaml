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
    - extra-fig02-corrected/spread
    - extra-fig02-corrected/distance
    why: These are small differences along or between orbits, so the integrator's choice of steps shows in them.
    within: 1.0e-06
  - entries:
    - fig01/power
    - fig02/power
    - extra-fig02-corrected/power
    why: Near a cycle it is fitted to a small change of half-width.
    within: 1.0e-06
  - entries:
    - fig01/cycle.csv
    - fig02/cycle.csv
    - extra-fig02-corrected/cycle.csv
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
  - entries:
    - fig01/cycle.min.*
    - fig01/cycle.max.*
    - fig02/cycle.min.*
    - fig02/cycle.max.*
    - extra-fig02-corrected/cycle.min.*
    - extra-fig02-corrected/cycle.max.*
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
    relative: 0.0001
  - entries:
    - extra-bifurcation/attractors.csv
    why: The orbits may be chaotic; the fixed points are compared.
  - entries:
    - extra-bifurcation/branch.csv
    - extra-bifurcation/cycles.csv
    - extra-bifurcation/normal_form.csv
    why: Adaptive steps place the rows; the key numbers are compared.
  - entries:
    - extra-bifurcation/branch.csv/*/min
    - extra-bifurcation/branch.csv/*/max
    - extra-bifurcation/cycles.csv/max.*/max
    why: The extremes barely depend on where the rows fall.
    relative: 0.02
  - entries:
    - extra-bifurcation/slope.*
    - extra-bifurcation/onset.*
    why: Extrapolated from cycles of limited accuracy.
    relative: 0.0001
  - entries:
    - extra-criteria/regions.csv
    why: Rounding can decide where an edge gets another vertex; areas and crossings are compared instead.
  - entries:
    - extra-criteria/share
    - extra-criteria/absent
    - extra-criteria/lost
    - extra-criteria/across
    - extra-criteria/up
    - extra-criteria/bound*.share
    - extra-criteria/bound*.unsound
    why: Rounding can decide where an edge gets another vertex; areas and crossings are compared instead.
    relative: 0.001
  - entries:
    - extra-threshold/*.csv/cause
    why: A cause quotes numbers; the refused points are counted.
  - entries:
    - claims/weaker-noise-spares
    why: The run chooses its own step and horizon, and rounding may tip a choice.
    within: 0.02
entries:
  inputs/fig1: {beta: 1.8, delta: 1.5, gamma: 0.2}
  inputs/fig2: {beta: 1.9, delta: 1.5, gamma: 0.2}
  inputs/fig3: {beta: 1.5, delta: 1.5, gamma: 0.2}
  inputs/fig4: {beta: 1.5, delta: 1.9, gamma: 0.2}
  inputs/fig5: {beta: 0.9, delta: 0.9, gamma: 0.02}
  inputs/fig2-corrected: {beta: 1.88, delta: 1.5, gamma: 0.2}
  inputs/fig4-corrected: {beta: 1.9, delta: 1.5, gamma: 0.2}
  inputs/anywhere: {beta: 1.0, delta: 1.0, gamma: 1.0}
  inputs/near-hopf: {delta: 1.5, gamma: 0.2, scale: 0.99}
  inputs/coexistence-edge: {beta: 2.45, delta: 1.5, gamma: 0.6}
  inputs/weak-predation: {beta: 0.5, delta: 1.0, gamma: 3.0}
  inputs/predation-edge: {beta: 0.99, delta: 0.01, gamma: 150.0}
  inputs/persistence-edge: {beta: 0.99, delta: 0.01, gamma: 150.0}
  inputs/extinction-edge: {beta: 1.0, delta: 1.5, gamma: 1.0}
  inputs/scarce-predation: {beta: 0.001, delta: 1.5, gamma: 0.2}
  inputs/prey-alone: {beta: 1.8, delta: 1.5, gamma: 0.2}
  inputs/ratio-edge: {beta: 0.6, delta: 1.5, gamma: 2.0}
  inputs/collapse: {beta: 3.0, delta: 1.5, gamma: 1.0}
  inputs/collapse-later: {beta: 3.0, delta: 1.5, gamma: 1.0}
  inputs/collapse-ratio: {beta: 3.0, delta: 1.5, gamma: 1.0}
  inputs/dimensional: {K: 0.5, c: 0.9, m: 0.25, n: 2.6666666666666665, r: 2.0, s: 0.4}
  inputs/classical: {K: 0.5, c: 0.9, m: 0.25, n: 2.6666666666666665, r: 2.0, s: 0.4}
  inputs/closure: {beta: 1.5, delta: 1.9, epsilon1: 0.001, epsilon2: 0.002, gamma: 0.2}
  inputs/linear: {beta: 1.5, delta: 1.5, epsilon1: 5.0e-05, epsilon2: 5.0e-05, gamma: 0.2}
  inputs/quadratic: {beta: 1.5, delta: 1.5, epsilon1: 5.0e-05, epsilon2: 5.0e-05, gamma: 0.2}
  inputs/escaping: {beta: 1.5, delta: 1.5, epsilon1: 0.0004, epsilon2: 0.0004, gamma: 0.2}
  inputs/weak-noise: {beta: 1.5, delta: 1.5, epsilon1: 5.0e-05, epsilon2: 5.0e-05, gamma: 0.2}
  inputs/strong-noise: {beta: 0.9, delta: 0.9, epsilon1: 0.01, epsilon2: 0.1, gamma: 0.02}
  inputs/rare-predator: {beta: 0.9, delta: 0.9, epsilon1: 0.01, epsilon2: 0.02, gamma: 0.02}
  claims/scaling: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem1: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem2: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem2-only-if: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem3-saddle: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem3-necessary: {computed: false, printed: 'true', verdict: discrepancy}
  claims/collapse-rate: {computed: -0.5, printed: '-0.5000', verdict: reproduced}
  claims/theorem3-with-equilibrium: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem4: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem4-ratio: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem5: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem5-predator-bound: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem6: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem6-trace: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem6-det: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem7: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem8: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem8-crossing: {computed: true, printed: 'true', verdict: reproduced}
  claims/small-cycles: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-prey: {computed: 0.28, printed: '0.2800', verdict: reproduced}
  claims/fig1-predator: {computed: 0.1866666667, printed: '0.1867', verdict: reproduced}
  claims/fig1-Delta: {computed: 0.3, printed: '0.03000', verdict: discrepancy}
  claims/fig1-spiral: {computed: true, printed: 'true', verdict: reproduced}
  claims/hopf-point: {computed: 1.875, printed: '1.875', verdict: reproduced}
  claims/fig2-prey: {computed: 0.24, printed: '0.2480', verdict: discrepancy}
  claims/fig2-predator: {computed: 0.16, printed: '0.1653', verdict: discrepancy}
  claims/fig2-Delta: {computed: -0.1, printed: '-0.0200', verdict: discrepancy}
  claims/fig2-prey-at-1.88: {computed: 0.248, printed: '0.2480', verdict: reproduced}
  claims/fig2-predator-at-1.88: {computed: 0.1653333333, printed: '0.1653', verdict: reproduced}
  claims/fig2-Delta-at-1.88: {computed: -0.02, printed: '-0.0200', verdict: reproduced}
  claims/fig2-cycle: {computed: true, printed: 'true', verdict: reproduced}
  claims/a1: {computed: true, printed: 'true', verdict: reproduced}
  claims/b1: {computed: true, printed: 'true', verdict: reproduced}
  claims/c1: {computed: true, printed: 'true', verdict: reproduced}
  claims/d1: {computed: true, printed: 'true', verdict: reproduced}
  claims/e1: {computed: true, printed: 'true', verdict: reproduced}
  claims/a2: {computed: true, printed: 'true', verdict: reproduced}
  claims/b2: {computed: true, printed: 'true', verdict: reproduced}
  claims/c2: {computed: true, printed: 'true', verdict: reproduced}
  claims/d2: {computed: true, printed: 'true', verdict: reproduced}
  claims/e2: {computed: true, printed: 'true', verdict: reproduced}
  claims/noise-carries-over: {computed: false, printed: 'true', verdict: discrepancy}
  claims/variance-ratio: {computed: 10.3040327, printed: '10.3', verdict: reproduced}
  claims/fit-p: {computed: true, printed: 'true', verdict: reproduced}
  claims/fit-q: {computed: true, printed: 'true', verdict: reproduced}
  claims/fit-s: {computed: true, printed: 'true', verdict: reproduced}
  claims/equation-u: {computed: true, printed: 'true', verdict: reproduced}
  claims/equation-v: {computed: true, printed: 'true', verdict: reproduced}
  claims/equation-uu: {computed: true, printed: 'true', verdict: reproduced}
  claims/equation-vv: {computed: true, printed: 'true', verdict: reproduced}
  claims/equation-uv: {computed: true, printed: 'true', verdict: reproduced}
  claims/closure-is-close: {computed: true, printed: 'true', verdict: reproduced}
  claims/cubic-A: {computed: true, printed: 'true', verdict: reproduced}
  claims/cubic-B: {computed: true, printed: 'true', verdict: reproduced}
  claims/cubic-C: {computed: true, printed: 'true', verdict: reproduced}
  claims/cubic-H: {computed: true, printed: 'true', verdict: reproduced}
  claims/cubic-roots: {computed: true, printed: 'true', verdict: reproduced}
  claims/moments-hold-no-noise: {computed: true, printed: 'true', verdict: reproduced}
  claims/sign-of-Delta: {computed: false, printed: 'true', verdict: discrepancy}
  claims/case1-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/case1-unstable: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig1-rate: {computed: -0.048, printed: '-0.0480', verdict: reproduced}
  claims/stays-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/case2-solution: {computed: false, printed: 'true', verdict: discrepancy}
  claims/case2-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/noise-destabilises: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig3-H: {computed: -0.08746666667, printed: '-0.0875', verdict: reproduced}
  claims/fig3-a1: {computed: -0.04, printed: '-0.0400', verdict: reproduced}
  claims/fig3-A: {computed: 0.24, printed: '0.2400', verdict: reproduced}
  claims/fig3-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-H: {computed: -0.08931865364, printed: '-0.0639', verdict: discrepancy}
  claims/fig4-unstable: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig4-rate: {computed: -0.3438763377, printed: '-0.3439', verdict: reproduced}
  claims/fig4-H-exchanged: {computed: -0.06391466667, printed: '-0.0639', verdict: reproduced}
  claims/fig4-unstable-exchanged: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-H: {computed: 0.02051316467, printed: '-0.0205', verdict: discrepancy}
  claims/fig5-a1: {computed: -0.3019390582, printed: '-0.3019', verdict: reproduced}
  claims/fig5-A: {computed: 0.3219390582, printed: '0.32190', verdict: reproduced}
  claims/fig5-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/moments-settle: {computed: 1.040248057, printed: '1.04', verdict: reproduced}
  claims/strong-noise-kills: {computed: true, printed: 'true', verdict: reproduced}
  claims/extinction-threshold: {computed: 0.04, printed: '0.0400', verdict: reproduced}
  claims/weaker-noise-spares: {computed: 0.2987295893, printed: '0.30', verdict: reproduced}  # rounding 12
  claims/high-consumption: {computed: true, printed: 'true', verdict: reproduced}
  claims/no-enrichment-paradox: {computed: true, printed: 'true', verdict: reproduced}
  claims/classical-paradox: {computed: true, printed: 'true', verdict: reproduced}
  claims/classical-extinction: {computed: false, printed: 'true', verdict: discrepancy}
  claims/more-stable: {computed: none, printed: 'true', verdict: untestable}
  measurements/period: 29.41162034
  measurements/lyapunov-coefficient: -5.377628225
  measurements/fig1-a1: 0.152
  measurements/fig4-rate-exchanged: 0.016
  measurements/correlation: 0.5
  measurements/floor-linear: 0.0005359375
  measurements/floor-closed: 0.0005437452167
  measurements/floor-simulated: 0.0005625803087
  measurements/floor-error: 2.925620477e-06
  measurements/floor-step: 0.8412036594
  measurements/shift-closed: -0.0005534150794
  measurements/shift-simulated: -0.0005004102966
  measurements/shift-error: 4.086439041e-05
  measurements/blow-ups: 0.05475
  measurements/floor-multiplicative: 5.201240285e-05
  measurements/floor-multiplicative-simulated: 5.301547194e-05
  measurements/strong-rate: 0.03587792062
  measurements/strong-rare: 0.88075
  measurements/strong-rare-error: 0.005124834178
  measurements/strong-step: 0.06892586177
  measurements/sample-closed-forms: 234.0
  measurements/sample-near-hopf: 124.0
  measurements/sample-coexisting: 119.0
  measurements/sample-not-coexisting: 81.0
  measurements/sample-theorem3: 208.0
  measurements/sample-theorem3-edge: 45.0
  measurements/sample-theorem5: 14.0
  measurements/sample-theorem5-edge: 10.0
  measurements/sample-theorem4: 11.0
  measurements/sample-theorem4-edge: 8.0
  measurements/sample-theorem7: 11.0
  measurements/sample-theorem4-exact: 142.0
  measurements/sample-theorem5-exact: 159.0
  measurements/sample-case1: 132.0
  measurements/sample-case2: 22.0
  measurements/sample-unstable: 18.0
  fig01/distance: 2.7998346e-05  # rounding 1
  fig01/equilibrium.X: 0.28
  fig01/equilibrium.Y: 0.1866666667
  fig01/final.X: 0.2800251184
  fig01/final.Y: 0.1866620167
  fig01/max.X: 0.2802529419
  fig01/max.Y: 0.1867709771
  fig01/min.X: 0.2797098645
  fig01/min.Y: 0.1865230108
  fig01/period: 25.14890983
  fig01/power: -5.811082269  # rounding 2
  fig01/spread: 5.3116781e-05  # rounding 1
  fig01/orbits.csv/rows: 4202
  fig01/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2500595096}
  fig01/orbits.csv/t: {min: 0.0, max: 350.0, mean: 175.0, sd: 101.0843982, trend: 29.18749504}
  fig01/orbits.csv/X: {min: 0.12, max: 0.6941487593, mean: 0.2860577614, sd: 0.0507228095, trend: -0.004285980576}
  fig01/orbits.csv/Y: {min: 0.0956373653, max: 0.2634039613, mean: 0.1860660504, sd: 0.01599623416, trend: -7.806465798e-05}
  fig01/equilibria.csv/rows: 1
  fig01/equilibria.csv/growth_rate: {value: -0.024}
  fig01/equilibria.csv/X: {value: 0.28}
  fig01/equilibria.csv/Y: {value: 0.1866666667}
  fig01/nullclines.csv/rows: 615
  fig01/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.434146341, sd: 0.4956443237, trend: 0.2460633987}
  fig01/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.434146341, sd: 0.4956443237, trend: 0.2460633987}
  fig01/nullclines.csv/X: {min: 0.08555107444, max: 0.7285976848, mean: 0.3242659381, sd: 0.1921139476, trend: -0.0777795221}
  fig01/nullclines.csv/Y: {min: 0.08557136954, max: 0.2734699571, mean: 0.1622395945, sd: 0.05115724079, trend: -0.003537598246}
  fig01/cycle.csv/rows: 0  # rounding 3
  fig01/graph.csv/rows: 0
  fig01/turns.csv/rows: 24
  fig01/turns.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2608695652}
  fig01/turns.csv/begin: {min: 2.406394598, max: 306.1687034, mean: 155.9848102, sd: 92.65029829, trend: 29.45653918}
  fig01/turns.csv/end: {min: 32.52728274, max: 332.8578337, mean: 182.9123906, sd: 92.28636632, trend: 29.29858386}
  fig01/turns.csv/half_width: {min: 8.45948745e-05, max: 0.1783193856, mean: 0.0226288444, sd: 0.0427006328, trend: -0.01068182189}
  fig01/other_turns.csv/rows: 12
  fig01/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  fig01/other_turns.csv/begin: {min: 10.14604725, max: 303.9540386, mean: 157.1492251, sd: 92.16111415, trend: 57.84453531}
  fig01/other_turns.csv/end: {min: 37.04894483, max: 330.6428981, mean: 183.857296, sd: 92.12958227, trend: 57.82475569}
  fig01/other_turns.csv/half_width: {min: 4.094231074e-05, max: 0.05197889667, mean: 0.008756509259, sd: 0.01490789636, trend: -0.007074024905}
  fig02/cycle.max.X: 0.4397068026  # rounding 4
  fig02/cycle.max.Y: 0.2244438098  # rounding 4
  fig02/cycle.min.X: 0.127965086  # rounding 4
  fig02/cycle.min.Y: 0.09888228393  # rounding 4
  fig02/cycle.period: 29.41162034
  fig02/distance: 0.09025073398  # rounding 1
  fig02/equilibrium.X: 0.24
  fig02/equilibrium.Y: 0.16
  fig02/final.X: 0.1603458753
  fig02/final.Y: 0.1536142963
  fig02/max.X: 0.4402478384
  fig02/max.Y: 0.2245543523
  fig02/min.X: 0.1278334577
  fig02/min.Y: 0.09879724896
  fig02/period: 29.41925991
  fig02/power: -0.01714976476  # rounding 2
  fig02/spread: 0.05413209066  # rounding 1
  fig02/orbits.csv/rows: 6002
  fig02/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2500416597}
  fig02/orbits.csv/t: {min: 0.0, max: 400.0, mean: 200.0, sd: 115.5085374, trend: 33.34999722}
  fig02/orbits.csv/X: {min: 0.1020578344, max: 0.6787504399, mean: 0.2578896586, sd: 0.1061991229, trend: -0.005506285773}
  fig02/orbits.csv/Y: {min: 0.08158836578, max: 0.2513946974, mean: 0.1565226581, sd: 0.04094985351, trend: 0.0001798948032}
  fig02/equilibria.csv/rows: 1
  fig02/equilibria.csv/growth_rate: {value: 0.008}
  fig02/equilibria.csv/X: {value: 0.24}
  fig02/equilibria.csv/Y: {value: 0.16}
  fig02/nullclines.csv/rows: 605
  fig02/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.442975207, sd: 0.4967375292, trend: 0.2471566964}
  fig02/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.442975207, sd: 0.4967375292, trend: 0.2471566964}
  fig02/nullclines.csv/X: {min: 0.07530832962, max: 0.7133519962, mean: 0.3030124094, sd: 0.1896899768, trend: -0.07669177347}
  fig02/nullclines.csv/Y: {min: 0.07139998588, max: 0.2615830773, mean: 0.1484338552, sd: 0.05241778861, trend: -0.004750235253}
  fig02/cycle.csv/rows: 800  # rounding 3
  fig02/cycle.csv/t: {min: 0.0, max: 29.41162034, mean: 11.25817111, sd: 9.201261971, trend: 5.237124237}  # rounding 3
  fig02/cycle.csv/X: {min: 0.127965086, max: 0.4397068026, mean: 0.2510421116, sd: 0.107983372, trend: -0.004861339974}  # rounding 3
  fig02/cycle.csv/Y: {min: 0.09888228393, max: 0.2244438098, mean: 0.1433784724, sd: 0.04355069408, trend: 0.009300842505}  # rounding 3
  fig02/graph.csv/rows: 0
  fig02/turns.csv/rows: 26
  fig02/turns.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.26}
  fig02/turns.csv/begin: {min: 2.213670766, max: 358.8888661, mean: 179.1848083, sd: 109.6211893, trend: 31.37385872}
  fig02/turns.csv/end: {min: 31.92297412, max: 388.3019706, mean: 208.5442034, sd: 109.5436504, trend: 31.17248351}
  fig02/turns.csv/half_width: {min: 0.04237645536, max: 0.2468807162, mean: 0.1384216777, sd: 0.04397123971, trend: -0.0127608476}
  fig02/other_turns.csv/rows: 13
  fig02/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  fig02/other_turns.csv/begin: {min: 9.531729269, max: 363.7041836, mean: 187.0274875, sd: 110.3099604, trend: 68.79020583}
  fig02/other_turns.csv/end: {min: 39.55313703, max: 393.1167048, mean: 216.5340241, sd: 110.1877743, trend: 68.71411604}
  fig02/other_turns.csv/half_width: {min: 0.06281471114, max: 0.08134965306, mean: 0.06589009878, sd: 0.005155018285, trend: -0.002433051178}
  fig03/final.X.X: 4.220778925e-07
  fig03/final.X.Y: -2.281768138e-07
  fig03/final.Y.Y: 1.233531992e-07
  fig03/rate: -0.2399999999
  fig03/moments.csv/rows: 1203
  fig03/moments.csv/moment: {'#X.X': 401, '#X.Y': 401, '#Y.Y': 401}
  fig03/moments.csv/t: {min: 0.0, max: 30.0, mean: 15.0, sd: 8.681877677, trend: 1.672212978}
  fig03/moments.csv/value: {min: -8.634876051e-05, max: 0.0009, mean: 4.747248291e-05, sd: 0.0001113791592, trend: -2.330726347e-05}
  fig04/final.X.X: 6.228635069e-08
  fig04/final.X.Y: -1.704928342e-08
  fig04/final.Y.Y: 4.666801988e-09
  fig04/rate: -0.3438763376
  fig04/moments.csv/rows: 1203
  fig04/moments.csv/moment: {'#X.X': 401, '#X.Y': 401, '#Y.Y': 401}
  fig04/moments.csv/t: {min: 0.0, max: 30.0, mean: 15.0, sd: 8.681877677, trend: 1.672212978}
  fig04/moments.csv/value: {min: -0.0001162934896, max: 0.0009145410226, mean: 3.856591143e-05, sd: 0.0001078386101, trend: -2.302330081e-05}
  fig05/final.X.X: 3.709952976e-05
  fig05/final.X.Y: -4.875556767e-05
  fig05/final.Y.Y: 6.407373339e-05
  fig05/rate: -0.07386750797
  fig05/moments.csv/rows: 1203
  fig05/moments.csv/moment: {'#X.X': 401, '#X.Y': 401, '#Y.Y': 401}
  fig05/moments.csv/t: {min: 0.0, max: 30.0, mean: 15.0, sd: 8.681877677, trend: 1.672212978}
  fig05/moments.csv/value: {min: -0.0001649575574, max: 0.0008811523546, mean: 8.152931937e-05, sd: 0.0001665095724, trend: -4.685980401e-05}
  extra-fig02-corrected/cycle.max.X: 0.3239825011  # rounding 4
  extra-fig02-corrected/cycle.max.Y: 0.1951353584  # rounding 4
  extra-fig02-corrected/cycle.min.X: 0.1894309246  # rounding 4
  extra-fig02-corrected/cycle.min.Y: 0.136502745  # rounding 4
  extra-fig02-corrected/cycle.period: 28.33702855
  extra-fig02-corrected/distance: 0.0473322102  # rounding 1
  extra-fig02-corrected/equilibrium.X: 0.248
  extra-fig02-corrected/equilibrium.Y: 0.1653333333
  extra-fig02-corrected/final.X: 0.2006677898
  extra-fig02-corrected/final.Y: 0.1615658197
  extra-fig02-corrected/max.X: 0.331729637
  extra-fig02-corrected/max.Y: 0.1977337432
  extra-fig02-corrected/min.X: 0.1847141364
  extra-fig02-corrected/min.Y: 0.1339371316
  extra-fig02-corrected/period: 28.37087902
  extra-fig02-corrected/power: -0.1799722814  # rounding 2
  extra-fig02-corrected/spread: 0.02380655838  # rounding 1
  extra-fig02-corrected/orbits.csv/rows: 8002
  extra-fig02-corrected/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2500312461}
  extra-fig02-corrected/orbits.csv/t: {min: 0.0, max: 700.0, mean: 350.0, sd: 202.1231061, trend: 58.3552056}
  extra-fig02-corrected/orbits.csv/X: {min: 0.1188112349, max: 0.6818079346, mean: 0.2547576341, sd: 0.06213771105, trend: -0.003433510662}
  extra-fig02-corrected/orbits.csv/Y: {min: 0.09399486163, max: 0.2537379881, mean: 0.1643948571, sd: 0.02429234327, trend: 0.0002328748682}
  extra-fig02-corrected/equilibria.csv/rows: 1
  extra-fig02-corrected/equilibria.csv/growth_rate: {value: 0.0016}
  extra-fig02-corrected/equilibria.csv/X: {value: 0.248}
  extra-fig02-corrected/equilibria.csv/Y: {value: 0.1653333333}
  extra-fig02-corrected/nullclines.csv/rows: 608
  extra-fig02-corrected/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.4375, sd: 0.4960783708, trend: 0.2464991763}
  extra-fig02-corrected/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.4375, sd: 0.4960783708, trend: 0.2464991763}
  extra-fig02-corrected/nullclines.csv/X: {min: 0.0899694953, max: 0.7155877366, mean: 0.3156068264, sd: 0.1864768553, trend: -0.0760227406}
  extra-fig02-corrected/nullclines.csv/Y: {min: 0.08441027404, max: 0.2633225757, mean: 0.155069668, sd: 0.04919548204, trend: -0.00296490704}
  extra-fig02-corrected/cycle.csv/rows: 800  # rounding 3
  extra-fig02-corrected/cycle.csv/t: {min: 0.0, max: 28.33702855, mean: 12.46416086, sd: 9.886641531, trend: 5.659281074}  # rounding 3
  extra-fig02-corrected/cycle.csv/X: {min: 0.1894309246, max: 0.3239825011, mean: 0.2475311979, sd: 0.04270725418, trend: -0.009829286619}  # rounding 3
  extra-fig02-corrected/cycle.csv/Y: {min: 0.136502745, max: 0.1951353584, mean: 0.1576245046, sd: 0.02073055706, trend: -1.972344197e-05}  # rounding 3
  extra-fig02-corrected/graph.csv/rows: 0
  extra-fig02-corrected/turns.csv/rows: 48
  extra-fig02-corrected/turns.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2553191489}
  extra-fig02-corrected/turns.csv/begin: {min: 2.253190222, max: 660.2540945, mean: 330.8618328, sd: 196.567013, trend: 56.57522961}
  extra-fig02-corrected/turns.csv/end: {min: 31.1591311, max: 688.6082482, mean: 359.3128425, sd: 196.4078004, trend: 56.45299724}
  extra-fig02-corrected/turns.csv/half_width: {min: 0.0500994404, max: 0.2292584188, mean: 0.07639659718, sd: 0.03053241638, trend: -0.01231334769}
  extra-fig02-corrected/other_turns.csv/rows: 24
  extra-fig02-corrected/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  extra-fig02-corrected/other_turns.csv/begin: {min: 9.650480099, max: 664.3989206, mean: 337.8752555, sd: 196.8012503, trend: 118.460215}
  extra-fig02-corrected/other_turns.csv/end: {min: 38.8018817, max: 692.7504498, mean: 366.3377542, sd: 196.6701701, trend: 118.3814289}
  extra-fig02-corrected/other_turns.csv/half_width: {min: 0.0309167082, max: 0.07468620889, mean: 0.03908281115, sd: 0.01053752989, trend: -0.005216307926}
  extra-fig04-corrected/final.X.X: 0.001656953127
  extra-fig04-corrected/final.X.Y: -0.0001140625136
  extra-fig04-corrected/final.Y.Y: 7.851916148e-06
  extra-fig04-corrected/rate: 0.016
  extra-fig04-corrected/moments.csv/rows: 1203
  extra-fig04-corrected/moments.csv/moment: {'#X.X': 401, '#X.Y': 401, '#Y.Y': 401}
  extra-fig04-corrected/moments.csv/t: {min: 0.0, max: 120.0, mean: 60.0, sd: 34.72751071, trend: 6.688851913}
  extra-fig04-corrected/moments.csv/value: {min: -0.0002609982473, max: 0.003310650643, mean: 0.0004159774717, sd: 0.0005854895672, trend: -8.885458638e-05}
  extra-bifurcation/branch_point.count: 0.0
  extra-bifurcation/cycle_fold.count: 0.0
  extra-bifurcation/fold.count: 0.0
  extra-bifurcation/homoclinic.count: 0.0
  extra-bifurcation/hopf.at: 1.875
  extra-bifurcation/hopf.count: 1.0
  extra-bifurcation/lost.count: 0.0
  extra-bifurcation/lost_cycles.count: 0.0
  extra-bifurcation/normal_form.slope.X: 0.9428090416
  extra-bifurcation/normal_form.slope.Y: 0.4190262407
  extra-bifurcation/onset.at: 1.875000001  # rounding 8
  extra-bifurcation/onset.period: 28.09925895  # rounding 8
  extra-bifurcation/onset.stable: true  # rounding 8
  extra-bifurcation/period_doubling.count: 0.0
  extra-bifurcation/slope.X: 0.9428120476  # rounding 8
  extra-bifurcation/slope.Y: 0.419027944  # rounding 8
  extra-bifurcation/threshold: 1.875
  extra-bifurcation/torus.count: 0.0
  extra-bifurcation/branch.csv/rows: 208  # rounding 6
  extra-bifurcation/branch.csv/piece: {min: 1.0, max: 2.0, mean: 1.413461538, sd: 0.4924541549, trend: 0.2436826459}  # rounding 6, 7
  extra-bifurcation/branch.csv/stable: {min: 0.0, max: 1.0, mean: 0.5865384615, sd: 0.4924541549, trend: -0.2436826459}  # rounding 6, 7
  extra-bifurcation/branch.csv/at: {min: 1.7, max: 2.0, mean: 1.849504437, sd: 0.0864852186, trend: 0.05016581785}  # rounding 6, 7
  extra-bifurcation/branch.csv/growth_rate: {min: -0.056, max: 0.04, mean: -0.008158580254, sd: 0.02767526995, trend: 0.01605306171}  # rounding 6, 7
  extra-bifurcation/branch.csv/X: {min: 0.2, max: 0.32, mean: 0.2601982253, sd: 0.03459408744, trend: -0.02006632714}  # rounding 6, 7
  extra-bifurcation/branch.csv/Y: {min: 0.1333333333, max: 0.2133333333, mean: 0.1734654835, sd: 0.02306272496, trend: -0.01337755143}  # rounding 6, 7
  extra-bifurcation/points.csv/rows: 1
  extra-bifurcation/points.csv/kind: {'#Hopf point': 1}
  extra-bifurcation/points.csv/at: {value: 1.875}
  extra-bifurcation/points.csv/X: {value: 0.25}
  extra-bifurcation/points.csv/Y: {value: 0.1666666667}
  extra-bifurcation/cycles.csv/rows: 17  # rounding 6
  extra-bifurcation/cycles.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/cycles.csv/from_hopf: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/cycles.csv/at: {min: 1.875150001, max: 2.0, mean: 1.917207257, sd: 0.04467803691, trend: 0.02591720947}  # rounding 6
  extra-bifurcation/cycles.csv/period: {min: 28.1062324, max: 41.81059377, mean: 31.64085817, sd: 4.445308324, trend: 2.433976183}  # rounding 6
  extra-bifurcation/cycles.csv/multiplier: {min: 0.0068230949, max: 0.9973048735, mean: 0.5598273206, sd: 0.4010584812, trend: -0.2367789448}  # rounding 6
  extra-bifurcation/cycles.csv/loose_end: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/cycles.csv/max.X: {min: 0.2617509555, max: 0.8380203548, mean: 0.4838661913, sd: 0.2056933691, trend: 0.1224594209}  # rounding 6, 7
  extra-bifurcation/cycles.csv/min.X: {min: 0.01997040531, max: 0.2386505545, mean: 0.1345454722, sd: 0.08126820766, trend: -0.04903384021}  # rounding 6
  extra-bifurcation/cycles.csv/max.Y: {min: 0.1717728174, max: 0.2454507352, mean: 0.2135625224, sd: 0.03004707385, trend: 0.01754622704}  # rounding 6, 7
  extra-bifurcation/cycles.csv/min.Y: {min: 0.01675499184, max: 0.1615120463, mean: 0.0972544638, sd: 0.05343156682, trend: -0.03217194835}  # rounding 6
  extra-bifurcation/cycles.csv/kind: {'#regular': 17}  # rounding 6
  extra-bifurcation/attractors.csv/rows: 0  # rounding 5
  extra-bifurcation/normal_form.csv/rows: 61  # rounding 6
  extra-bifurcation/normal_form.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/normal_form.csv/at: {min: 1.875, max: 2.0, mean: 1.917013889, sd: 0.0379222943, trend: 0.02152777778}  # rounding 6
  extra-bifurcation/normal_form.csv/amplitude.X: {min: 0.0, max: 0.3333333333, mean: 0.1666666667, sd: 0.09781564923, trend: 0.05740740741}  # rounding 6
  extra-bifurcation/normal_form.csv/amplitude.Y: {min: 0.0, max: 0.1481481481, mean: 0.07407407407, sd: 0.04347362188, trend: 0.02551440329}  # rounding 6
  extra-bifurcation/marks.csv/rows: 2
  extra-bifurcation/marks.csv/label: {'#Fig. 1': 1, '#Fig. 2': 1}
  extra-bifurcation/marks.csv/at: {min: 1.8, max: 1.9, mean: 1.85, sd: 0.05, trend: 0.05}
  extra-criteria/absent: 0.0  # rounding 10
  extra-criteria/across: 1.875  # rounding 10
  extra-criteria/bottom: 1.708235294
  extra-criteria/bound1.bottom: 1.423529412
  extra-criteria/bound1.share: 0.3600249236  # rounding 10
  extra-criteria/bound1.unsound: 0.0  # rounding 10
  extra-criteria/lost: 0.0  # rounding 10
  extra-criteria/point1.rate: -0.048
  extra-criteria/point2.rate: 0.016
  extra-criteria/point3.rate: -0.24
  extra-criteria/point4.rate: -0.3438763377
  extra-criteria/right: 1.808364899
  extra-criteria/share: 0.8210694068  # rounding 10
  extra-criteria/regions.csv/rows: 131  # rounding 9
  extra-criteria/regions.csv/region: {'#bound1': 61, '#stable': 70}  # rounding 9
  extra-criteria/regions.csv/ring: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 9
  extra-criteria/regions.csv/edge: {min: 0.0, max: 1.0, mean: 0.3740458015, sd: 0.4838755417, trend: -0.04110393423}  # rounding 9
  extra-criteria/regions.csv/beta: {min: 1.4, max: 2.05, mean: 1.627450172, sd: 0.2130140486, trend: -0.05652652991}  # rounding 9
  extra-criteria/regions.csv/delta: {min: 1.2, max: 2.1, mean: 1.697943632, sd: 0.3270025404, trend: 0.0506126616}  # rounding 9
  extra-criteria/points.csv/rows: 4
  extra-criteria/points.csv/case: {'#fig1': 1, '#fig2': 1, '#fig3': 1, '#fig4': 1}
  extra-criteria/points.csv/rate: {min: -0.3438763377, max: 0.016, mean: -0.1539690844, sd: 0.1445553698, trend: -0.09530241776}
  extra-criteria/points.csv/shown: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  extra-criteria/points.csv/beta: {min: 1.5, max: 1.9, mean: 1.675, sd: 0.1785357107, trend: -0.1083333333}
  extra-criteria/points.csv/delta: {min: 1.5, max: 1.9, mean: 1.6, sd: 0.1732050808, trend: 0.1}
  extra-criteria/window.csv/rows: 3
  extra-criteria/window.csv/criterion: {'#given criterion': 3}
  extra-criteria/window.csv/corner: {'#case': 1, '#high': 1, '#low': 1}
  extra-criteria/window.csv/beta: {min: 1.4, max: 2.05, mean: 1.65, sd: 0.2857738033, trend: 0.03333333333}
  extra-criteria/window.csv/delta: {min: 1.2, max: 2.1, mean: 1.6, sd: 0.3741657387, trend: 0.1}
  extra-moments-linear/ensemble.X.X: 0.0005411727511
  extra-moments-linear/ensemble.X.Y: 7.558620043e-06
  extra-moments-linear/ensemble.Y.Y: 0.0001252103324
  extra-moments-linear/linear.X.X: 0.0005358878917
  extra-moments-linear/linear.X.Y: 6.589574892e-06
  extra-moments-linear/linear.Y.Y: 0.000129417315
  extra-moments-linear/linear.departure: 0.02141497412
  extra-moments-linear/unforced.X.X: 6.144153228e-11
  extra-moments-linear/unforced.X.Y: -1.27325013e-09
  extra-moments-linear/unforced.Y.Y: 2.638550558e-08
  extra-moments-linear/unforced.departure: 0.6147316173
  extra-moments-linear/equations.csv/rows: 2406
  extra-moments-linear/equations.csv/level: {'#linear': 1203, '#unforced': 1203}
  extra-moments-linear/equations.csv/moment: {'#X.X': 802, '#X.Y': 802, '#Y.Y': 802}
  extra-moments-linear/equations.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.5758369, trend: 1.114345114}
  extra-moments-linear/equations.csv/value: {min: -0.0001262497063, max: 0.0009, mean: 0.0001333457283, sd: 0.0002041032633, trend: 1.531285713e-05}
  extra-moments-linear/ensemble.csv/rows: 303
  extra-moments-linear/ensemble.csv/moment: {'#X.X': 101, '#X.Y': 101, '#Y.Y': 101}
  extra-moments-linear/ensemble.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.66190379, trend: 2.251655629}
  extra-moments-linear/ensemble.csv/value: {min: -0.0001280332857, max: 0.0009, mean: 0.0002324433642, sd: 0.0002354661245, trend: -0.0001165704275}
  extra-moments-linear/ensemble.csv/error: {min: 0.0, max: 1.338590001e-05, mean: 5.452204618e-06, sd: 3.619544586e-06, trend: -1.356084591e-06}
  extra-moments-closed/closed.X: 0.001234696222
  extra-moments-closed/closed.X.X: 0.0005437452167
  extra-moments-closed/closed.X.Y: 4.42715912e-06
  extra-moments-closed/closed.Y: -0.0005534150794
  extra-moments-closed/closed.Y.Y: 0.000130014001
  extra-moments-closed/closed.departure: 0.04329013212
  extra-moments-closed/ensemble.X: 0.001224817262
  extra-moments-closed/ensemble.X.X: 0.0005625803087
  extra-moments-closed/ensemble.X.Y: 5.443279654e-06
  extra-moments-closed/ensemble.Y: -0.0005004102966
  extra-moments-closed/ensemble.Y.Y: 0.0001338406128
  extra-moments-closed/linear.X: 0.0
  extra-moments-closed/linear.X.X: 0.0005358878303
  extra-moments-closed/linear.X.Y: 6.590848142e-06
  extra-moments-closed/linear.Y: 0.0
  extra-moments-closed/linear.Y.Y: 0.0001293909295
  extra-moments-closed/linear.departure: 0.05674201136
  extra-moments-closed/unforced.X: 0.0
  extra-moments-closed/unforced.X.X: 0.0
  extra-moments-closed/unforced.X.Y: 0.0
  extra-moments-closed/unforced.Y: 0.0
  extra-moments-closed/unforced.Y.Y: 0.0
  extra-moments-closed/unforced.departure: 1.0
  extra-moments-closed/equations.csv/rows: 6015
  extra-moments-closed/equations.csv/level: {'#closed': 2005, '#linear': 2005, '#unforced': 2005}
  extra-moments-closed/equations.csv/moment: {'#X': 1203, '#X.X': 1203, '#X.Y': 1203, '#Y': 1203, '#Y.Y': 1203}
  extra-moments-closed/equations.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.5758369, trend: 0.4456268706}
  extra-moments-closed/equations.csv/value: {min: -0.0006658895286, max: 0.001316030007, mean: 0.0001101965608, sd: 0.0003433888504, trend: 2.952547342e-05}
  extra-moments-closed/ensemble.csv/rows: 505
  extra-moments-closed/ensemble.csv/moment: {'#X': 101, '#X.X': 101, '#X.Y': 101, '#Y': 101, '#Y.Y': 101}
  extra-moments-closed/ensemble.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.66190379, trend: 1.349206349}
  extra-moments-closed/ensemble.csv/value: {min: -0.0007066982631, max: 0.001404563211, mean: 0.0002216669486, sd: 0.0005637911191, trend: -8.051958655e-05}
  extra-moments-closed/ensemble.csv/error: {min: 0.0, max: 8.409128658e-05, mean: 2.369116254e-05, sd: 3.092797778e-05, trend: 1.212807131e-05}
  extra-ensemble/equilibrium.X: 0.5263157895
  extra-ensemble/equilibrium.Y: 0.5847953216
  extra-ensemble/exited: 0.0
  extra-ensemble/finer.exited: 0.0
  extra-ensemble/mean.X: 0.9818820999
  extra-ensemble/mean.Y: 0.01523279345
  extra-ensemble/overflowed: 0.0
  extra-ensemble/paths: 4000.0
  extra-ensemble/quantile.10.X: 0.890703978
  extra-ensemble/quantile.10.Y: 3.660142178e-08
  extra-ensemble/quantile.25.X: 0.9362449892
  extra-ensemble/quantile.25.Y: 9.372230121e-07
  extra-ensemble/quantile.5.X: 0.856919443
  extra-ensemble/quantile.5.Y: 4.383423702e-09
  extra-ensemble/quantile.50.X: 0.985926129
  extra-ensemble/quantile.50.Y: 2.766682997e-05
  extra-ensemble/quantile.75.X: 1.036171932
  extra-ensemble/quantile.75.Y: 0.0006747501236
  extra-ensemble/quantile.90.X: 1.080586943
  extra-ensemble/quantile.90.Y: 0.008472419137
  extra-ensemble/quantile.95.X: 1.107018052
  extra-ensemble/quantile.95.Y: 0.04195909606
  extra-ensemble/bands.csv/rows: 404
  extra-ensemble/bands.csv/dt: {min: 0.025, max: 0.05, mean: 0.0375, sd: 0.0125, trend: -0.006265508685}
  extra-ensemble/bands.csv/quantity: {'#X': 202, '#Y': 202}
  extra-ensemble/bands.csv/t: {min: 0.0, max: 300.0, mean: 150.0, sd: 87.46427842, trend: 12.65508685}
  extra-ensemble/bands.csv/q5: {min: 4.383423702e-09, max: 0.8627723369, mean: 0.3329498649, sd: 0.3520822274, trend: -0.0694279663}
  extra-ensemble/bands.csv/q10: {min: 3.491164237e-08, max: 0.8936974698, mean: 0.3803451108, sd: 0.3883868667, trend: -0.08270441628}
  extra-ensemble/bands.csv/q25: {min: 7.73936241e-07, max: 0.9406840996, mean: 0.4384260543, sd: 0.4273569911, trend: -0.09908038091}
  extra-ensemble/bands.csv/q50: {min: 2.705476671e-05, max: 0.9908659998, mean: 0.491142515, sd: 0.4537535602, trend: -0.1106356952}
  extra-ensemble/bands.csv/q75: {min: 0.0006652033367, max: 1.041146057, mean: 0.5549909485, sd: 0.4640180272, trend: -0.1165762951}
  extra-ensemble/bands.csv/q90: {min: 0.008472419137, max: 1.172934811, mean: 0.652387918, sd: 0.4527588458, trend: -0.1134866717}
  extra-ensemble/bands.csv/q95: {min: 0.03759297046, max: 1.489969422, mean: 0.7491524209, sd: 0.4305343892, trend: -0.1034222482}
  extra-ensemble/bands.csv/mean: {min: 0.01206422145, max: 0.9860733493, mean: 0.5104975121, sd: 0.4165768441, trend: -0.1015592521}
  extra-ensemble/bands.csv/error: {min: 0.0, max: 0.007511965122, mean: 0.002703563124, sd: 0.00137025829, trend: -2.422382754e-06}
  extra-ensemble/exits.csv/rows: 202
  extra-ensemble/exits.csv/dt: {min: 0.025, max: 0.05, mean: 0.0375, sd: 0.0125, trend: -0.006281094527}
  extra-ensemble/exits.csv/t: {min: 0.0, max: 300.0, mean: 150.0, sd: 87.46427842, trend: 25.37313433}
  extra-ensemble/exits.csv/exited: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/error: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/paths: {min: 4000.0, max: 4000.0, mean: 4000.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/path.csv/rows: 0
  extra-ensemble/equilibria.csv/rows: 1
  extra-ensemble/equilibria.csv/growth_rate: {value: -0.03693375399}
  extra-ensemble/equilibria.csv/X: {value: 0.5263157895}
  extra-ensemble/equilibria.csv/Y: {value: 0.5847953216}
  extra-threshold/first.1: 0.02
  extra-threshold/first.2: 0.5722750414
  extra-threshold/last.1: -0.02
  extra-threshold/last.2: 1.087813035e-08
  extra-threshold/max.1: 0.02
  extra-threshold/max.1.at: 0.0
  extra-threshold/max.2: 0.5722750414
  extra-threshold/max.2.at: 0.0
  extra-threshold/min.1: -0.02
  extra-threshold/min.1.at: 0.08
  extra-threshold/min.2: 1.087813035e-08
  extra-threshold/min.2.at: 0.08
  extra-threshold/positive.1: 0.5
  extra-threshold/positive.2: 1.0
  extra-threshold/refused.1: 0.0
  extra-threshold/refused.2: 0.0
  extra-threshold/threshold.at: 0.04
  extra-threshold/threshold.error: 5.497474167e-12
  extra-threshold/zero.1: 0.04
  extra-threshold/values.csv/rows: 32
  extra-threshold/values.csv/number: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2580645161}
  extra-threshold/values.csv/of: {'#ensemble.mean.Y': 16, '#invasion.rate.Y': 16}
  extra-threshold/values.csv/at: {min: 0.0, max: 0.08, mean: 0.04, sd: 0.02458545189, trend: 0.007311827957}
  extra-threshold/values.csv/value: {min: -0.02, max: 0.5722750414, mean: 0.08165714786, sd: 0.1625302027, trend: 0.01341269107}
  extra-threshold/values.csv/error: {min: 1.924134463e-12, max: 0.008107833956, mean: 0.001679807778, sd: 0.002792981229, trend: 0.00054241647}
  extra-threshold/values.csv/condition: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-threshold/values.csv/joined: {min: 0.0, max: 1.0, mean: 0.9375, sd: 0.2420614591, trend: 0.03024193548}
  extra-threshold/values.csv/cause: {'#': 32}  # rounding 11
  extra-threshold/sides.csv/rows: 0
  extra-threshold/threshold.csv/rows: 1
  extra-threshold/threshold.csv/of: {'#invasion.rate.Y': 1}
  extra-threshold/threshold.csv/at: {value: 0.04}
  extra-threshold/threshold.csv/error: {value: 5.497474167e-12}
  extra-threshold/threshold.csv/cause: {'#': 1}  # rounding 11
