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
    - fig03/spread
    - fig03/distance
    why: These are small differences along or between orbits, so the integrator's choice of steps shows in them.
    within: 1.0e-06
  - entries:
    - fig01/power
    - fig02/power
    - extra-fig02-corrected/power
    - fig03/power
    why: Near a cycle it is fitted to a small change of half-width.
    within: 1.0e-06
  - entries:
    - fig01/cycle.csv
    - fig02/cycle.csv
    - extra-fig02-corrected/cycle.csv
    - fig03/cycle.csv
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
  - entries:
    - fig01/cycle.min.*
    - fig01/cycle.max.*
    - fig02/cycle.min.*
    - fig02/cycle.max.*
    - extra-fig02-corrected/cycle.min.*
    - extra-fig02-corrected/cycle.max.*
    - fig03/cycle.min.*
    - fig03/cycle.max.*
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
    - extra-parameter-plane/curves.csv
    - extra-parameter-plane/regions.csv
    why: Rounding can decide where a curve gets another point; crossings and areas are compared instead.
  - entries:
    - extra-parameter-plane/*.across
    - extra-parameter-plane/*.up
    why: Rounding can decide where a curve gets another point; crossings and areas are compared instead.
    relative: 0.001
  - entries:
    - extra-parameter-plane/share.*
    why: Rounding can decide where a curve gets another point; crossings and areas are compared instead.
    within: 0.002
  - entries:
    - extra-noise-plane/regions.csv
    why: Rounding can decide where an edge gets another vertex; areas and crossings are compared instead.
  - entries:
    - extra-noise-plane/share
    - extra-noise-plane/absent
    - extra-noise-plane/lost
    - extra-noise-plane/across
    - extra-noise-plane/up
    - extra-noise-plane/bound*.share
    - extra-noise-plane/bound*.unsound
    why: Rounding can decide where an edge gets another vertex; areas and crossings are compared instead.
    relative: 0.001
entries:
  inputs/small-cycle: {a: 2.0, b: 0.7808, c: 0.5}
  inputs/onset: {a: 2.0, b: 0.7807764064, c: 0.5}
  inputs/turned: {a: 2.0, b: 0.7807764064, c: 0.5}
  inputs/past-onset: {a: 2.01, b: 0.7807764064, c: 0.5}
  inputs/past-cycle: {a: 2.1, b: 0.7807764064, c: 0.5}
  inputs/before-onset: {a: 1.9, b: 0.7807764064, c: 0.5}
  inputs/far-apart: {a: 1.4666666666666666, b: 2.0, c: 0.5}
  inputs/global: {a: 0.7, b: 0.9, c: 0.8}
  inputs/near-ceiling: {a: 0.7, b: 0.9, c: 0.8}
  inputs/near-threshold: {a: 1.9, b: 1.5, c: 1.2, sigma1: 0.02, sigma2: 0.02}
  inputs/near-global: {a: 0.7, b: 0.9, c: 0.8}
  inputs/global-orbits: {a: 0.7, b: 0.9, c: 0.8}
  inputs/prey-only: {a: 1.9, b: 1.5, c: 1.2}
  inputs/near-origin: {a: 1.9, b: 1.5, c: 1.2}
  inputs/near-origin-greedy: {a: 2.3, b: 1.5, c: 1.2}
  inputs/few-prey: {a: 1.9, b: 1.5, c: 1.2}
  inputs/inner-direction: {a: 2.0, b: 0.7808, c: 0.5}
  inputs/prey-direction: {a: 2.0, b: 0.7808, c: 0.5}
  inputs/predator-direction: {a: 2.0, b: 0.7808, c: 0.5}
  inputs/weak: {a: 1.9, b: 1.5, c: 1.2, sigma1: 0.2, sigma2: 0.2}
  inputs/medium: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.2, sigma2: 0.8}
  inputs/strong: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.9, sigma2: 1.8}
  inputs/medium-opposite: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.2, sigma2: 0.8}
  inputs/strong-opposite: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.9, sigma2: 1.8}
  inputs/medium-far: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.2, sigma2: 0.8}
  inputs/strong-far: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.9, sigma2: 1.8}
  inputs/medium-stable: {a: 1.9, b: 1.5, c: 1.2, sigma1: 0.8, sigma2: 0.6}
  inputs/sample: {a: 1.9, b: 1.5, c: 1.2, sigma1: 0.2, sigma2: 0.2}
  inputs/within-bounds: {a: 1.9, b: 1.5, c: 1.2, sigma1: 1.1, sigma2: 0.1}
  inputs/beyond-bounds: {a: 1.9, b: 1.5, c: 1.2, sigma1: 0.2, sigma2: 0.6}
  inputs/predator-noise: {a: 1.9, b: 1.5, c: 1.2, sigma1: 0.1, sigma2: 0.78}
  inputs/predator-noise-low-a: {a: 1.0, b: 1.5, c: 1.2, sigma1: 0.1, sigma2: 0.78}
  claims/bounded: {computed: true, printed: 'true', verdict: reproduced}
  claims/bounded-power: {computed: true, printed: 'true', verdict: reproduced}
  claims/equilibrium: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-axis: {computed: true, printed: 'true', verdict: reproduced}
  claims/prey-axis: {computed: 1.0, printed: '1', verdict: reproduced}
  claims/prey-axis-extinction: {computed: false, printed: 'true', verdict: discrepancy}
  claims/inner-direction: {computed: 0.09698053334, printed: '0', verdict: discrepancy}
  claims/quadratic: {computed: false, printed: 'true', verdict: discrepancy}
  claims/origin-attracts: {computed: true, printed: 'true', verdict: reproduced}
  claims/extinction-condition: {computed: 2.2, printed: '1', verdict: discrepancy}
  claims/extinction-orbits: {computed: true, printed: 'true', verdict: reproduced}
  claims/jacobian-anywhere: {computed: false, printed: 'true', verdict: discrepancy}
  claims/jacobian-prey-only: {computed: true, printed: 'true', verdict: reproduced}
  claims/saddle: {computed: true, printed: 'true', verdict: reproduced}
  claims/jacobian: {computed: true, printed: 'true', verdict: reproduced}
  claims/determinant: {computed: 1.9, printed: '1', verdict: discrepancy}
  claims/determinant-slip: {computed: 1.0, printed: '1', verdict: reproduced}
  claims/determinant-positive: {computed: true, printed: 'true', verdict: reproduced}
  claims/local-stability: {computed: true, printed: 'true', verdict: reproduced}
  claims/local-power: {computed: true, printed: 'true', verdict: reproduced}
  claims/hopf-formula: {computed: true, printed: 'true', verdict: reproduced}
  claims/cycle-whenever-unstable: {computed: -0.5, printed: '0', verdict: discrepancy}
  claims/cycle-loop: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-cycle: {computed: true, printed: 'true', verdict: reproduced}
  claims/factorials: {computed: 2.0, printed: '1', verdict: discrepancy}
  claims/onset-prey: {computed: 0.2807764064, printed: '0.2807764064', verdict: reproduced}
  claims/onset-predator: {computed: 0.1576707808, printed: '0.1576707808', verdict: reproduced}
  claims/hopf-point: {computed: 2.0, printed: '2', verdict: reproduced}
  claims/frequency: {computed: 0.2246892387, printed: '0.2246892386', verdict: reproduced}
  claims/a10: {computed: 0.1798058984, printed: '0.1798058984', verdict: reproduced}
  claims/a01: {computed: -0.8201941016, printed: '-0.8201941014', verdict: reproduced}
  claims/a20: {computed: -0.4100970508, printed: '-0.4100970509', verdict: reproduced}
  claims/a11: {computed: -2.100970508, printed: '-2.100970508', verdict: reproduced}
  claims/a02: {computed: 1.870679356, printed: '1.870679355', verdict: reproduced}
  claims/a30: {computed: -1.345436729, printed: '-1.345436728', verdict: reproduced}
  claims/a21: {computed: 3.446407236, printed: '3.446407236', verdict: reproduced}
  claims/a12: {computed: 0.5252426269, printed: '0.5252426287', verdict: reproduced}
  claims/a03: {computed: -4.266601338, printed: '-4.266601336', verdict: reproduced}
  claims/b10: {computed: 0.100970508, printed: '0.1009705080', verdict: reproduced}
  claims/b01: {computed: -0.1798058984, printed: '-0.1798058985', verdict: reproduced}
  claims/b20: {computed: -0.2302911524, printed: '-0.2302911524', verdict: reproduced}
  claims/b11: {computed: 0.8201941016, printed: '0.8201941016', verdict: reproduced}
  claims/b02: {computed: -0.7302911524, printed: '-0.7302911521', verdict: reproduced}
  claims/b30: {computed: 0.525242627, printed: '0.5252426269', verdict: reproduced}
  claims/b21: {computed: -1.345436729, printed: '-1.345436728', verdict: reproduced}
  claims/b12: {computed: -0.2050485254, printed: '-0.2050485261', verdict: reproduced}
  claims/b03: {computed: 1.66563083, printed: '1.665630829', verdict: reproduced}
  claims/alpha01: {computed: 0.100970508, printed: '0.1009705080', verdict: reproduced}
  claims/alpha02: {computed: -0.2302911524, printed: '-0.2302911524', verdict: reproduced}
  claims/alpha12: {computed: 1.460582305, printed: '1.460582304', verdict: reproduced}
  claims/alpha03: {computed: 0.525242627, printed: '0.5252426269', verdict: reproduced}
  claims/beta20: {computed: -3.171164609, printed: '-3.171164609', verdict: reproduced}
  claims/beta11: {computed: -3.561552813, printed: '-3.561552813', verdict: reproduced}
  claims/beta12: {computed: -6.342329218, printed: '-6.342329213', verdict: reproduced}
  claims/beta03: {computed: -2.280776406, printed: '-2.280776405', verdict: reproduced}
  claims/beta10: {computed: -0.5, printed: '-0.499999995', verdict: discrepancy}
  claims/vanishing-terms: {computed: 9.378879895e-10, printed: '0.0000161', verdict: discrepancy}
  claims/eigenvectors: {computed: true, printed: 'true', verdict: reproduced}
  claims/pairing: {computed: 0.02766050929, printed: '1', verdict: discrepancy}
  claims/g20-real: {computed: -0.005279657038, printed: '-0.005279657042', verdict: reproduced}
  claims/g20-imaginary: {computed: 0.003107509389, printed: '0.003107509389', verdict: reproduced}
  claims/g11-real: {computed: -0.002486761359, printed: '0.005279657042', verdict: discrepancy}
  claims/g11-real-slip: {computed: 0.005279657038, printed: '0.005279657042', verdict: reproduced}
  claims/g11-imaginary: {computed: 0.003107509389, printed: '0.003107509388', verdict: reproduced}
  claims/g21-real: {computed: -0.004581433113, printed: '-0.004581433107', verdict: reproduced}
  claims/g21-imaginary: {computed: 0.005411288537, printed: '0.005411288533', verdict: reproduced}
  claims/l1: {computed: true, printed: 'true', verdict: reproduced}
  claims/l1-two-ways: {computed: -0.05617230923, printed: '-0.0561723', verdict: reproduced}
  claims/l1-arithmetic: {computed: -0.01019504347, printed: '-0.2019410159', verdict: discrepancy}
  claims/l1-slip: {computed: -0.2019410157, printed: '-0.2019410159', verdict: reproduced}
  claims/supercritical: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig2-cycle: {computed: -0.4634093226, printed: '0', verdict: discrepancy}
  claims/dulac: {computed: true, printed: 'true', verdict: reproduced}
  claims/global-stability: {computed: true, printed: 'true', verdict: reproduced}
  claims/global-power: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-attractor: {computed: true, printed: 'true', verdict: reproduced}
  claims/bounds-sufficient: {computed: 0.3157894737, printed: '0', verdict: discrepancy}
  claims/bounds-repaired: {computed: true, printed: 'true', verdict: reproduced}
  claims/closed-form: {computed: true, printed: 'true', verdict: reproduced}
  claims/first-bound: {computed: 2.924050633, printed: '1', verdict: discrepancy}
  claims/first-bound-slip: {computed: 1.0, printed: '1', verdict: reproduced}
  claims/second-bound: {computed: true, printed: 'true', verdict: reproduced}
  claims/threshold: {computed: true, printed: 'true', verdict: reproduced}
  claims/threshold-sufficient: {computed: 0.5328947368, printed: '0', verdict: discrepancy}
  claims/threshold-necessary: {computed: 0.1744186047, printed: '0', verdict: discrepancy}
  claims/needs-stability: {computed: true, printed: 'true', verdict: reproduced}
  claims/noise-below-two: {computed: true, printed: 'true', verdict: reproduced}
  claims/bounds-fall: {computed: true, printed: 'true', verdict: reproduced}
  claims/prey: {computed: 0.62, printed: '0.62', verdict: reproduced}
  claims/predator: {computed: 0.155, printed: '0.156', verdict: discrepancy}
  claims/increments: {computed: none, printed: '', verdict: untestable}
  claims/fig4-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/ninety-per-cent: {computed: 0.06196380394, printed: '0.9', verdict: untestable}
  claims/fig6-stable: {computed: true, printed: 'true', verdict: untestable}
  claims/fig6-within-bounds: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig8-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig8-wider: {computed: true, printed: 'true', verdict: untestable}
  claims/lasting-cloud: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig4-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-milstein: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-converged: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig6-converged: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig8-converged: {computed: true, printed: 'true', verdict: reproduced}
  measurements/fig1-period: 27.98387873
  measurements/fig1-prey-width: 0.01787052431
  measurements/fig1-predator-width: 0.006266939896
  measurements/fig1-multiplier: 0.9988832649
  measurements/fig2-power: -0.4634093226
  measurements/l1-unit: -0.9906885263
  measurements/cycle-ends: 2.022907705
  measurements/loop-at: 2.022907687
  measurements/hopf-needs-equilibrium: true
  measurements/stable-yet-extinct: true
  measurements/inner-rate: -0.1797900262
  measurements/bounded-sample: 36.0
  measurements/threshold-sample: 84.0
  measurements/hopf-sample: 71.0
  measurements/global-sample: 50.0
  measurements/global-orbit-sample: 34.0
  measurements/sample-size: 304.0
  measurements/bound-3-15: 1.264
  measurements/bound-3-17: 3.696
  measurements/bound-3-12: 0.632
  measurements/bound-exact: 0.8016744186
  measurements/bound-predator: 0.04736842105
  measurements/counterexample-rate: 0.4529686376
  measurements/beyond-rate: -0.310936232
  measurements/lower-a-destabilises: true
  measurements/sample-within: 95.0
  measurements/sample-unstable: 30.0
  measurements/repaired-within: 71.0
  measurements/fig4-rate: -0.5151924416
  measurements/fig6-rate: 0.7127994966
  measurements/fig8-rate: 2.944009869
  measurements/fig6-corrected-rate: -0.04896965482
  measurements/fig4-exponent: -0.2878154736
  measurements/fig6-exponent: -0.5457109961
  measurements/fig8-exponent: -1.423363795
  measurements/fig4-peak: 0.09178779875
  measurements/fig6-peak: 0.1249117712
  measurements/fig8-peak: 0.1694307941
  measurements/fig6-peak-error: 0.001472025022
  measurements/fig8-peak-error: 0.002859285397
  measurements/fig4-exited: 0.0
  measurements/fig6-exited: 0.07166666667
  measurements/fig8-exited: 0.05175
  measurements/fig6-exited-opposite: 0.184
  measurements/fig8-exited-opposite: 0.313
  measurements/fig6-exited-far: 0.572
  measurements/fig8-exited-far: 0.569
  measurements/fig6-exited-error: 0.003329928817
  measurements/fig8-exited-error: 0.002476689764
  measurements/fig4-rank: 0.467895804
  measurements/fig6-rank: 0.7661486866
  measurements/fig8-rank: 0.3726240925
  measurements/fig4-inside: 0.95
  measurements/fig6-inside: 1.0
  measurements/fig8-inside: 1.0
  measurements/fig4-gap: 0.0002148240708
  measurements/fig6-gap: 0.001321573922
  measurements/fig8-gap: 0.007512812606
  measurements/fig7-radius: 0.01574104867
  fig01/cycle.max.x: 0.2989224324  # rounding 4
  fig01/cycle.max.y: 0.1638461541  # rounding 4
  fig01/cycle.min.x: 0.2631813854  # rounding 4
  fig01/cycle.min.y: 0.1513122993  # rounding 4
  fig01/cycle.period: 27.98387873
  fig01/distance: 0.004880861545  # rounding 1
  fig01/equilibrium.x: 0.2807377049
  fig01/equilibrium.y: 0.1576622951
  fig01/final.x: 0.2810519078
  fig01/final.y: 0.1625431566
  fig01/max.x: 0.2989222146
  fig01/max.y: 0.163846137
  fig01/min.x: 0.2631818058
  fig01/min.y: 0.1513122828
  fig01/period: 27.98387874
  fig01/spread: 0.0  # rounding 1
  fig01/orbits.csv/rows: 1501
  fig01/orbits.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig01/orbits.csv/t: {min: 0.0, max: 111.9355149, mean: 55.96775746, sd: 32.33453466, trend: 18.68079371}
  fig01/orbits.csv/x: {min: 0.2631818054, max: 0.298922215, mean: 0.2807379142, sd: 0.01263070504, trend: 0.001410599492}
  fig01/orbits.csv/y: {min: 0.1513122826, max: 0.1638461371, mean: 0.1575409822, sd: 0.004431738157, trend: 0.0002992769198}
  fig01/equilibria.csv/rows: 1
  fig01/equilibria.csv/growth_rate: {value: 1.994591508e-05}
  fig01/equilibria.csv/x: {value: 0.2807377049}
  fig01/equilibria.csv/y: {value: 0.1576622951}
  fig01/nullclines.csv/rows: 571
  fig01/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.500875657, sd: 0.4999992332, trend: 0.2504378284}
  fig01/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.500875657, sd: 0.4999992332, trend: 0.2504378284}
  fig01/nullclines.csv/x: {min: 0.2610369208, max: 0.3010668953, mean: 0.2806153798, sd: 0.01128515096, trend: -0.003197971094}
  fig01/nullclines.csv/y: {min: 0.1505602452, max: 0.1645981906, mean: 0.1575167827, sd: 0.003966135224, trend: -0.001092406352}
  fig01/cycle.csv/rows: 800  # rounding 3
  fig01/cycle.csv/t: {min: 0.0, max: 27.98387873, mean: 11.04171328, sd: 9.056735792, trend: 5.175514585}  # rounding 3
  fig01/cycle.csv/x: {min: 0.2631813854, max: 0.2989224324, mean: 0.2820637865, sd: 0.0116515778, trend: -0.004396867878}  # rounding 3
  fig01/cycle.csv/y: {min: 0.1513122993, max: 0.1638461541, mean: 0.1568172655, sd: 0.004130920365, trend: -0.0003893999647}  # rounding 3
  fig01/graph.csv/rows: 0
  fig01/turns.csv/rows: 3
  fig01/turns.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig01/turns.csv/begin: {min: 21.02267071, max: 76.99042834, mean: 49.00654954, sd: 22.84874137, trend: 18.65591921}
  fig01/turns.csv/end: {min: 49.00654956, max: 104.974307, mean: 76.9904283, sd: 22.8487413, trend: 18.65591915}
  fig01/turns.csv/half_width: {min: 0.01787052383, max: 0.01787052406, mean: 0.01787052393, sd: 9.48567417e-11, trend: -7.632500825e-11}
  fig01/other_turns.csv/rows: 3
  fig01/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  fig01/other_turns.csv/begin: {min: 25.08482854, max: 81.05258592, mean: 53.06870718, sd: 22.84874127, trend: 18.65591912}
  fig01/other_turns.csv/end: {min: 53.06870707, max: 109.0364645, mean: 81.05258583, sd: 22.84874129, trend: 18.65591914}
  fig01/other_turns.csv/half_width: {min: 0.006266939724, max: 0.006266939789, mean: 0.006266939751, sd: 2.802575474e-11, trend: -2.18778868e-11}
  fig02/distance: 0.03224771426  # rounding 1
  fig02/equilibrium.x: 0.2807764064
  fig02/equilibrium.y: 0.1576707808
  fig02/final.x: 0.3130241207
  fig02/final.y: 0.1721041428
  fig02/max.x: 0.3328302263
  fig02/max.y: 0.1743545272
  fig02/min.x: 0.233472835
  fig02/min.y: 0.1396795916
  fig02/period: 28.11505715
  fig02/power: -0.4634093226  # rounding 2
  fig02/spread: 0.0  # rounding 1
  fig02/orbits.csv/rows: 12001
  fig02/orbits.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig02/orbits.csv/t: {min: 0.0, max: 4000.0, mean: 2000.0, sd: 1154.796759, trend: 666.7777778}
  fig02/orbits.csv/x: {min: 0.114760907, max: 0.5529378008, mean: 0.2810178441, sd: 0.05574963023, trend: -0.0001613237559}
  fig02/orbits.csv/y: {min: 0.08053682335, max: 0.2162011263, mean: 0.1553602564, sd: 0.01921818883, trend: 0.0009974677124}
  fig02/equilibria.csv/rows: 1
  fig02/equilibria.csv/growth_rate: {value: -3.732694709e-12}
  fig02/equilibria.csv/x: {value: 0.2807764064}
  fig02/equilibria.csv/y: {value: 0.1576707808}
  fig02/nullclines.csv/rows: 601
  fig02/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.465890183, sd: 0.4988351635, trend: 0.2492512479}
  fig02/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.465890183, sd: 0.4988351635, trend: 0.2492512479}
  fig02/nullclines.csv/x: {min: 0.08847029332, max: 0.5792284144, mean: 0.275985847, sd: 0.1402624994, trend: -0.04603549601}
  fig02/nullclines.csv/y: {min: 0.07239696518, max: 0.2243409845, mean: 0.1393398156, sd: 0.04356781711, trend: -0.008230416964}
  fig02/cycle.csv/rows: 0  # rounding 3
  fig02/graph.csv/rows: 0
  fig02/turns.csv/rows: 141
  fig02/turns.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig02/turns.csv/begin: {min: 0.5384532909, max: 3968.545358, mean: 1996.842364, sd: 1149.68944, trend: 668.4932469}
  fig02/turns.csv/end: {min: 31.45844841, max: 3996.622075, mean: 2025.183382, sd: 1149.382922, trend: 668.3156382}
  fig02/turns.csv/half_width: {min: 0.0435265724, max: 0.2114584176, mean: 0.0714571202, sd: 0.0320804093, trend: -0.01566152645}
  fig02/other_turns.csv/rows: 140
  fig02/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  fig02/other_turns.csv/begin: {min: 6.11747518, max: 3944.650206, mean: 1987.107491, sd: 1141.430095, trend: 663.7246864}
  fig02/other_turns.csv/end: {min: 36.79241162, max: 3972.726966, mean: 2015.440416, sd: 1141.13587, trend: 663.5541578}
  fig02/other_turns.csv/half_width: {min: 0.01526037326, max: 0.06695347071, mean: 0.02464602919, sd: 0.01038609652, trend: -0.005172193341}
  extra-fig02-corrected/cycle.max.x: 0.5604805245  # rounding 4
  extra-fig02-corrected/cycle.max.y: 0.216124992  # rounding 4
  extra-fig02-corrected/cycle.min.x: 0.09652150241  # rounding 4
  extra-fig02-corrected/cycle.min.y: 0.06905122095  # rounding 4
  extra-fig02-corrected/cycle.period: 31.80107242
  extra-fig02-corrected/distance: 0.1326893714  # rounding 1
  extra-fig02-corrected/equilibrium.x: 0.2771802884
  extra-fig02-corrected/equilibrium.y: 0.1556513706
  extra-fig02-corrected/final.x: 0.2319456936
  extra-fig02-corrected/final.y: 0.1855182585
  extra-fig02-corrected/max.x: 0.5605195566
  extra-fig02-corrected/max.y: 0.2161290659
  extra-fig02-corrected/min.x: 0.09648099571
  extra-fig02-corrected/min.y: 0.06902913347
  extra-fig02-corrected/period: 31.80702017
  extra-fig02-corrected/power: -0.003745015624  # rounding 2
  extra-fig02-corrected/spread: 0.08745477661  # rounding 1
  extra-fig02-corrected/orbits.csv/rows: 12002
  extra-fig02-corrected/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2500208316}
  extra-fig02-corrected/orbits.csv/t: {min: 0.0, max: 1200.0, mean: 600.0, sd: 346.4678917, trend: 100.0249979}
  extra-fig02-corrected/orbits.csv/x: {min: 0.05898008473, max: 0.7514309879, mean: 0.2785333242, sd: 0.1500711235, trend: -0.0005402905546}
  extra-fig02-corrected/orbits.csv/y: {min: 0.04439964023, max: 0.22666996, mean: 0.1387966887, sd: 0.04857281304, trend: 0.001449771402}
  extra-fig02-corrected/equilibria.csv/rows: 1
  extra-fig02-corrected/equilibria.csv/growth_rate: {value: 0.002949514742}
  extra-fig02-corrected/equilibria.csv/x: {value: 0.2771802884}
  extra-fig02-corrected/equilibria.csv/y: {value: 0.1556513706}
  extra-fig02-corrected/nullclines.csv/rows: 626
  extra-fig02-corrected/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.436102236, sd: 0.495900268, trend: 0.2463105431}
  extra-fig02-corrected/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.436102236, sd: 0.495900268, trend: 0.2463105431}
  extra-fig02-corrected/nullclines.csv/x: {min: 0.03632875098, max: 0.7929780421, mean: 0.3093742601, sd: 0.2293337478, trend: -0.09477838445}
  extra-fig02-corrected/nullclines.csv/y: {min: 0.03346342105, max: 0.2376061792, mean: 0.120310706, sd: 0.05679271484, trend: -0.006778539133}
  extra-fig02-corrected/cycle.csv/rows: 800  # rounding 3
  extra-fig02-corrected/cycle.csv/t: {min: 0.0, max: 31.80107242, mean: 13.76118421, sd: 8.884460277, trend: 5.099098323}  # rounding 3
  extra-fig02-corrected/cycle.csv/x: {min: 0.09652150241, max: 0.5604805245, mean: 0.2769765285, sd: 0.160539963, trend: 0.0641183076}  # rounding 3
  extra-fig02-corrected/cycle.csv/y: {min: 0.06905122095, max: 0.216124992, mean: 0.1278266626, sd: 0.04773392283, trend: 0.01248714134}  # rounding 3
  extra-fig02-corrected/graph.csv/rows: 0
  extra-fig02-corrected/turns.csv/rows: 76
  extra-fig02-corrected/turns.csv/orbit: {min: 1.0, max: 2.0, mean: 1.513157895, sd: 0.4998268398, trend: 0.2531578947}
  extra-fig02-corrected/turns.csv/begin: {min: 0.3122491513, max: 1158.326799, mean: 574.754803, sd: 341.8544083, trend: 95.14792588}
  extra-fig02-corrected/turns.csv/end: {min: 30.81718747, max: 1190.128356, mean: 605.9860227, sd: 342.2568642, trend: 94.80831418}
  extra-fig02-corrected/turns.csv/half_width: {min: 0.06325852469, max: 0.3240497416, mean: 0.2063879046, sd: 0.05401246313, trend: -0.01004266664}
  extra-fig02-corrected/other_turns.csv/rows: 37
  extra-fig02-corrected/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  extra-fig02-corrected/other_turns.csv/begin: {min: 8.177879447, max: 1163.953178, mean: 590.3451223, sd: 341.168191, trend: 202.3685511}
  extra-fig02-corrected/other_turns.csv/end: {min: 43.23039221, max: 1195.754698, mean: 622.4417931, sd: 340.751434, trend: 202.1225973}
  extra-fig02-corrected/other_turns.csv/half_width: {min: 0.07354023808, max: 0.09038550031, mean: 0.07533460358, sd: 0.003598075677, trend: -0.00145757248}
  fig03/distance: 2.000000165e-11  # rounding 1
  fig03/equilibrium.x: 0.9222222222
  fig03/equilibrium.y: 0.1152777778
  fig03/final.x: 0.9222222222
  fig03/final.y: 0.1152777778
  fig03/max.x: 0.9222222256
  fig03/max.y: 0.1152777778
  fig03/min.x: 0.9222222222
  fig03/min.y: 0.1152777732
  fig03/spread: 1.699999863e-11  # rounding 1
  fig03/orbits.csv/rows: 22509
  fig03/orbits.csv/orbit: {min: 1.0, max: 9.0, mean: 5.0, sd: 2.581988897, trend: 1.481547302}
  fig03/orbits.csv/t: {min: 0.0, max: 250.0, mean: 125.0, sd: 72.19764539, trend: 4.631686511}
  fig03/orbits.csv/x: {min: 0.05, max: 1.4, mean: 0.9167720878, sd: 0.06065582234, trend: 0.003898601605}
  fig03/orbits.csv/y: {min: 0.02, max: 0.6, mean: 0.1163293327, sd: 0.0281607764, trend: -0.000457225635}
  fig03/equilibria.csv/rows: 2
  fig03/equilibria.csv/growth_rate: {min: -0.09701698451, max: 0.1, mean: 0.001491507746, sd: 0.09850849225, trend: 0.09850849225}
  fig03/equilibria.csv/x: {min: 0.9222222222, max: 1.0, mean: 0.9611111111, sd: 0.03888888889, trend: 0.03888888889}
  fig03/equilibria.csv/y: {min: 0.0, max: 0.1152777778, mean: 0.05763888889, sd: 0.05763888889, trend: -0.05763888889}
  fig03/nullclines.csv/rows: 502
  fig03/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.541832669, sd: 0.4982469546, trend: 0.2487455368}
  fig03/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.541832669, sd: 0.4982469546, trend: 0.2487455368}
  fig03/nullclines.csv/x: {min: 5.910861983e-05, max: 1.481, mean: 0.7444110845, sd: 0.3937377242, trend: -0.1345810921}
  fig03/nullclines.csv/y: {min: 3.6e-08, max: 0.636, mean: 0.1894468107, sd: 0.1931849892, trend: -0.04073398819}
  fig03/cycle.csv/rows: 0  # rounding 3
  fig03/graph.csv/rows: 0
  fig03/turns.csv/rows: 0
  fig03/other_turns.csv/rows: 0
  fig04/distance: 0.006562583996
  fig04/equilibrium.x: 0.62
  fig04/equilibrium.y: 0.155
  fig04/exited: false
  fig04/final.x: 0.613437416
  fig04/final.y: 0.1510826597
  fig04/max.x: 0.7
  fig04/max.y: 0.2035781489
  fig04/median.final.x: 0.6166036377
  fig04/median.final.y: 0.1518627728
  fig04/median.max.x: 0.7003379545
  fig04/median.max.y: 0.2013938362
  fig04/median.min.x: 0.5689491451
  fig04/median.min.y: 0.1511604598
  fig04/min.x: 0.517397715
  fig04/min.y: 0.1505200114
  fig04/paths: 999.0
  fig04/paths.exited: 0.0
  fig04/radius: 0.08191457398
  fig04/path.csv/rows: 5001
  fig04/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.887328638, trend: 1.667333333}
  fig04/path.csv/x: {min: 0.517397715, max: 0.7, mean: 0.5892834783, sd: 0.03469842175, trend: -0.003779894613}
  fig04/path.csv/y: {min: 0.1505200114, max: 0.2035781489, mean: 0.1671538999, sd: 0.01751983522, trend: -0.00941943652}
  fig04/equilibria.csv/rows: 1
  fig04/equilibria.csv/growth_rate: {value: -0.278}
  fig04/equilibria.csv/x: {value: 0.62}
  fig04/equilibria.csv/y: {value: 0.155}
  fig04/events.csv/rows: 0
  fig04/paths.csv/rows: 11021
  fig04/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  fig04/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.892257404, trend: 0.0827908805}
  fig04/paths.csv/x: {min: 0.5083428272, max: 0.702985096, mean: 0.5988078366, sd: 0.02938086121, trend: -0.004384782648}
  fig04/paths.csv/y: {min: 0.1424605039, max: 0.2107105463, mean: 0.1672624553, sd: 0.01554210275, trend: 0.0004025871997}
  fig04/ranks.csv/rows: 999
  fig04/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig04/ranks.csv/range: {min: 1.651248264, max: 3.177752728, mean: 2.056499701, sd: 0.2331999632, trend: 0.1238162554}
  fig04/ranks.csv/exit_time: {nonfinite: 999}
  fig04/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig04/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig04/cloud.csv/rows: 0
  fig05/cloud1.mean.x: 0.5812324581
  fig05/cloud1.mean.y: 0.1737901583
  fig05/cloud1.radius: 0.06252405905
  fig05/cloud1.variance.x: 0.000196013458
  fig05/cloud1.variance.y: 3.873805342e-05
  fig05/cloud2.mean.x: 0.611917581
  fig05/cloud2.mean.y: 0.1528794475
  fig05/cloud2.radius: 0.01534921971
  fig05/cloud2.variance.x: 3.636333773e-05
  fig05/cloud2.variance.y: 2.733453009e-06
  fig05/distance: 0.006562583996
  fig05/equilibrium.x: 0.62
  fig05/equilibrium.y: 0.155
  fig05/exited: false
  fig05/final.x: 0.613437416
  fig05/final.y: 0.1510826597
  fig05/max.x: 0.7
  fig05/max.y: 0.2035781489
  fig05/median.final.x: 0.6166036377
  fig05/median.final.y: 0.1518627728
  fig05/median.max.x: 0.7003379545
  fig05/median.max.y: 0.2013938362
  fig05/median.min.x: 0.5689491451
  fig05/median.min.y: 0.1511604598
  fig05/min.x: 0.517397715
  fig05/min.y: 0.1505200114
  fig05/paths: 999.0
  fig05/paths.exited: 0.0
  fig05/radius: 0.08191457398
  fig05/path.csv/rows: 5001
  fig05/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.887328638, trend: 1.667333333}
  fig05/path.csv/x: {min: 0.517397715, max: 0.7, mean: 0.5892834783, sd: 0.03469842175, trend: -0.003779894613}
  fig05/path.csv/y: {min: 0.1505200114, max: 0.2035781489, mean: 0.1671538999, sd: 0.01751983522, trend: -0.00941943652}
  fig05/equilibria.csv/rows: 1
  fig05/equilibria.csv/growth_rate: {value: -0.278}
  fig05/equilibria.csv/x: {value: 0.62}
  fig05/equilibria.csv/y: {value: 0.155}
  fig05/events.csv/rows: 0
  fig05/paths.csv/rows: 11021
  fig05/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  fig05/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.892257404, trend: 0.0827908805}
  fig05/paths.csv/x: {min: 0.5083428272, max: 0.702985096, mean: 0.5988078366, sd: 0.02938086121, trend: -0.004384782648}
  fig05/paths.csv/y: {min: 0.1424605039, max: 0.2107105463, mean: 0.1672624553, sd: 0.01554210275, trend: 0.0004025871997}
  fig05/ranks.csv/rows: 999
  fig05/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig05/ranks.csv/range: {min: 1.651248264, max: 3.177752728, mean: 2.056499701, sd: 0.2331999632, trend: 0.1238162554}
  fig05/ranks.csv/exit_time: {nonfinite: 999}
  fig05/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig05/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig05/cloud.csv/rows: 1998
  fig05/cloud.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 83.29160407}
  fig05/cloud.csv/t: {min: 3.0, max: 10.0, mean: 6.5, sd: 3.5, trend: 1.750876314}
  fig05/cloud.csv/x: {min: 0.5212186174, max: 0.6217265256, mean: 0.5965750195, sd: 0.0187505357, trend: 0.005746779229}
  fig05/cloud.csv/y: {min: 0.140508758, max: 0.2046192063, mean: 0.1633348029, sd: 0.01140395589, trend: -0.004769097872}
  fig06/distance: 0.000289570932
  fig06/equilibrium.x: 0.62
  fig06/equilibrium.y: 0.155
  fig06/exited: false
  fig06/final.x: 0.6197104291
  fig06/final.y: 0.1551529251
  fig06/max.x: 0.7033115149
  fig06/max.y: 0.2137833848
  fig06/median.final.x: 0.6194739626
  fig06/median.final.y: 0.1550425603
  fig06/median.max.x: 0.730493075
  fig06/median.max.y: 0.238317314
  fig06/median.min.x: 0.5629062427
  fig06/median.min.y: 0.1550425603
  fig06/min.x: 0.5995111664
  fig06/min.y: 0.1550937893
  fig06/paths: 999.0
  fig06/paths.exited: 0.06306306306
  fig06/radius: 0.02189429487
  fig06/path.csv/rows: 5002
  fig06/path.csv/t: {min: 0.0, max: 10.0, mean: 4.999010196, sd: 2.887888422, trend: 1.667656521}
  fig06/path.csv/x: {min: 0.5995111664, max: 0.7033115149, mean: 0.6174471202, sd: 0.009906103803, trend: 0.0001237325539}
  fig06/path.csv/y: {min: 0.1550937893, max: 0.2137833848, mean: 0.1608558393, sd: 0.009472596835, trend: -0.004163779965}
  fig06/equilibria.csv/rows: 1
  fig06/equilibria.csv/growth_rate: {value: -0.278}
  fig06/equilibria.csv/x: {value: 0.62}
  fig06/equilibria.csv/y: {value: 0.155}
  fig06/events.csv/rows: 0
  fig06/paths.csv/rows: 11021
  fig06/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  fig06/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.892257404, trend: 0.0827908805}
  fig06/paths.csv/x: {min: 0.0, max: 0.9121170443, mean: 0.6007265112, sd: 0.08507661077, trend: -0.01447929121}
  fig06/paths.csv/y: {min: 0.0, max: 0.4190308841, mean: 0.1645248647, sd: 0.03012338058, trend: 0.001674873187}
  fig06/ranks.csv/rows: 999
  fig06/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig06/ranks.csv/range: {min: 1.084444292, max: 27.97538098, mean: 2.81159956, sd: 2.177254825, trend: 0.93519921}
  fig06/ranks.csv/exit_time: {min: 1.43, max: 9.842, mean: 4.721111111, sd: 2.137120568, trend: 4.352891911, nonfinite: 936}
  fig06/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig06/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig06/cloud.csv/rows: 0
  extra-fig06-corrected/distance: 0.001736628553
  extra-fig06-corrected/equilibrium.x: 0.62
  extra-fig06-corrected/equilibrium.y: 0.155
  extra-fig06-corrected/exited: false
  extra-fig06-corrected/final.x: 0.6217366286
  extra-fig06-corrected/final.y: 0.1541346188
  extra-fig06-corrected/max.x: 0.7032763329
  extra-fig06-corrected/max.y: 0.2079737248
  extra-fig06-corrected/median.final.x: 0.6200757973
  extra-fig06-corrected/median.final.y: 0.1545021475
  extra-fig06-corrected/median.max.x: 0.7006232514
  extra-fig06-corrected/median.max.y: 0.2297975801
  extra-fig06-corrected/median.min.x: 0.5615456376
  extra-fig06-corrected/median.min.y: 0.152707249
  extra-fig06-corrected/min.x: 0.5425049285
  extra-fig06-corrected/min.y: 0.15161003
  extra-fig06-corrected/paths: 999.0
  extra-fig06-corrected/paths.exited: 0.02902902903
  extra-fig06-corrected/radius: 0.04516907445
  extra-fig06-corrected/path.csv/rows: 5001
  extra-fig06-corrected/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.887328638, trend: 1.667333333}
  extra-fig06-corrected/path.csv/x: {min: 0.5425049285, max: 0.7032763329, mean: 0.6065809564, sd: 0.02020068451, trend: 0.002071759076}
  extra-fig06-corrected/path.csv/y: {min: 0.15161003, max: 0.2079737248, mean: 0.1627730987, sd: 0.01303676876, trend: -0.006398765034}
  extra-fig06-corrected/equilibria.csv/rows: 1
  extra-fig06-corrected/equilibria.csv/growth_rate: {value: -0.278}
  extra-fig06-corrected/equilibria.csv/x: {value: 0.62}
  extra-fig06-corrected/equilibria.csv/y: {value: 0.155}
  extra-fig06-corrected/events.csv/rows: 0
  extra-fig06-corrected/paths.csv/rows: 11021
  extra-fig06-corrected/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  extra-fig06-corrected/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.892257404, trend: 0.0827908805}
  extra-fig06-corrected/paths.csv/x: {min: 0.0, max: 0.7939980103, mean: 0.6048451168, sd: 0.0664523964, trend: -0.0122928583}
  extra-fig06-corrected/paths.csv/y: {min: 0.0, max: 0.3013372458, mean: 0.1659647155, sd: 0.02178140248, trend: 0.001106549581}
  extra-fig06-corrected/ranks.csv/rows: 999
  extra-fig06-corrected/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  extra-fig06-corrected/ranks.csv/range: {min: 1.203013704, max: 10.11608355, mean: 2.545973276, sd: 1.497589564, trend: 0.6890422771}
  extra-fig06-corrected/ranks.csv/exit_time: {min: 3.262, max: 9.064, mean: 5.318344828, sd: 1.791568072, trend: 5.112036072, nonfinite: 970}
  extra-fig06-corrected/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig06-corrected/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig06-corrected/cloud.csv/rows: 0
  fig07/cloud1.mean.x: 0.5778978913
  fig07/cloud1.mean.y: 0.1688093407
  fig07/cloud1.radius: 0.1110945473
  fig07/cloud1.variance.x: 0.01058824095
  fig07/cloud1.variance.y: 0.0007985680612
  fig07/cloud2.mean.x: 0.5801593419
  fig07/cloud2.mean.y: 0.1450048055
  fig07/cloud2.radius: 0.02363470635
  fig07/cloud2.variance.x: 0.02236929604
  fig07/cloud2.variance.y: 0.00141263254
  fig07/distance: 0.000289570932
  fig07/equilibrium.x: 0.62
  fig07/equilibrium.y: 0.155
  fig07/exited: false
  fig07/final.x: 0.6197104291
  fig07/final.y: 0.1551529251
  fig07/max.x: 0.7033115149
  fig07/max.y: 0.2137833848
  fig07/median.final.x: 0.6194739626
  fig07/median.final.y: 0.1550425603
  fig07/median.max.x: 0.730493075
  fig07/median.max.y: 0.238317314
  fig07/median.min.x: 0.5629062427
  fig07/median.min.y: 0.1550425603
  fig07/min.x: 0.5995111664
  fig07/min.y: 0.1550937893
  fig07/paths: 999.0
  fig07/paths.exited: 0.06306306306
  fig07/radius: 0.02189429487
  fig07/path.csv/rows: 5002
  fig07/path.csv/t: {min: 0.0, max: 10.0, mean: 4.999010196, sd: 2.887888422, trend: 1.667656521}
  fig07/path.csv/x: {min: 0.5995111664, max: 0.7033115149, mean: 0.6174471202, sd: 0.009906103803, trend: 0.0001237325539}
  fig07/path.csv/y: {min: 0.1550937893, max: 0.2137833848, mean: 0.1608558393, sd: 0.009472596835, trend: -0.004163779965}
  fig07/equilibria.csv/rows: 1
  fig07/equilibria.csv/growth_rate: {value: -0.278}
  fig07/equilibria.csv/x: {value: 0.62}
  fig07/equilibria.csv/y: {value: 0.155}
  fig07/events.csv/rows: 0
  fig07/paths.csv/rows: 11021
  fig07/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  fig07/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.892257404, trend: 0.0827908805}
  fig07/paths.csv/x: {min: 0.0, max: 0.9121170443, mean: 0.6007265112, sd: 0.08507661077, trend: -0.01447929121}
  fig07/paths.csv/y: {min: 0.0, max: 0.4190308841, mean: 0.1645248647, sd: 0.03012338058, trend: 0.001674873187}
  fig07/ranks.csv/rows: 999
  fig07/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig07/ranks.csv/range: {min: 1.084444292, max: 27.97538098, mean: 2.81159956, sd: 2.177254825, trend: 0.93519921}
  fig07/ranks.csv/exit_time: {min: 1.43, max: 9.842, mean: 4.721111111, sd: 2.137120568, trend: 4.352891911, nonfinite: 936}
  fig07/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig07/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig07/cloud.csv/rows: 1998
  fig07/cloud.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 83.29160407}
  fig07/cloud.csv/t: {min: 3.0, max: 10.0, mean: 6.5, sd: 3.5, trend: 1.750876314}
  fig07/cloud.csv/x: {min: 0.0, max: 1.037891836, mean: 0.5790286166, sd: 0.1283746355, trend: -0.01447945622}
  fig07/cloud.csv/y: {min: 0.0, max: 0.4115189622, mean: 0.1569070731, sd: 0.03531662886, trend: -0.00698012653}
  fig08/distance: 1.129800001e-08
  fig08/equilibrium.x: 0.62
  fig08/equilibrium.y: 0.155
  fig08/exited: false
  fig08/final.x: 0.6200000068
  fig08/final.y: 0.1549999887
  fig08/max.x: 0.9260938684
  fig08/max.y: 0.3698171486
  fig08/median.final.x: 0.6200000325
  fig08/median.final.y: 0.1549999787
  fig08/median.max.x: 0.8443315282
  fig08/median.max.y: 0.2252182946
  fig08/median.min.x: 0.6168022382
  fig08/median.min.y: 0.154995684
  fig08/min.x: 0.6096268824
  fig08/min.y: 0.1549158674
  fig08/paths: 999.0
  fig08/paths.exited: 0.06506506507
  fig08/radius: 0.02358745231
  fig08/path.csv/rows: 5004
  fig08/path.csv/t: {min: 0.0, max: 10.0, mean: 4.998252998, sd: 2.887472142, trend: 1.667415867}
  fig08/path.csv/x: {min: 0.6096268824, max: 0.9260938684, mean: 0.6276013936, sd: 0.03341117911, trend: -0.007379394391}
  fig08/path.csv/y: {min: 0.1549158674, max: 0.3698171486, mean: 0.1625908466, sd: 0.02301923311, trend: -0.006619539041}
  fig08/equilibria.csv/rows: 1
  fig08/equilibria.csv/growth_rate: {value: -0.278}
  fig08/equilibria.csv/x: {value: 0.62}
  fig08/equilibria.csv/y: {value: 0.155}
  fig08/events.csv/rows: 0
  fig08/paths.csv/rows: 11021
  fig08/paths.csv/rank: {min: 25.0, max: 975.0, mean: 500.0, sd: 274.909146, trend: 137.4340992}
  fig08/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.892257404, trend: 0.0827908805}
  fig08/paths.csv/x: {min: 0.0, max: 0.8884640368, mean: 0.5912504019, sd: 0.1310652686, trend: -0.02881607323}
  fig08/paths.csv/y: {min: 0.0, max: 0.9465935484, mean: 0.1601770833, sd: 0.04452940096, trend: 0.001355957233}
  fig08/ranks.csv/rows: 999
  fig08/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig08/ranks.csv/range: {min: 1.032826505, max: 136.2938478, mean: 3.81921819, sd: 5.921750467, trend: 1.807966556}
  fig08/ranks.csv/exit_time: {min: 0.9224, max: 7.4284, mean: 3.00504, sd: 1.520554614, trend: 2.590728682, nonfinite: 934}
  fig08/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig08/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig08/cloud.csv/rows: 0
  extra-bifurcation/branch_point.count: 0.0
  extra-bifurcation/cycle_fold.count: 0.0
  extra-bifurcation/fold.count: 0.0
  extra-bifurcation/homoclinic.at: 2.022907686
  extra-bifurcation/homoclinic.count: 1.0
  extra-bifurcation/hopf.at: 2.0
  extra-bifurcation/hopf.count: 1.0
  extra-bifurcation/lost.count: 0.0
  extra-bifurcation/lost_cycles.count: 0.0
  extra-bifurcation/normal_form.slope.x: 2.172377406
  extra-bifurcation/normal_form.slope.y: 0.762209271
  extra-bifurcation/onset.at: 2.0  # rounding 8
  extra-bifurcation/onset.period: 27.96389067  # rounding 8
  extra-bifurcation/onset.stable: true  # rounding 8
  extra-bifurcation/period_doubling.count: 0.0
  extra-bifurcation/slope.x: 2.17237668  # rounding 8
  extra-bifurcation/slope.y: 0.7622092029  # rounding 8
  extra-bifurcation/threshold: 2.0
  extra-bifurcation/torus.count: 0.0
  extra-bifurcation/branch.csv/rows: 206  # rounding 6
  extra-bifurcation/branch.csv/piece: {min: 1.0, max: 2.0, mean: 1.742718447, sd: 0.4371358549, trend: 0.1920198911}  # rounding 6, 7
  extra-bifurcation/branch.csv/stable: {min: 0.0, max: 1.0, mean: 0.2572815534, sd: 0.4371358549, trend: -0.1920198911}  # rounding 6, 7
  extra-bifurcation/branch.csv/at: {min: 1.99, max: 2.03, mean: 2.00976025, sd: 0.01156962392, trend: 0.006710367562}  # rounding 6, 7
  extra-bifurcation/branch.csv/growth_rate: {min: -0.00294951475, max: 0.008848544234, mean: 0.002878800189, sd: 0.003412477636, trend: 0.001979232807}  # rounding 6, 7
  extra-bifurcation/branch.csv/x: {min: 0.2699880525, max: 0.2843725244, mean: 0.2772665053, sd: 0.004160573247, trend: -0.002413127336}  # rounding 6, 7
  extra-bifurcation/branch.csv/y: {min: 0.1516125503, max: 0.1596901909, mean: 0.1556997859, sd: 0.002336381609, trend: -0.001355098443}  # rounding 6, 7
  extra-bifurcation/points.csv/rows: 1
  extra-bifurcation/points.csv/kind: {'#Hopf point': 1}
  extra-bifurcation/points.csv/at: {value: 2.0}
  extra-bifurcation/points.csv/x: {value: 0.2807764064}
  extra-bifurcation/points.csv/y: {value: 0.1576707808}
  extra-bifurcation/cycles.csv/rows: 27  # rounding 6
  extra-bifurcation/cycles.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/cycles.csv/from_hopf: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/cycles.csv/at: {min: 2.00002, max: 2.022907686, mean: 2.011936092, sd: 0.009419157025, trend: 0.005464944689}  # rounding 6
  extra-bifurcation/cycles.csv/period: {min: 27.96980704, max: 153.0181484, mean: 49.54825416, sd: 33.34540967, trend: 15.98861357}  # rounding 6
  extra-bifurcation/cycles.csv/multiplier: {min: 3.581974852e-05, max: 0.9996699785, mean: 0.5926462248, sd: 0.3934268251, trend: -0.2261564254}  # rounding 6
  extra-bifurcation/cycles.csv/loose_end: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/cycles.csv/max.x: {min: 0.2905782579, max: 0.999743262, mean: 0.6286871808, sd: 0.2630327173, trend: 0.1557492489}  # rounding 6, 7
  extra-bifurcation/cycles.csv/min.x: {min: 1.743806792e-07, max: 0.2711459421, mean: 0.1085478244, sd: 0.1025375795, trend: -0.05934554887}  # rounding 6
  extra-bifurcation/cycles.csv/max.y: {min: 0.1610505974, max: 0.2268355424, mean: 0.2054818619, sd: 0.02540444188, trend: 0.01389991944}  # rounding 6, 7
  extra-bifurcation/cycles.csv/min.y: {min: 1.411782927e-07, max: 0.1542337534, mean: 0.06765268143, sd: 0.05920479333, trend: -0.03465270776}  # rounding 6
  extra-bifurcation/cycles.csv/kind: {'#homoclinic orbit': 1, '#regular': 26}  # rounding 6
  extra-bifurcation/attractors.csv/rows: 0  # rounding 5
  extra-bifurcation/normal_form.csv/rows: 61  # rounding 6
  extra-bifurcation/normal_form.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-bifurcation/normal_form.csv/at: {min: 2.0, max: 2.022907686, mean: 2.007699528, sd: 0.006949695947, trend: 0.003945212512}  # rounding 6
  extra-bifurcation/normal_form.csv/amplitude.x: {min: 0.0, max: 0.3287955142, mean: 0.1643977571, sd: 0.09648404005, trend: 0.05662589411}  # rounding 6
  extra-bifurcation/normal_form.csv/amplitude.y: {min: 0.0, max: 0.1153625464, mean: 0.05768127318, sd: 0.03385278711, trend: 0.01986799409}  # rounding 6
  extra-bifurcation/marks.csv/rows: 2
  extra-bifurcation/marks.csv/label: {'#Fig. 2': 1, '#variant': 1}
  extra-bifurcation/marks.csv/at: {min: 2.0, max: 2.01, mean: 2.005, sd: 0.005, trend: 0.005}
  extra-parameter-plane/bautin.count: 0.0
  extra-parameter-plane/bogdanov_takens.count: 0.0
  extra-parameter-plane/border.across: 2.780457701  # rounding 10
  extra-parameter-plane/border.up: 0.9994762218  # rounding 10
  extra-parameter-plane/branch_point.up: 0.5  # rounding 10
  extra-parameter-plane/cusp.count: 0.0
  extra-parameter-plane/hopf.across: 2.000332838  # rounding 10
  extra-parameter-plane/hopf.up: 0.7808931794  # rounding 10
  extra-parameter-plane/lost: 0.0
  extra-parameter-plane/share.none: 0.5028617188  # rounding 11
  extra-parameter-plane/share.one: 0.4971382812  # rounding 11
  extra-parameter-plane/share.several: 0.0  # rounding 11
  extra-parameter-plane/curves.csv/rows: 219  # rounding 9
  extra-parameter-plane/curves.csv/curve: {min: 1.0, max: 3.0, mean: 1.799086758, sd: 0.72515096, trend: 0.3874994764}  # rounding 9
  extra-parameter-plane/curves.csv/kind: {'#border': 40, '#branch_point': 84, '#hopf': 95}  # rounding 9
  extra-parameter-plane/curves.csv/criticality: {min: -1.0, max: 0.0, mean: -0.9789473684, sd: 0.1435598073, trend: -0.2065668759, nonfinite: 124}  # rounding 9
  extra-parameter-plane/curves.csv/x: {min: 0.0001250653584, max: 1.0, mean: 0.4797997015, sd: 0.428437791, trend: -0.2025669001}  # rounding 9
  extra-parameter-plane/curves.csv/y: {min: 0.0, max: 0.1715600406, mean: 0.04785544426, sd: 0.06364066611, trend: 0.01171268274}  # rounding 9
  extra-parameter-plane/curves.csv/a: {min: 0.5, max: 3.5, mean: 2.037585948, sd: 0.7565598223, trend: 0.1803195573}  # rounding 9
  extra-parameter-plane/curves.csv/b: {min: 0.5, max: 2.0, mean: 0.824005475, sd: 0.382018611, trend: 0.105451705}  # rounding 9
  extra-parameter-plane/points.csv/rows: 0
  extra-parameter-plane/regions.csv/rows: 446  # rounding 9
  extra-parameter-plane/regions.csv/region: {'#no stable equilibrium': 214, '#stable: coexistence': 219, '#stable: x only': 13}  # rounding 9
  extra-parameter-plane/regions.csv/stable: {min: 0.0, max: 1.0, mean: 0.5201793722, sd: 0.499592627, trend: 0.2501536756}  # rounding 9
  extra-parameter-plane/regions.csv/ring: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 9
  extra-parameter-plane/regions.csv/a: {min: 0.5, max: 3.5, mean: 1.961491031, sd: 0.6551138719, trend: -0.04092100821}  # rounding 9
  extra-parameter-plane/regions.csv/b: {min: 0.3, max: 2.0, mean: 1.045603419, sd: 0.4424199044, trend: -0.01522120787}  # rounding 9
  extra-parameter-plane/axes.csv/rows: 2
  extra-parameter-plane/axes.csv/parameter: {'#a': 1, '#b': 1}
  extra-parameter-plane/axes.csv/scale: {'#linear': 2}
  extra-parameter-plane/marks.csv/rows: 2
  extra-parameter-plane/marks.csv/case: {'#onset': 2}
  extra-parameter-plane/marks.csv/a: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  extra-parameter-plane/marks.csv/b: {min: 0.7807764064, max: 0.7807764064, mean: 0.7807764064, sd: 0.0, trend: 0.0}
  extra-noise-plane/absent: 0.0  # rounding 13
  extra-noise-plane/across: 0.8924077783  # rounding 13
  extra-noise-plane/bottom: 0.8953627302
  extra-noise-plane/bound1.bottom: 1.124277531
  extra-noise-plane/bound1.left: 0.2176428676
  extra-noise-plane/bound1.share: 0.0582596884  # rounding 13
  extra-noise-plane/bound1.unsound: 0.01206875  # rounding 13
  extra-noise-plane/bound2.bottom: 1.922498375
  extra-noise-plane/bound2.left: 0.217642875
  extra-noise-plane/bound2.share: 0.09962308032  # rounding 13
  extra-noise-plane/bound2.unsound: 0.05386875  # rounding 13
  extra-noise-plane/bound3.bottom: 0.7949842907
  extra-noise-plane/bound3.left: 0.6928203255
  extra-noise-plane/bound3.share: 0.1311381506  # rounding 13
  extra-noise-plane/bound3.unsound: 0.0  # rounding 13
  extra-noise-plane/left: 0.8157449383
  extra-noise-plane/lost: 0.0  # rounding 13
  extra-noise-plane/point1.rate: -0.5151924416
  extra-noise-plane/point2.rate: 0.7127994966
  extra-noise-plane/point3.rate: 2.944009869
  extra-noise-plane/share: 0.1633255518  # rounding 13
  extra-noise-plane/up: 0.8135323212  # rounding 13
  extra-noise-plane/regions.csv/rows: 153  # rounding 12
  extra-noise-plane/regions.csv/region: {'#bound1': 31, '#bound2': 44, '#bound3': 34, '#stable': 44}  # rounding 12
  extra-noise-plane/regions.csv/ring: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 12
  extra-noise-plane/regions.csv/edge: {min: 0.0, max: 1.0, mean: 0.5620915033, sd: 0.4961296657, trend: -0.001375988992}  # rounding 12
  extra-noise-plane/regions.csv/sigma1: {min: 0.0, max: 1.922498375, mean: 0.6565624328, sd: 0.5451139132, trend: 0.003712690229}  # rounding 12
  extra-noise-plane/regions.csv/sigma2: {min: 0.0, max: 0.8157449383, mean: 0.2735517029, sd: 0.2749110428, trend: -0.009210362917}  # rounding 12
  extra-noise-plane/points.csv/rows: 3
  extra-noise-plane/points.csv/case: {'#medium': 1, '#strong': 1, '#weak': 1}
  extra-noise-plane/points.csv/rate: {min: -0.5151924416, max: 2.944009869, mean: 1.047205641, sd: 1.431873076, trend: 1.153067437}
  extra-noise-plane/points.csv/shown: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  extra-noise-plane/points.csv/sigma1: {min: 0.2, max: 1.9, mean: 1.1, sd: 0.6976149845, trend: 0.5666666667}
  extra-noise-plane/points.csv/sigma2: {min: 0.2, max: 1.8, mean: 0.9333333333, sd: 0.6599663291, trend: 0.5333333333}
  extra-noise-plane/window.csv/rows: 3
  extra-noise-plane/window.csv/criterion: {'#mean-square rate': 3}
  extra-noise-plane/window.csv/corner: {'#case': 1, '#high': 1, '#low': 1}
  extra-noise-plane/window.csv/sigma1: {min: 0.0, max: 2.1, mean: 0.7666666667, sd: 0.9463379711, trend: 0.06666666667}
  extra-noise-plane/window.csv/sigma2: {min: 0.0, max: 2.0, mean: 0.7333333333, sd: 0.8993825042, trend: 0.06666666667}
  extra-ensemble-fig04/equilibrium.x: 0.62
  extra-ensemble-fig04/equilibrium.y: 0.155
  extra-ensemble-fig04/exited: 0.0
  extra-ensemble-fig04/finer.exited: 0.0
  extra-ensemble-fig04/mean.r: 0.0007935916891
  extra-ensemble-fig04/mean.x: 0.6207826643
  extra-ensemble-fig04/mean.y: 0.1550541989
  extra-ensemble-fig04/overflowed: 0.0
  extra-ensemble-fig04/path.final.r: 0.000518897954
  extra-ensemble-fig04/path.final.x: 0.6205112437
  extra-ensemble-fig04/path.final.y: 0.1550887972
  extra-ensemble-fig04/paths: 2000.0
  extra-ensemble-fig04/quantile.10.r: 0.0001859212147
  extra-ensemble-fig04/quantile.10.x: 0.6201744141
  extra-ensemble-fig04/quantile.10.y: 0.1549584656
  extra-ensemble-fig04/quantile.25.r: 0.0003084075488
  extra-ensemble-fig04/quantile.25.x: 0.6202965177
  extra-ensemble-fig04/quantile.25.y: 0.1550016011
  extra-ensemble-fig04/quantile.5.r: 0.0001384365999
  extra-ensemble-fig04/quantile.5.x: 0.6201231789
  extra-ensemble-fig04/quantile.5.y: 0.1549112302
  extra-ensemble-fig04/quantile.50.r: 0.0005560015137
  extra-ensemble-fig04/quantile.50.x: 0.620545859
  extra-ensemble-fig04/quantile.50.y: 0.1550346831
  extra-ensemble-fig04/quantile.75.r: 0.0009579939559
  extra-ensemble-fig04/quantile.75.x: 0.6209492901
  extra-ensemble-fig04/quantile.75.y: 0.1550927581
  extra-ensemble-fig04/quantile.90.r: 0.001620505388
  extra-ensemble-fig04/quantile.90.x: 0.621615937
  extra-ensemble-fig04/quantile.90.y: 0.1551834827
  extra-ensemble-fig04/quantile.95.r: 0.002236387422
  extra-ensemble-fig04/quantile.95.x: 0.6222265975
  extra-ensemble-fig04/quantile.95.y: 0.1552622632
  extra-ensemble-fig04/bands.csv/rows: 606
  extra-ensemble-fig04/bands.csv/dt: {min: 0.0025, max: 0.01, mean: 0.00625, sd: 0.00375, trend: -0.001878099174}
  extra-ensemble-fig04/bands.csv/quantity: {'#r': 202, '#x': 202, '#y': 202}
  extra-ensemble-fig04/bands.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.830951895, trend: 0.5619834711}
  extra-ensemble-fig04/bands.csv/q5: {min: 0.0001356986204, max: 0.7, mean: 0.2553226644, sd: 0.250563839, trend: -0.06551780061}
  extra-ensemble-fig04/bands.csv/q10: {min: 0.0001807062656, max: 0.7, mean: 0.2572307681, sd: 0.2516603893, trend: -0.06591533401}
  extra-ensemble-fig04/bands.csv/q25: {min: 0.0003072395618, max: 0.7, mean: 0.2601525137, sd: 0.2529092762, trend: -0.06640263208}
  extra-ensemble-fig04/bands.csv/q50: {min: 0.0005456140364, max: 0.7, mean: 0.2633140974, sd: 0.25363732, trend: -0.0667392501}
  extra-ensemble-fig04/bands.csv/q75: {min: 0.0009395690088, max: 0.7, mean: 0.2666275386, sd: 0.2537551494, trend: -0.06688888334}
  extra-ensemble-fig04/bands.csv/q90: {min: 0.001511404893, max: 0.7, mean: 0.2699756367, sd: 0.2533679918, trend: -0.0668473146}
  extra-ensemble-fig04/bands.csv/q95: {min: 0.002014551831, max: 0.7, mean: 0.2723097447, sd: 0.252868658, trend: -0.06671767217}
  extra-ensemble-fig04/bands.csv/mean: {min: 0.0007574461247, max: 0.7, mean: 0.2635009613, sd: 0.2528757849, trend: -0.06651208298}
  extra-ensemble-fig04/bands.csv/error: {min: 0.0, max: 0.0003805972535, mean: 0.0001228781993, sd: 0.000118728236, trend: -7.879434777e-06}
  extra-ensemble-fig04/exits.csv/rows: 202
  extra-ensemble-fig04/exits.csv/dt: {min: 0.0025, max: 0.01, mean: 0.00625, sd: 0.00375, trend: -0.001884328358}
  extra-ensemble-fig04/exits.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.830951895, trend: 1.691542289}
  extra-ensemble-fig04/exits.csv/exited: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig04/exits.csv/error: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig04/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig04/exits.csv/paths: {min: 2000.0, max: 2000.0, mean: 2000.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig04/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig04/path.csv/rows: 4500
  extra-ensemble-fig04/path.csv/quantity: {'#r': 1500, '#x': 1500, '#y': 1500}
  extra-ensemble-fig04/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.777357585, trend: 1.112099866}
  extra-ensemble-fig04/path.csv/value: {min: 0.000518897954, max: 0.7, mean: 0.2636446206, sd: 0.2494127345, trend: -0.1304045743}
  extra-ensemble-fig04/equilibria.csv/rows: 1
  extra-ensemble-fig04/equilibria.csv/growth_rate: {value: -0.278}
  extra-ensemble-fig04/equilibria.csv/x: {value: 0.62}
  extra-ensemble-fig04/equilibria.csv/y: {value: 0.155}
  extra-ensemble-fig06/equilibrium.x: 0.62
  extra-ensemble-fig06/equilibrium.y: 0.155
  extra-ensemble-fig06/exited: 0.06416666667
  extra-ensemble-fig06/finer.exited: 0.07166666667
  extra-ensemble-fig06/mean.r: 0.04079010025
  extra-ensemble-fig06/mean.x: 0.5819940135
  extra-ensemble-fig06/mean.y: 0.145056483
  extra-ensemble-fig06/overflowed: 0.0
  extra-ensemble-fig06/path.final.r: 4.104977203e-05
  extra-ensemble-fig06/path.final.x: 0.6199593658
  extra-ensemble-fig06/path.final.y: 0.1550058266
  extra-ensemble-fig06/paths: 6000.0
  extra-ensemble-fig06/quantile.10.r: 1.918376677e-08
  extra-ensemble-fig06/quantile.10.x: 0.6198592847
  extra-ensemble-fig06/quantile.10.y: 0.1549417917
  extra-ensemble-fig06/quantile.25.r: 1.796076396e-07
  extra-ensemble-fig06/quantile.25.x: 0.6199984139
  extra-ensemble-fig06/quantile.25.y: 0.1549993403
  extra-ensemble-fig06/quantile.5.r: 4.497068077e-09
  extra-ensemble-fig06/quantile.5.x: 0.0
  extra-ensemble-fig06/quantile.5.y: 0.0
  extra-ensemble-fig06/quantile.50.r: 2.184242328e-06
  extra-ensemble-fig06/quantile.50.x: 0.6200000027
  extra-ensemble-fig06/quantile.50.y: 0.1550000005
  extra-ensemble-fig06/quantile.75.r: 3.412114042e-05
  extra-ensemble-fig06/quantile.75.x: 0.6200017736
  extra-ensemble-fig06/quantile.75.y: 0.1550004405
  extra-ensemble-fig06/quantile.90.r: 0.0008198537328
  extra-ensemble-fig06/quantile.90.x: 0.620031481
  extra-ensemble-fig06/quantile.90.y: 0.1550086552
  extra-ensemble-fig06/quantile.95.r: 0.639081372
  extra-ensemble-fig06/quantile.95.x: 0.6201614702
  extra-ensemble-fig06/quantile.95.y: 0.1550405961
  extra-ensemble-fig06/bands.csv/rows: 606
  extra-ensemble-fig06/bands.csv/dt: {min: 0.001, max: 0.004, mean: 0.0025, sd: 0.0015, trend: -0.0007512396694}
  extra-ensemble-fig06/bands.csv/quantity: {'#r': 202, '#x': 202, '#y': 202}
  extra-ensemble-fig06/bands.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.830951895, trend: 0.5619834711}
  extra-ensemble-fig06/bands.csv/q5: {min: 0.0, max: 0.7, mean: 0.06400818598, sd: 0.1468056658, trend: -0.02478013254}
  extra-ensemble-fig06/bands.csv/q10: {min: 1.918376677e-08, max: 0.7, mean: 0.249785487, sd: 0.2504467618, trend: -0.06525721295}
  extra-ensemble-fig06/bands.csv/q25: {min: 1.796076396e-07, max: 0.7, mean: 0.2581973519, sd: 0.2585452406, trend: -0.06781144423}
  extra-ensemble-fig06/bands.csv/q50: {min: 2.184242328e-06, max: 0.7, mean: 0.262132184, sd: 0.2601929873, trend: -0.06855093626}
  extra-ensemble-fig06/bands.csv/q75: {min: 3.412114042e-05, max: 0.7014752256, mean: 0.2672563043, sd: 0.2587654473, trend: -0.06846390526}
  extra-ensemble-fig06/bands.csv/q90: {min: 0.0008198537328, max: 0.7338918816, mean: 0.279826337, sd: 0.2521010735, trend: -0.06648974946}
  extra-ensemble-fig06/bands.csv/q95: {min: 0.09178779875, max: 0.7611651698, mean: 0.4381124054, sd: 0.2279129274, trend: -0.008133562789}
  extra-ensemble-fig06/bands.csv/mean: {min: 0.04073197129, max: 0.7, mean: 0.2621603612, sd: 0.2332579399, trend: -0.06073283302}
  extra-ensemble-fig06/bands.csv/error: {min: 0.0, max: 0.002112735563, mean: 0.001318599101, sd: 0.0007141628783, trend: 4.461771583e-05}
  extra-ensemble-fig06/exits.csv/rows: 691
  extra-ensemble-fig06/exits.csv/dt: {min: 0.001, max: 0.004, mean: 0.002506512301, sd: 0.001499985863, trend: -0.0007510727993}
  extra-ensemble-fig06/exits.csv/t: {min: 0.0, max: 20.0, mean: 6.363374819, sd: 4.407349249, trend: 1.131621162}
  extra-ensemble-fig06/exits.csv/exited: {min: 0.0, max: 0.07166666667, mean: 0.03908658948, sd: 0.02285029835, trend: 0.007690970169}
  extra-ensemble-fig06/exits.csv/error: {min: 0.0, max: 0.003329928817, mean: 0.002321950832, sd: 0.0008839266441, trend: 0.0002769454842}
  extra-ensemble-fig06/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig06/exits.csv/paths: {min: 6000.0, max: 6000.0, mean: 6000.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig06/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig06/path.csv/rows: 4500
  extra-ensemble-fig06/path.csv/quantity: {'#r': 1500, '#x': 1500, '#y': 1500}
  extra-ensemble-fig06/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.777353359, trend: 1.112099057}
  extra-ensemble-fig06/path.csv/value: {min: 1.236606374e-05, max: 0.7, mean: 0.2603866058, sd: 0.2610255455, trend: -0.1370676714}
  extra-ensemble-fig06/equilibria.csv/rows: 1
  extra-ensemble-fig06/equilibria.csv/growth_rate: {value: -0.278}
  extra-ensemble-fig06/equilibria.csv/x: {value: 0.62}
  extra-ensemble-fig06/equilibria.csv/y: {value: 0.155}
  extra-ensemble-fig08/equilibrium.x: 0.62
  extra-ensemble-fig08/equilibrium.y: 0.155
  extra-ensemble-fig08/exited: 0.053125
  extra-ensemble-fig08/finer.exited: 0.05175
  extra-ensemble-fig08/mean.r: 0.03361002715
  extra-ensemble-fig08/mean.x: 0.5884498687
  extra-ensemble-fig08/mean.y: 0.1467649002
  extra-ensemble-fig08/overflowed: 0.0
  extra-ensemble-fig08/path.final.r: 1.320328853e-08
  extra-ensemble-fig08/path.final.x: 0.6200000068
  extra-ensemble-fig08/path.final.y: 0.1549999887
  extra-ensemble-fig08/paths: 8000.0
  extra-ensemble-fig08/quantile.10.r: 1.191238645e-10
  extra-ensemble-fig08/quantile.10.x: 0.6199884766
  extra-ensemble-fig08/quantile.10.y: 0.1549911596
  extra-ensemble-fig08/quantile.25.r: 2.520675047e-09
  extra-ensemble-fig08/quantile.25.x: 0.6199999667
  extra-ensemble-fig08/quantile.25.y: 0.1549999234
  extra-ensemble-fig08/quantile.5.r: 2.115343083e-11
  extra-ensemble-fig08/quantile.5.x: 0.0
  extra-ensemble-fig08/quantile.5.y: 0.0
  extra-ensemble-fig08/quantile.50.r: 6.697276742e-08
  extra-ensemble-fig08/quantile.50.x: 0.6200000001
  extra-ensemble-fig08/quantile.50.y: 0.1549999998
  extra-ensemble-fig08/quantile.75.r: 2.346347396e-06
  extra-ensemble-fig08/quantile.75.x: 0.6200000589
  extra-ensemble-fig08/quantile.75.y: 0.1550000009
  extra-ensemble-fig08/quantile.90.r: 0.0001106026014
  extra-ensemble-fig08/quantile.90.x: 0.6200029167
  extra-ensemble-fig08/quantile.90.y: 0.1550001469
  extra-ensemble-fig08/quantile.95.r: 0.639081372
  extra-ensemble-fig08/quantile.95.x: 0.62001937
  extra-ensemble-fig08/quantile.95.y: 0.1550014829
  extra-ensemble-fig08/bands.csv/rows: 606
  extra-ensemble-fig08/bands.csv/dt: {min: 0.0005, max: 0.002, mean: 0.00125, sd: 0.00075, trend: -0.0003756198347}
  extra-ensemble-fig08/bands.csv/quantity: {'#r': 202, '#x': 202, '#y': 202}
  extra-ensemble-fig08/bands.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.915475947, trend: 0.2809917355}
  extra-ensemble-fig08/bands.csv/q5: {min: 0.0, max: 0.7, mean: 0.1720154471, sd: 0.2131064757, trend: -0.03440910965}
  extra-ensemble-fig08/bands.csv/q10: {min: 1.191238645e-10, max: 0.7, mean: 0.2552573162, sd: 0.2571500719, trend: -0.06715733396}
  extra-ensemble-fig08/bands.csv/q25: {min: 2.520675047e-09, max: 0.7, mean: 0.2596868499, sd: 0.2618133541, trend: -0.06874994324}
  extra-ensemble-fig08/bands.csv/q50: {min: 6.697276742e-08, max: 0.7, mean: 0.262139771, sd: 0.2622981574, trend: -0.06910588809}
  extra-ensemble-fig08/bands.csv/q75: {min: 2.346347396e-06, max: 0.710643181, mean: 0.2670510714, sd: 0.2609756293, trend: -0.06915090679}
  extra-ensemble-fig08/bands.csv/q90: {min: 0.0001106026014, max: 0.7581630907, mean: 0.2813234537, sd: 0.2570056091, trend: -0.06872487493}
  extra-ensemble-fig08/bands.csv/q95: {min: 0.09178779875, max: 0.8223939157, mean: 0.3850699941, sd: 0.2187430554, trend: -0.04270597227}
  extra-ensemble-fig08/bands.csv/mean: {min: 0.03238451676, max: 0.7, mean: 0.2668150977, sd: 0.2415471914, trend: -0.06345610432}
  extra-ensemble-fig08/bands.csv/error: {min: 0.0, max: 0.002562328074, mean: 0.001239783402, sd: 0.0005197241293, trend: 3.115910932e-05}
  extra-ensemble-fig08/exits.csv/rows: 696
  extra-ensemble-fig08/exits.csv/dt: {min: 0.0005, max: 0.002, mean: 0.001254310345, sd: 0.0007499876139, trend: -0.0003755271645}
  extra-ensemble-fig08/exits.csv/t: {min: 0.0, max: 10.0, mean: 3.447721983, sd: 2.298856463, trend: 0.6152184559}
  extra-ensemble-fig08/exits.csv/exited: {min: 0.0, max: 0.053125, mean: 0.02958961925, sd: 0.01721310739, trend: 0.004860343536}
  extra-ensemble-fig08/exits.csv/error: {min: 0.0, max: 0.002507556938, mean: 0.001761846481, sd: 0.0006694175119, trend: 0.0001828904537}
  extra-ensemble-fig08/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig08/exits.csv/paths: {min: 8000.0, max: 8000.0, mean: 8000.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig08/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble-fig08/path.csv/rows: 4500
  extra-ensemble-fig08/path.csv/quantity: {'#r': 1500, '#x': 1500, '#y': 1500}
  extra-ensemble-fig08/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.888675595, trend: 0.55604932}
  extra-ensemble-fig08/path.csv/value: {min: 7.138009259e-09, max: 0.9137276242, mean: 0.2677758733, sd: 0.2637090933, trend: -0.1394213051}
  extra-ensemble-fig08/equilibria.csv/rows: 1
  extra-ensemble-fig08/equilibria.csv/growth_rate: {value: -0.278}
  extra-ensemble-fig08/equilibria.csv/x: {value: 0.62}
  extra-ensemble-fig08/equilibria.csv/y: {value: 0.155}
