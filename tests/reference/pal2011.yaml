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
  inputs/theorems: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3}
  inputs/sheltered: {alpha: 0.1, beta: 0.2, delta: 0.2, gamma: 1.5}
  inputs/bistable: {alpha: 0.1, beta: 0.2, delta: 0.1, gamma: 1.5}
  inputs/bistable-axis: {alpha: 0.1, beta: 0.2, delta: 0.1, gamma: 1.5}
  inputs/fig2: {alpha: 1.0, beta: 0.721, delta: 0.01, gamma: 0.001}
  inputs/hopf-point: {alpha: 1.0, beta: 0.729, delta: 0.01, gamma: 0.001}
  inputs/rotated: {alpha: 1.0, beta: 0.729, delta: 0.01, gamma: 0.001}
  inputs/fig3: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/fig4: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig4-stronger: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 1.1, sigma2: 1.3}
  inputs/white-plane: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/white-counterexample: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.1, sigma2: 2.0}
  inputs/fig5: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.07, sigma2: 0.11}
  inputs/fig6: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/fig6-on-growth: {alpha: 0.4, alpha1: 1.0, alpha2: 1.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/faster: {alpha: 0.4, alpha1: 1.25, alpha2: 1.25, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/faster-on-prey: {alpha: 0.4, alpha1: 1.25, alpha2: 1.25, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 1.03, sigma2: 0.11}
  inputs/fig5-limit: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 70.0, sigma2: 110.0}
  inputs/fig6-limit: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 900.0, sigma2: 1100.0}
  inputs/on-prey-limit: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 824.0, sigma2: 88.0}
  inputs/on-prey-white: {alpha: 0.4, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.824, sigma2: 0.088}
  inputs/fastest: {alpha: 0.4, alpha1: 1000.0, alpha2: 1000.0, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  inputs/coloured-plane: {alpha: 0.4, alpha1: 1.25, alpha2: 1.25, beta: 0.9, delta: 0.55, gamma: 0.3, sigma1: 0.9, sigma2: 1.1}
  claims/theorem2: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem3: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem4: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem4-survey: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin: {computed: true, printed: 'true', verdict: reproduced}
  claims/prey-alone: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-alone: {computed: true, printed: 'true', verdict: reproduced}
  claims/closed-forms: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem5: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem6: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem6-slope: {computed: -1.0, printed: '-1', verdict: reproduced}
  claims/theorem7-divergence: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem7-divergence-with-beta: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem7: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-alone-unstable: {computed: true, printed: 'true', verdict: reproduced}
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
  claims/period-grows: {computed: false, printed: 'true', verdict: discrepancy}
  claims/rho-slope: {computed: -0.5, printed: '-0.50', verdict: reproduced}
  claims/g11-re: {computed: -0.45, printed: '-0.4500000000', verdict: reproduced}
  claims/omega0: {computed: 0.3530708144, printed: '0.3511281817', verdict: discrepancy}
  claims/omega0-slip: {computed: 0.3511281817, printed: '0.3511281817', verdict: reproduced}
  claims/omega-slope: {computed: 0.2421610524, printed: '0.2492129164', verdict: discrepancy}
  claims/omega-slope-slip: {computed: 0.2492129163, printed: '0.2492129164', verdict: reproduced}
  claims/g11-im: {computed: -1.010815808, printed: '-0.9778524105', verdict: discrepancy}
  claims/g11-im-slip: {computed: -0.9778524093, printed: '-0.9778524105', verdict: reproduced}
  claims/g02-re: {computed: -2.377087912, printed: '-2.360384612', verdict: discrepancy}
  claims/g02-re-slip: {computed: -2.360384615, printed: '-2.360384612', verdict: reproduced}
  claims/g02-im: {computed: 1.935751978, printed: '1.918204812', verdict: discrepancy}
  claims/g02-im-slip: {computed: 1.918204816, printed: '1.918204812', verdict: reproduced}
  claims/g20-re: {computed: 1.477087912, printed: '1.460384612', verdict: discrepancy}
  claims/g20-re-slip: {computed: 1.460384615, printed: '1.460384612', verdict: reproduced}
  claims/g20-im: {computed: 2.328052883, printed: '2.308347236', verdict: discrepancy}
  claims/g20-im-slip: {computed: 2.30834724, printed: '2.308347236', verdict: reproduced}
  claims/g21-re: {computed: -11.1381204, printed: '-11.04634404', verdict: discrepancy}
  claims/g21-re-slip: {computed: -11.04634404, printed: '-11.04634404', verdict: reproduced}
  claims/g21-im: {computed: 15.27731137, printed: '15.11611588', verdict: discrepancy}
  claims/g21-im-slip: {computed: 15.11611585, printed: '15.11611588', verdict: reproduced}
  claims/C1-re: {computed: -1.97107432, printed: '-2.010499160', verdict: discrepancy}
  claims/C1-re-slip: {computed: -2.010499154, printed: '-2.010499160', verdict: reproduced}
  claims/C1-im: {computed: 2.126284187, printed: '2.145529445', verdict: discrepancy}
  claims/C1-im-slip: {computed: 2.14552942, printed: '2.145529445', verdict: reproduced}
  claims/mu2: {computed: -3.942148641, printed: '-4.020998320', verdict: discrepancy}
  claims/mu2-slip: {computed: -4.020998309, printed: '-4.020998320', verdict: reproduced}
  claims/beta2: {computed: -3.942148641, printed: '-4.020998320', verdict: discrepancy}
  claims/beta2-slip: {computed: -4.020998309, printed: '-4.020998320', verdict: reproduced}
  claims/tau2: {computed: -3.31845419, printed: '-3.256488048', verdict: discrepancy}
  claims/tau2-slip: {computed: -3.256487984, printed: '-3.256488048', verdict: reproduced}
  claims/g21-formula: {computed: false, printed: 'true', verdict: discrepancy}
  claims/psi-formula: {computed: false, printed: 'true', verdict: discrepancy}
  claims/phi-formula: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig3-condition: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig3-cloud: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-q11: {computed: -0.4789985246, printed: '-0.0886845224', verdict: discrepancy}
  claims/fig4-q22: {computed: -0.08868452232, printed: '-0.4789985244', verdict: discrepancy}
  claims/fig4-q11-exchanged: {computed: -0.08868452232, printed: '-0.0886845224', verdict: reproduced}
  claims/fig4-q22-exchanged: {computed: -0.4789985246, printed: '-0.4789985244', verdict: reproduced}
  claims/fig4-unstable: {computed: false, printed: 'true', verdict: discrepancy}
  claims/fig4-condition: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-fluctuates: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig4-step: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem10: {computed: true, printed: 'true', verdict: reproduced}
  claims/noise-rates: {computed: none, printed: '', verdict: untestable}
  claims/noise-variance: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig6-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig6-fluctuates: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig6-step: {computed: true, printed: 'true', verdict: reproduced}
  claims/theorem11-necessary: {computed: false, printed: 'true', verdict: discrepancy}
  claims/theorem11-sufficient: {computed: false, printed: 'true', verdict: discrepancy}
  claims/colour-stabilises: {computed: false, printed: 'true', verdict: discrepancy}
  claims/colour-stabilises-examples: {computed: true, printed: 'true', verdict: reproduced}
  measurements/bistable-rate: -0.2
  measurements/period: 17.68303245
  measurements/period-at-onset: 17.79582183
  measurements/period-predicted: 17.67597933
  measurements/fig3-rate: -1.394317646
  measurements/fig4-rate: -0.3472904307
  measurements/fig4-stronger-rate: 0.0869603961
  measurements/small-weight-margin: 0.06631547768
  measurements/small-weight-rate: 2.090070398
  measurements/fig4-exponent: -0.9434651486
  measurements/fig4-stronger-exponent: -1.078360888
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
  measurements/faster-rate: -0.2009907963
  measurements/faster-rate-theorem: 0.1439570012
  measurements/on-prey-rate: 0.08535844623
  measurements/on-prey-rate-theorem: -0.04689099885
  measurements/on-prey-limit-rate: 0.04815143395
  measurements/on-prey-white-rate: -0.7041261602
  measurements/theorem11-survey: 0.3939393939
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
  fig03/distance: 9.514699995e-08
  fig03/equilibrium.x: 0.6812202374
  fig03/equilibrium.y: 0.9812202374
  fig03/exited: false
  fig03/final.x: 0.6812202753
  fig03/final.y: 0.9812201423
  fig03/max.x: 0.6852312357
  fig03/max.y: 0.9824438745
  fig03/min.x: 0.6
  fig03/min.y: 0.8
  fig03/radius: 0.04636699447
  fig03/path.csv/rows: 4001
  fig03/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.774945887, trend: 3.335}
  fig03/path.csv/x: {min: 0.6, max: 0.6852312357, mean: 0.6783596606, sd: 0.01247011572, trend: 0.002926586994}
  fig03/path.csv/y: {min: 0.8, max: 0.9824438745, mean: 0.9685066506, sd: 0.03318021288, trend: 0.01127810067}
  fig03/equilibria.csv/rows: 1
  fig03/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig03/equilibria.csv/x: {value: 0.6812202374}
  fig03/equilibria.csv/y: {value: 0.9812202374}
  fig03/events.csv/rows: 0
  fig04/distance: 3.902599999e-08
  fig04/equilibrium.x: 0.6812202374
  fig04/equilibrium.y: 0.9812202374
  fig04/exited: false
  fig04/final.x: 0.6812202424
  fig04/final.y: 0.9812202764
  fig04/max.x: 0.7613082644
  fig04/max.y: 0.9972462118
  fig04/min.x: 0.5899834972
  fig04/min.y: 0.4758296425
  fig04/radius: 0.08838447917
  fig04/path.csv/rows: 4001
  fig04/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.774945887, trend: 3.335}
  fig04/path.csv/x: {min: 0.5899834972, max: 0.7613082644, mean: 0.6861502055, sd: 0.01508472606, trend: -0.003778515469}
  fig04/path.csv/y: {min: 0.4758296425, max: 0.9972462118, mean: 0.9586607909, sd: 0.07046437827, trend: 0.02060045788}
  fig04/equilibria.csv/rows: 1
  fig04/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig04/equilibria.csv/x: {value: 0.6812202374}
  fig04/equilibria.csv/y: {value: 0.9812202374}
  fig04/events.csv/rows: 0
  fig05/distance: 1.07511e-07
  fig05/equilibrium.x: 0.6812202374
  fig05/equilibrium.y: 0.9812202374
  fig05/exited: false
  fig05/final.x: 0.6812202993
  fig05/final.y: 0.9812201299
  fig05/max.x: 0.6850271753
  fig05/max.y: 0.982322991
  fig05/min.x: 0.6
  fig05/min.y: 0.8
  fig05/radius: 0.04847787081
  fig05/path.csv/rows: 4001
  fig05/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.774945887, trend: 3.335}
  fig05/path.csv/x: {min: 0.6, max: 0.6850271753, mean: 0.6784815265, sd: 0.01225736031, trend: 0.002807059714}
  fig05/path.csv/y: {min: 0.8, max: 0.982322991, mean: 0.9686313455, sd: 0.03345348149, trend: 0.01122005521}
  fig05/equilibria.csv/rows: 1
  fig05/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig05/equilibria.csv/x: {value: 0.6812202374}
  fig05/equilibria.csv/y: {value: 0.9812202374}
  fig05/events.csv/rows: 0
  fig06/distance: 0.000971130476
  fig06/equilibrium.x: 0.6812202374
  fig06/equilibrium.y: 0.9812202374
  fig06/exited: false
  fig06/final.x: 0.6814814827
  fig06/final.y: 0.9802491069
  fig06/max.x: 0.6950609387
  fig06/max.y: 0.9930558502
  fig06/min.x: 0.6
  fig06/min.y: 0.8
  fig06/radius: 0.12368577
  fig06/path.csv/rows: 4001
  fig06/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.774945887, trend: 3.335}
  fig06/path.csv/x: {min: 0.6, max: 0.6950609387, mean: 0.678369712, sd: 0.01735480632, trend: 0.00338843628}
  fig06/path.csv/y: {min: 0.8, max: 0.9930558502, mean: 0.9621882392, sd: 0.04507858326, trend: 0.01650021688}
  fig06/equilibria.csv/rows: 1
  fig06/equilibria.csv/growth_rate: {value: -0.7024214994}
  fig06/equilibria.csv/x: {value: 0.6812202374}
  fig06/equilibria.csv/y: {value: 0.9812202374}
  fig06/events.csv/rows: 0
  extra-fig02-bifurcation/fold.count: 0.0
  extra-fig02-bifurcation/hopf.at: 0.729
  extra-fig02-bifurcation/hopf.count: 1.0
  extra-fig02-bifurcation/normal_form.slope.x: 0.5036554088
  extra-fig02-bifurcation/normal_form.slope.y: 0.4532898679
  extra-fig02-bifurcation/onset.at: 0.7290000002  # rounding 8
  extra-fig02-bifurcation/onset.period: 17.79582167  # rounding 8
  extra-fig02-bifurcation/onset.stable: true  # rounding 8
  extra-fig02-bifurcation/slope.x: 0.5036495869  # rounding 8
  extra-fig02-bifurcation/slope.y: 0.4532843584  # rounding 8
  extra-fig02-bifurcation/threshold: 0.729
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
  extra-fig02-bifurcation/cycles.csv/rows: 23  # rounding 6
  extra-fig02-bifurcation/cycles.csv/family: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/from_hopf: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/at: {min: 0.68, max: 0.7289612911, mean: 0.7118739615, sd: 0.01729992588, trend: -0.009989555594}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/period: {min: 17.29724527, max: 17.79524214, mean: 17.59892749, sd: 0.1845880573, trend: -0.107932514}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/multiplier: {min: 0.4470509998, max: 0.9993114345, mean: 0.7796824427, sd: 0.2044667745, trend: -0.119734003}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/loose_end: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/max.x: {min: 0.0931855008, max: 0.2829827361, mean: 0.170831012, sd: 0.06701430126, trend: 0.03964115669}  # rounding 6, 7
  extra-fig02-bifurcation/cycles.csv/min.x: {min: 0.02605965807, max: 0.08691752277, mean: 0.05446712293, sd: 0.02242188183, trend: -0.01326877269}  # rounding 6
  extra-fig02-bifurcation/cycles.csv/max.y: {min: 0.09386111818, max: 0.2431299988, mean: 0.1573884948, sd: 0.05328097655, trend: 0.03160140942}  # rounding 6, 7
  extra-fig02-bifurcation/cycles.csv/min.y: {min: 0.03098995543, max: 0.08822030335, mean: 0.0579712428, sd: 0.02107498409, trend: -0.01248162021}  # rounding 6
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
  extra-fig06-corrected/distance: 0.546928091
  extra-fig06-corrected/equilibrium.x: 0.6812202374
  extra-fig06-corrected/equilibrium.y: 0.9812202374
  extra-fig06-corrected/exited: false
  extra-fig06-corrected/final.x: 0.5909226073
  extra-fig06-corrected/final.y: 0.4342921464
  extra-fig06-corrected/max.x: 1.449886322
  extra-fig06-corrected/max.y: 3.233388083
  extra-fig06-corrected/min.x: 0.02856162147
  extra-fig06-corrected/min.y: 0.0734358227
  extra-fig06-corrected/radius: 0.9049306655
  extra-fig06-corrected/path.csv/rows: 5004
  extra-fig06-corrected/path.csv/t: {min: 0.0, max: 100.0, mean: 50.01297962, sd: 28.87267242, trend: 16.67297604}
  extra-fig06-corrected/path.csv/x: {min: 0.02856162147, max: 1.449886322, mean: 0.5395156835, sd: 0.305088703, trend: 0.007699188698}
  extra-fig06-corrected/path.csv/y: {min: 0.0734358227, max: 3.233388083, mean: 0.7671379026, sd: 0.5425209835, trend: -0.01177812142}
  extra-fig06-corrected/equilibria.csv/rows: 1
  extra-fig06-corrected/equilibria.csv/growth_rate: {value: -0.7024214994}
  extra-fig06-corrected/equilibria.csv/x: {value: 0.6812202374}
  extra-fig06-corrected/equilibria.csv/y: {value: 0.9812202374}
  extra-fig06-corrected/events.csv/rows: 0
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
  extra-fig04-ensemble/overflowed: 0.0
  extra-fig04-ensemble/path.final.r: 3.934244638e-08
  extra-fig04-ensemble/paths: 12000.0
  extra-fig04-ensemble/quantile.10.r: 7.008641924e-12
  extra-fig04-ensemble/quantile.25.r: 7.522170766e-11
  extra-fig04-ensemble/quantile.5.r: 1.741056612e-12
  extra-fig04-ensemble/quantile.50.r: 1.272712083e-09
  extra-fig04-ensemble/quantile.75.r: 2.199966735e-08
  extra-fig04-ensemble/quantile.90.r: 5.340731602e-07
  extra-fig04-ensemble/quantile.95.r: 0.8670366119
  extra-fig04-ensemble/bands.csv/rows: 202
  extra-fig04-ensemble/bands.csv/dt: {min: 0.00125, max: 0.005, mean: 0.003125, sd: 0.001875, trend: -0.0009421641791}
  extra-fig04-ensemble/bands.csv/quantity: {'#r': 202}
  extra-fig04-ensemble/bands.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.830951895, trend: 1.691542289}
  extra-fig04-ensemble/bands.csv/q5: {min: 1.741056612e-12, max: 0.1985887747, mean: 0.00491419728, sd: 0.0227845328, trend: -0.002329531694}
  extra-fig04-ensemble/bands.csv/q10: {min: 7.008641924e-12, max: 0.1985887747, mean: 0.005672648468, sd: 0.02395145377, trend: -0.00266364387}
  extra-fig04-ensemble/bands.csv/q25: {min: 7.522170766e-11, max: 0.1985887747, mean: 0.007601245051, sd: 0.02716558327, trend: -0.003518377685}
  extra-fig04-ensemble/bands.csv/q50: {min: 1.272712083e-09, max: 0.1985887747, mean: 0.01155543477, sd: 0.03405775765, trend: -0.005215727842}
  extra-fig04-ensemble/bands.csv/q75: {min: 2.199966735e-08, max: 0.2200413235, mean: 0.02014625432, sd: 0.04871355055, trend: -0.008751510055}
  extra-fig04-ensemble/bands.csv/q90: {min: 5.270865812e-07, max: 0.2947334656, mean: 0.04159895418, sd: 0.08023967756, trend: -0.01672024302}
  extra-fig04-ensemble/bands.csv/q95: {min: 0.1985887747, max: 0.9876281654, mean: 0.7998159663, sd: 0.1915211253, trend: 0.04828614366}
  extra-fig04-ensemble/bands.csv/mean: {min: 0.05369775429, max: 0.1985887747, mean: 0.06652067944, sd: 0.02821654349, trend: -0.004833032471}
  extra-fig04-ensemble/bands.csv/error: {min: 0.0, max: 0.002159632623, mean: 0.002030436897, sd: 0.0003076778347, trend: 5.210428862e-05}
  extra-fig04-ensemble/exits.csv/rows: 738
  extra-fig04-ensemble/exits.csv/dt: {min: 0.00125, max: 0.005, mean: 0.003048780488, sd: 0.001873450182, trend: -0.0009372207698}
  extra-fig04-ensemble/exits.csv/t: {min: 0.0, max: 20.0, mean: 3.831065379, sd: 4.943254359, trend: 1.065846012}
  extra-fig04-ensemble/exits.csv/exited: {min: 0.0, max: 0.05233333333, mean: 0.03217649051, sd: 0.01700181731, trend: 0.00471770168}
  extra-fig04-ensemble/exits.csv/error: {min: 0.0, max: 0.002032948506, mean: 0.001521597654, sd: 0.0005057164167, trend: 0.0001342906954}
  extra-fig04-ensemble/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig04-ensemble/exits.csv/paths: {min: 12000.0, max: 12000.0, mean: 12000.0, sd: 0.0, trend: 0.0}
  extra-fig04-ensemble/path.csv/rows: 1500
  extra-fig04-ensemble/path.csv/quantity: {'#r': 1500}
  extra-fig04-ensemble/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.777377938, trend: 3.337795059}
  extra-fig04-ensemble/path.csv/value: {min: 2.813419173e-08, max: 0.5070993815, mean: 0.02612723653, sd: 0.07116192383, trend: -0.02294085964}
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
  extra-fig06-ensemble/path.csv/rows: 4500
  extra-fig06-ensemble/path.csv/quantity: {'#r': 1500, '#x': 1500, '#y': 1500}
  extra-fig06-ensemble/path.csv/t: {min: 0.0, max: 20.0, mean: 10.0, sd: 5.777377938, trend: 1.112103755}
  extra-fig06-ensemble/path.csv/value: {min: 0.0006950784253, max: 0.9930545218, mean: 0.5551718701, sd: 0.394255523, trend: -0.1450975401}
  extra-fig06-ensemble/equilibria.csv/rows: 1
  extra-fig06-ensemble/equilibria.csv/growth_rate: {value: -0.7024214994}
  extra-fig06-ensemble/equilibria.csv/x: {value: 0.6812202374}
  extra-fig06-ensemble/equilibria.csv/y: {value: 0.9812202374}
