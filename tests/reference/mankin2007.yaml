# Frozen by noisyprey. The target `freeze` writes this file, and `verify` compares a run with it.
# A number may move by `absolute` plus `relative` times its size, or the largest value in its column.
# Where rounding is amplified, `rounding` says why and what is compared instead, and the entries are marked.
format: 1
tolerance:
  relative: 1.0e-06
  absolute: 1.0e-09
  rounding:
  - entries:
    - extra-slow-predator/worst
    why: The master equation's cycle is iterated to 1e-7, and the places of its maxima are less sure.
    within: 1.0e-06
  - entries:
    - extra-slow-predator/lag
    - extra-slow-predator/periods.csv/lag
    why: The master equation's cycle is iterated to 1e-7, and the places of its maxima are less sure.
    relative: 1.0e-05
  - entries:
    - measurements/full-lag-share
    why: The place of a flat maximum is less sure than its height.
    relative: 1.0e-05
entries:
  inputs/calm: {a0_squared: 0.0, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/calm-edge: {beta: 0.1, c: 0.3, s: 0.35, scale: 0.99}
  inputs/calm-far: {beta: 0.1, c: 0.3, s: 0.35, scale: 0.99}
  inputs/calm-scarce: {a0_squared: 0.0, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/calm-prey-only: {a0_squared: 0.0, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/isoclines: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/weak: {a0_squared: 0.82, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/cycle: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/onset: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/near-critical: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/far-start: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/close-start: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/fast-noise: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 1.0, s: 0.2}
  inputs/slow-noise: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.05, s: 0.2}
  inputs/white-limit: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 1000000000.0, s: 0.2}
  inputs/adiabatic-limit: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 1.0e-10, s: 0.2}
  inputs/alpha-0.4: {a0_squared: 0.9, alpha: 0.4, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/alpha-0.8: {a0_squared: 0.9, alpha: 0.8, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/alpha-0.99: {a0_squared: 0.9, alpha: 0.99, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/alpha-near-1: {a0_squared: 0.9, alpha: 0.99999999, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/richer: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 0.01, nu: 0.3, s: 0.2}
  inputs/rescaled: {a0_squared: 0.9, alpha: 2.85, b: 3.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/theta: {a0_squared: 0.95, alpha: 0.95, b: 1.0, beta: 0.01, c: 2.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/ivlev: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.2, s: 0.25}
  inputs/three-levels: {a0_squared: 0.95, alpha: 0.95, b: 1.0, beta: 0.01, c: 1.0, gamma: 1.0, nu: 0.4, s: 0.2}
  inputs/quicker-predator: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.05, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/slower-predator: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.002, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/slowest-predator: {a0_squared: 0.9, alpha: 0.95, b: 1.0, beta: 0.0005, c: 1.0, gamma: 1.0, nu: 0.3, s: 0.2}
  inputs/population: {a0_squared: 0.9, alpha: 0.95, b: 1.0, gamma: 1.0, nu: 0.3, u: 0.25}
  inputs/population-theta: {a0_squared: 0.9, alpha: 0.95, b: 1.0, c: 2.0, gamma: 1.0, nu: 0.3, u: 0.25}
  claims/identity-9: {computed: false, printed: 'true', verdict: discrepancy}
  claims/identity-9-sign: {computed: true, printed: 'true', verdict: reproduced}
  claims/equilibrium-16: {computed: true, printed: 'true', verdict: reproduced}
  claims/stable-15: {computed: true, printed: 'true', verdict: reproduced}
  claims/attracts-15: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/saddle: {computed: true, printed: 'true', verdict: reproduced}
  claims/bounds-19: {computed: true, printed: 'true', verdict: reproduced}
  claims/density-20: {computed: true, printed: 'true', verdict: reproduced}
  claims/mean-21: {computed: true, printed: 'true', verdict: reproduced}
  claims/moments-22: {computed: true, printed: 'true', verdict: reproduced}
  claims/moments-22-simulated: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-isocline: {computed: true, printed: 'true', verdict: reproduced}
  claims/scaling-27: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-monotone: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig1-folds: {computed: 2.0, printed: '2', verdict: reproduced}
  claims/fig1-order: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig2-cycle: {computed: true, printed: 'true', verdict: reproduced}
  claims/any-start: {computed: true, printed: 'true', verdict: reproduced}
  claims/period: {computed: 113.3977494, printed: '113.4', verdict: reproduced}
  claims/lag: {computed: 41.13882922, printed: '41.1', verdict: reproduced}
  claims/lag-share: {computed: 0.3627834718, printed: '0.36', verdict: reproduced}
  claims/lag-above-quarter: {computed: true, printed: 'true', verdict: reproduced}
  claims/many-species-cycle: {computed: true, printed: 'true', verdict: reproduced}
  claims/mean-field-holds: {computed: true, printed: 'true', verdict: reproduced}
  claims/reduction-in-the-limit: {computed: true, printed: 'true', verdict: reproduced}
  claims/reduction-at-printed-beta: {computed: 4.021117791, printed: '4.0', verdict: reproduced}
  claims/critical-amplitude: {computed: 0.8443605146, printed: '0.844', verdict: reproduced}
  claims/quiet-below-critical: {computed: true, printed: 'true', verdict: reproduced}
  claims/folds-above-critical: {computed: true, printed: 'true', verdict: reproduced}
  claims/reentrant: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-falls: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-from-one: {computed: true, printed: 'true', verdict: reproduced}
  claims/fig5-to-zero: {computed: true, printed: 'true', verdict: reproduced}
  claims/independent-of-capacity: {computed: true, printed: 'true', verdict: reproduced}
  claims/fast-limit-30: {computed: true, printed: 'true', verdict: reproduced}
  claims/slow-limit: {computed: true, printed: 'true', verdict: reproduced}
  claims/other-regulation: {computed: true, printed: 'true', verdict: reproduced}
  claims/other-response: {computed: true, printed: 'true', verdict: reproduced}
  claims/other-noise: {computed: true, printed: 'true', verdict: reproduced}
  measurements/trough: 2.443292553
  measurements/crest: 2.680086983
  measurements/critical-rate: 0.2643750209
  measurements/slowest-rate: 0.1041999985
  measurements/fastest-rate: 0.6449363553
  measurements/critical-theta: 0.9194526655
  measurements/critical-near-1: 7.996800881
  measurements/capacity-ratio: 23.65815034
  measurements/full-period: 455.9857077
  measurements/full-lag-share: 0.2458959576  # rounding 3
  measurements/period-ratio-slowest: 1.491267851
  measurements/swing-ratio: 3.040760611
  measurements/simulated-period: 456.9836909
  measurements/simulated-period-error: 2.676973554
  measurements/three-level-period: 500.1295398
  measurements/three-level-period-error: 3.070455097
  measurements/below-mean: 0.7613452893
  measurements/density-distance: 0.003185300261
  measurements/step-gap: 0.8397382399
  measurements/exited: 0.0
  measurements/sample-stable: 135.0
  measurements/sample-stable-edge: 176.0
  measurements/sample-attracts: 10.0
  measurements/sample-quiet: 30.0
  measurements/sample-quiet-edge: 22.0
  measurements/sample-folded: 20.0
  fig01/crest.height: 2.680086983
  fig01/first.folds: 0.0
  fig01/folds: 2.0
  fig01/trough.height: 2.443292553
  fig01/isoclines.csv/rows: 600
  fig01/isoclines.csv/curve: {min: 1.0, max: 2.0, mean: 1.75, sd: 0.4330127019, trend: 0.1878130217}
  fig01/isoclines.csv/piece: {min: 1.0, max: 3.0, mean: 1.75, sd: 0.8291561976, trend: 0.438230384}
  fig01/isoclines.csv/stable: {min: 0.0, max: 1.0, mean: 0.75, sd: 0.4330127019, trend: -0.06260434057}
  fig01/isoclines.csv/ratio: {min: 0.04, max: 1.0, mean: 0.3321184076, sd: 0.2780432149, trend: 0.1049145471}
  fig01/isoclines.csv/height: {min: 1.62230275, max: 3.080256666, mean: 2.474016367, sd: 0.2815979645, trend: 0.07238051146}
  fig01/cycle.csv/rows: 0
  fig01/stationary.csv/rows: 0
  fig02/crest.height: 2.680086983
  fig02/first.folds: 2.0
  fig02/folds: 2.0
  fig02/max.X: 2.365456981
  fig02/max.y: 2.680086983
  fig02/min.X: 0.1599702863
  fig02/min.y: 2.443292553
  fig02/ratio: 0.25
  fig02/trough.height: 2.443292553
  fig02/isoclines.csv/rows: 450
  fig02/isoclines.csv/curve: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig02/isoclines.csv/piece: {min: 1.0, max: 3.0, mean: 2.0, sd: 0.8164965809, trend: 0.4454342984}
  fig02/isoclines.csv/stable: {min: 0.0, max: 1.0, mean: 0.6666666667, sd: 0.4714045208, trend: 0.0}
  fig02/isoclines.csv/ratio: {min: 0.045, max: 1.1, mean: 0.3570871783, sd: 0.3035731419, trend: 0.1662662258}
  fig02/isoclines.csv/height: {min: 2.354857271, max: 2.937651242, mean: 2.577003567, sd: 0.1135337099, trend: -0.01568636179}
  fig02/cycle.csv/rows: 242
  fig02/cycle.csv/t: {min: 0.0, max: 113.3977494, mean: 57.86964166, sd: 38.73459535, trend: 22.10411401}
  fig02/cycle.csv/ratio: {min: 0.05968846808, max: 0.968143163, mean: 0.4035890161, sd: 0.329473816, trend: -0.1754814733}
  fig02/cycle.csv/X: {min: 0.1599702863, max: 2.365456981, mean: 1.034513786, sd: 0.8401267253, trend: -0.4466687147}
  fig02/cycle.csv/y: {min: 2.443292553, max: 2.680086983, mean: 2.546319219, sd: 0.08108341984, trend: -0.01883841623}
  fig02/stationary.csv/rows: 1
  fig02/stationary.csv/ratio: {value: 0.25}
  fig02/stationary.csv/height: {value: 2.572772711}
  fig03/first_peak: 27.55970666
  fig03/lag: 41.13882922
  fig03/max.X: 2.365456981
  fig03/max.y: 2.680086983
  fig03/min.X: 0.1599702863
  fig03/min.y: 2.443292553
  fig03/period: 113.3977494
  fig03/series.csv/rows: 809
  fig03/series.csv/t: {min: 0.0, max: 367.7529549, mean: 180.3832294, sd: 109.6444994, trend: 63.17410824}
  fig03/series.csv/X: {min: 0.1599702863, max: 2.365456981, mean: 0.9539348124, sd: 0.8308303415, trend: -0.04698102332}
  fig03/series.csv/y: {min: 2.443292553, max: 2.680086983, mean: 2.538098842, sd: 0.08090033373, trend: 0.002212263118}
  fig04/at: 0.8443605146
  fig04/fastest: 0.6449639371
  fig04/rate: 0.2643750209
  fig04/slowest: 0.1042515708
  fig04/boundary.csv/rows: 30
  fig04/boundary.csv/amplitude: {min: 0.8443605146, max: 0.999, mean: 0.9216802573, sd: 0.05557706676, trend: 0.03289892759}
  fig04/boundary.csv/slowest: {min: 0.02603475117, max: 0.2643750209, mean: 0.1057592885, sd: 0.06843762836, trend: -0.03921393381}
  fig04/boundary.csv/fastest: {min: 0.2643750209, max: 1.599427493, mean: 0.8337098409, sd: 0.4174483677, trend: 0.2468034402}
  fig04/own.csv/rows: 1
  fig04/own.csv/amplitude: {value: 0.9}
  fig04/own.csv/rate: {value: 0.3}
  fig04/own.csv/symbol: {'#nu': 1}
  fig05/at: 0.8443605146
  fig05/falls: true
  fig05/first: 0.98572268
  fig05/last: 0.0007996800901
  fig05/curve.csv/rows: 41
  fig05/curve.csv/value: {min: 0.8, max: 0.99999999, mean: 0.9012195073, sd: 0.0711300774, trend: 0.04175376148}
  fig05/curve.csv/critical: {min: 0.0007996800901, max: 0.98572268, mean: 0.810769525, sd: 0.249989956, trend: -0.1218402896}
  fig05/curve.csv/own: {min: 0.0, max: 1.0, mean: 0.0243902439, sd: 0.1542574468, trend: 0.008536585366}
  fig05/curve.csv/amplitude: {'#a0_squared': 41}
  fig05/curve.csv/rate: {'#nu': 41}
  extra-metapopulation/master.period: 455.9854049
  extra-metapopulation/period: 460.7904455
  extra-metapopulation/populations: 20000.0
  extra-metapopulation/relaxation.period: 113.3977494
  extra-metapopulation/run.csv/rows: 2401
  extra-metapopulation/run.csv/t: {min: 0.0, max: 2400.0, mean: 1200.0, sd: 693.108938, trend: 400.3333333}
  extra-metapopulation/run.csv/populations: {min: 20000.0, max: 20000.0, mean: 20000.0, sd: 0.0, trend: 0.0}
  extra-metapopulation/run.csv/ratio: {min: 0.06894773274, max: 1.019084355, mean: 0.3141987611, sd: 0.288686744, trend: 0.006163287295}
  extra-metapopulation/run.csv/X: {min: 0.1800785218, max: 2.444170735, mean: 0.8006915183, sd: 0.7279643654, trend: 0.01098558964}
  extra-metapopulation/run.csv/y: {min: 2.179264059, max: 2.936016579, mean: 2.551462336, sd: 0.248620559, trend: -0.01633664597}
  extra-metapopulation/master.csv/rows: 2401
  extra-metapopulation/master.csv/t: {min: 0.0, max: 2400.0, mean: 1200.0, sd: 693.108938, trend: 400.3333333}
  extra-metapopulation/master.csv/ratio: {min: 0.07219762227, max: 1.010508534, mean: 0.3149678263, sd: 0.2884868694, trend: 0.007526772773}
  extra-metapopulation/master.csv/X: {min: 0.1862669034, max: 2.432212737, mean: 0.8036772666, sd: 0.7264036337, trend: 0.0157718888}
  extra-metapopulation/master.csv/y: {min: 2.192821958, max: 2.912855072, mean: 2.554569567, sd: 0.2460989187, trend: -0.01263382863}
  extra-metapopulation/cycle.csv/rows: 242
  extra-metapopulation/cycle.csv/t: {min: 0.0, max: 113.3977494, mean: 57.86964166, sd: 38.73459535, trend: 22.10411401}
  extra-metapopulation/cycle.csv/ratio: {min: 0.05968846808, max: 0.968143163, mean: 0.4035890161, sd: 0.329473816, trend: -0.1754814733}
  extra-metapopulation/cycle.csv/X: {min: 0.1599702863, max: 2.365456981, mean: 1.034513786, sd: 0.8401267253, trend: -0.4466687147}
  extra-metapopulation/cycle.csv/y: {min: 2.443292553, max: 2.680086983, mean: 2.546319219, sd: 0.08108341984, trend: -0.01883841623}
  extra-metapopulation/isoclines.csv/rows: 450
  extra-metapopulation/isoclines.csv/curve: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  extra-metapopulation/isoclines.csv/piece: {min: 1.0, max: 3.0, mean: 2.0, sd: 0.8164965809, trend: 0.4454342984}
  extra-metapopulation/isoclines.csv/stable: {min: 0.0, max: 1.0, mean: 0.6666666667, sd: 0.4714045208, trend: 0.0}
  extra-metapopulation/isoclines.csv/ratio: {min: 0.04591420621, max: 1.324809661, mean: 0.3852613953, sd: 0.3522482593, trend: 0.1888444306}
  extra-metapopulation/isoclines.csv/height: {min: 2.206679987, max: 2.915505951, mean: 2.55758509, sd: 0.1286420106, trend: -0.02810045157}
  extra-slow-predator/approaches: true
  extra-slow-predator/lag: 112.1250422  # rounding 2
  extra-slow-predator/period: 455.9857077
  extra-slow-predator/relaxation.period: 113.3977494
  extra-slow-predator/worst: 0.006900806386  # rounding 1
  extra-slow-predator/periods.csv/rows: 5
  extra-slow-predator/periods.csv/value: {min: 0.0005, max: 0.05, mean: 0.0165, sd: 0.01812732744, trend: 0.0117}
  extra-slow-predator/periods.csv/own: {min: 0.0, max: 1.0, mean: 0.2, sd: 0.4, trend: 0.0}
  extra-slow-predator/periods.csv/period: {min: 189.813457, max: 3382.128361, mean: 1112.0899, sd: 1190.703486, trend: -729.6262978}
  extra-slow-predator/periods.csv/lag: {min: 35.86166988, max: 1141.890755, mean: 345.7773094, sd: 415.2679283, trend: -251.5076099}  # rounding 2
  extra-slow-predator/periods.csv/relaxation.period: {min: 22.67954988, max: 2267.954988, mean: 605.5439819, sd: 854.1974797, trend: -500.0840749}
  extra-slow-predator/periods.csv/relaxation.lag: {min: 8.227765844, max: 822.7765844, mean: 219.681348, sd: 309.8887273, trend: -181.4222369}
  extra-slow-predator/simulated.csv/rows: 3
  extra-slow-predator/simulated.csv/value: {min: 0.002, max: 0.05, mean: 0.02066666667, sd: 0.02099735433, trend: -0.016}
  extra-slow-predator/simulated.csv/period: {min: 188.5035911, max: 1226.26327, mean: 623.9168506, sd: 439.8001801, trend: 345.9198929}
  extra-slow-predator/simulated.csv/lag: {min: 35.4, max: 370.25, mean: 171.5916667, sd: 143.6609294, trend: 111.6166667}
  extra-slow-predator/simulated.csv/error.period: {min: 0.5976601828, max: 6.73148359, mean: 3.335372442, sd: 2.547032812, trend: 2.044607802}
  extra-slow-predator/simulated.csv/error.lag: {min: 0.6046119049, max: 7.379387315, mean: 3.153080444, sd: 3.009512869, trend: 2.25825847}
  extra-density/lower: 0.1231600847
  extra-density/misplaced: 0.00658294759
  extra-density/paths: 40000.0
  extra-density/total: 1.0
  extra-density/upper: 4.676839915
  extra-density/density.csv/rows: 400
  extra-density/density.csv/size: {min: 0.124282173, max: 4.634614814, mean: 1.249218513, sd: 1.193599383, trend: 0.6303078193}
  extra-density/density.csv/density: {min: 0.02595442617, max: 20.93943744, mean: 1.09174352, sd: 2.25995832, trend: -0.8219342932}
  extra-density/density.csv/mean: {min: 0.6431931778, max: 0.6431931778, mean: 0.6431931778, sd: 0.0, trend: 0.0}
  extra-density/histogram.csv/rows: 30
  extra-density/histogram.csv/left: {min: 0.1231600847, max: 4.142886993, mean: 1.177718119, sd: 1.126225401, trend: 0.613427797}
  extra-density/histogram.csv/right: {min: 0.139033481, max: 4.676839915, mean: 1.329507447, sd: 1.271378127, trend: 0.6924889844}
  extra-density/histogram.csv/density: {min: 0.02562374001, max: 11.79032151, mean: 1.135780605, sd: 2.325934545, trend: -0.8877642638}
  extra-density/histogram.csv/exact: {min: 0.02622643971, max: 11.83699513, mean: 1.13715176, sd: 2.331287987, trend: -0.8893165389}
  extra-density/histogram.csv/paths: {min: 40000.0, max: 40000.0, mean: 40000.0, sd: 0.0, trend: 0.0}
  extra-density/joint.csv/rows: 0
  extra-ensemble/exited: 0.0
  extra-ensemble/finer.exited: 0.0
  extra-ensemble/mean.X: 0.6418305094
  extra-ensemble/overflowed: 0.0
  extra-ensemble/paths: 40000.0
  extra-ensemble/quantile.10.X: 0.1288038804
  extra-ensemble/quantile.25.X: 0.1497081223
  extra-ensemble/quantile.5.X: 0.1250000618
  extra-ensemble/quantile.50.X: 0.2407992523
  extra-ensemble/quantile.75.X: 0.6097670002
  extra-ensemble/quantile.90.X: 1.772317101
  extra-ensemble/quantile.95.X: 3.026174044
  extra-ensemble/bands.csv/rows: 202
  extra-ensemble/bands.csv/dt: {min: 0.005, max: 0.01, mean: 0.0075, sd: 0.0025, trend: -0.001256218905}
  extra-ensemble/bands.csv/quantity: {'#X': 202}
  extra-ensemble/bands.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.66190379, trend: 3.383084577}
  extra-ensemble/bands.csv/q5: {min: 0.1248362777, max: 1.0, mean: 0.1553978596, sd: 0.107152432, trend: -0.01374995531}
  extra-ensemble/bands.csv/q10: {min: 0.1282957869, max: 1.0, mean: 0.1579270036, sd: 0.1064526607, trend: -0.01336173905}
  extra-ensemble/bands.csv/q25: {min: 0.1488960771, max: 1.0, mean: 0.1757272636, sd: 0.102052925, trend: -0.01199574657}
  extra-ensemble/bands.csv/q50: {min: 0.2386335353, max: 1.0, mean: 0.2783000688, sd: 0.1096545121, trend: -0.0167569341}
  extra-ensemble/bands.csv/q75: {min: 0.5940662688, max: 2.051910423, mean: 0.7813615267, sd: 0.3431535752, trend: -0.06713006866}
  extra-ensemble/bands.csv/q90: {min: 1.0, max: 3.667281513, mean: 2.048359422, sd: 0.5364016647, trend: -0.04849347118}
  extra-ensemble/bands.csv/q95: {min: 1.0, max: 4.295384714, mean: 3.057070691, sd: 0.7083544812, trend: 0.07529823659}
  extra-ensemble/bands.csv/mean: {min: 0.6381419896, max: 1.0, mean: 0.707055651, sd: 0.07165209775, trend: -0.017938196}
  extra-ensemble/bands.csv/error: {min: 0.0, max: 0.005556977598, mean: 0.004684980994, sd: 0.0009182631062, trend: 9.574099773e-05}
  extra-ensemble/exits.csv/rows: 202
  extra-ensemble/exits.csv/dt: {min: 0.005, max: 0.01, mean: 0.0075, sd: 0.0025, trend: -0.001256218905}
  extra-ensemble/exits.csv/t: {min: 0.0, max: 40.0, mean: 20.0, sd: 11.66190379, trend: 3.383084577}
  extra-ensemble/exits.csv/exited: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/error: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/paths: {min: 40000.0, max: 40000.0, mean: 40000.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/path.csv/rows: 0
  extra-ensemble/equilibria.csv/rows: 0
