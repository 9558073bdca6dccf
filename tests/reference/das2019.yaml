# Frozen by noisyprey. The target `freeze` writes this file, and `verify` compares a run with it.
# A number may move by `absolute` plus `relative` times its size, or the largest value in its column.
# Where rounding is amplified, `rounding` says why and what is compared instead, and the entries are marked.
format: 1
tolerance:
  relative: 1.0e-06
  absolute: 1.0e-09
  rounding:
  - entries:
    - fig04/spread
    - fig04/distance
    - fig05/spread
    - fig05/distance
    - fig12/spread
    - fig12/distance
    why: These are small differences along or between orbits, so the integrator's choice of steps shows in them.
    within: 1.0e-06
  - entries:
    - fig06/grid_error
    - fig06/distance
    - fig06/refinement.csv/change
    - fig07/grid_error
    - fig07/distance
    - fig07/refinement.csv/change
    - fig08/grid_error
    - fig08/distance
    - fig08/refinement.csv/change
    why: These are small differences between solutions, so the integrator's choice of steps shows in them.
    within: 1.0e-06
  - entries:
    - fig09/spread
    - fig09/distance
    - fig10/spread
    - fig10/distance
    - fig11/spread
    - fig11/distance
    why: These are small differences along or between orbits, so the integrator's choice of steps shows in them.
    within: 1.0e-06
  - entries:
    - fig09/power
    - fig10/power
    - fig11/power
    why: Near a cycle it is fitted to a small change of half-width.
    within: 1.0e-06
  - entries:
    - fig09/cycle.csv
    - fig10/cycle.csv
    - fig11/cycle.csv
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
  - entries:
    - fig09/cycle.min.*
    - fig09/cycle.max.*
    - fig10/cycle.min.*
    - fig10/cycle.max.*
    - fig11/cycle.min.*
    - fig11/cycle.max.*
    why: Adaptive steps place the cycle's points; its period and its extremes are compared.
    relative: 0.0001
  - entries:
    - extra-orbit-diagram/branch.csv
    why: Adaptive steps place the rows; the threshold is compared.
  - entries:
    - extra-fig03-corrected
    - extra-chaos
    - measurements/edge-exponent-error
    why: The orbits are chaotic. Only whether there is a positive exponent is compared.
  - entries:
    - extra-fig03-corrected/chaotic
    - extra-chaos/chaotic
    why: It holds by a wide margin.
    within: 0.0
  - entries:
    - measurements/edge-exponent
    why: A mean along a chaotic orbit.
    within: 0.0001
  - entries:
    - measurements/edge-trough
    why: The deepest of a few troughs of a chaotic orbit.
    within: 5.0
  - entries:
    - claims/chaos-exponent
    why: A mean along a chaotic orbit.
    within: 0.002
  - entries:
    - measurements/chaos-trough
    why: The deepest trough of a chaotic orbit.
    within: 0.05
  - entries:
    - measurements/extinction
    why: Just beyond it an orbit is chaotic for a while first.
    within: 2.0e-11
  - entries:
    - claims/example8-passage
    why: The run chooses its own step and paths, and rounding may tip a choice.
    within: 0.0015
  - entries:
    - extra-spectrum
    why: The run chooses its own step and length, and rounding may tip a choice. The peaks and areas are compared.
  - entries:
    - extra-spectrum/peak.*
    - extra-spectrum/area.*
    why: Over four standard errors.
    relative: 0.04
  - entries:
    - extra-spectrum/linear.peak.*
    why: It is exact.
    within: 0.0
entries:
  inputs/stable: {alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/critical: {alpha: 1.2105, beta: 0.21, gamma: 1.1}
  inputs/critical-early: {alpha: 1.2105, beta: 0.21, gamma: 1.1}
  inputs/beyond: {alpha: 1.2223, beta: 0.21, gamma: 1.1}
  inputs/large-curve: {alpha: 1.216, beta: 0.21, gamma: 1.1}
  inputs/prey-shifted: {alpha: 1.2201, beta: 0.211, gamma: 1.1}
  inputs/predator-shifted: {alpha: 1.2201, beta: 0.211, gamma: 1.1}
  inputs/last-survivor: {alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/sweep: {alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/on-curve: {alpha: 1.214, beta: 0.21, gamma: 1.1}
  inputs/edge: {alpha: 1.216469764, beta: 0.21, gamma: 1.1}
  inputs/over-the-edge: {alpha: 1.2164697642, beta: 0.21, gamma: 1.1}
  inputs/high-turnover: {alpha: 3.64, beta: 2.5, gamma: 3.3}
  inputs/high-turnover-in-logs: {alpha: 3.64, beta: 2.5, gamma: 3.3}
  inputs/interior: {alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/in-VU: {alpha: 1.2, beta: 0.21, gamma: 1.1}
  inputs/in-VS: {alpha: 2.5, beta: 1.0, gamma: 1.5}
  inputs/axial: {alpha: 1.14, gamma: 1.1, k: 1.0, s: 0.5}
  inputs/origin: {alpha: 1.2223, beta: 0.21, gamma: 1.1}
  inputs/origin-aimed: {beta: 0.5, gamma: 1.1, s: 0.5}
  inputs/origin-said-stable: {alpha: 5.0, beta: 0.21, gamma: 1.1}
  inputs/origin-on-bound: {alpha: 4.0, beta: 1.6, gamma: 1.6}
  inputs/origin-escaped: {alpha: 7.0, beta: 0.21, gamma: 1.1}
  inputs/example4: {alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/example5: {alpha: 1.2105, beta: 1.21, gamma: 1.2}
  inputs/example6: {alpha: 2.2223, beta: 2.21, gamma: 2.2}
  inputs/two-fates: {alpha: 1.212, beta: 0.21, gamma: 1.1}
  inputs/high-turnover-flow: {alpha: 3.64, beta: 2.5, gamma: 3.3}
  inputs/example1: {D1: 1.0e-05, D2: 2.0e-05, alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/example2: {D1: 0.001, D2: 0.002, alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/example3: {D1: 1.0, D2: 2.0, alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/fast-predator: {D1: 1.0, D2: 20.0, alpha: 1.14, beta: 0.21, gamma: 1.1}
  inputs/growing-wave: {D1: 1.0, D2: 20.0, alpha: 1.14, beta: 0.21, gamma: 1.1, p: 0.2}
  inputs/unstable-wave: {D1: 1.0, D2: 2.0, alpha: 1.2223, beta: 0.21, gamma: 1.1}
  inputs/example8: {alpha: 1.14, alpha11: 1.0, alpha22: 1.0, beta: 0.21, gamma: 1.1}
  inputs/example9: {alpha: 1.14, alpha11: 5.0, alpha22: 30.0, beta: 0.21, gamma: 1.1}
  inputs/example10: {alpha: 1.14, alpha11: 5.0, alpha22: 60.0, beta: 0.21, gamma: 1.1}
  inputs/predator-noise: {alpha: 1.14, alpha11: 0.0, alpha22: 1.0, beta: 0.21, gamma: 1.1}
  inputs/as-printed: {alpha: 1.14, alpha11: 5.0, beta: 0.21, gamma: 1.1}
  inputs/exit8: {alpha: 1.14, alpha11: 1.0, alpha22: 1.0, beta: 0.21, gamma: 1.1}
  inputs/exit9: {alpha: 1.14, alpha11: 5.0, alpha22: 30.0, beta: 0.21, gamma: 1.1}
  inputs/exit10: {alpha: 1.14, alpha11: 5.0, alpha22: 60.0, beta: 0.21, gamma: 1.1}
  inputs/exit8-far: {alpha: 1.14, alpha11: 1.0, alpha22: 1.0, beta: 0.21, gamma: 1.1}
  inputs/weak8: {alpha: 1.14, alpha11: 0.001, alpha22: 0.001, beta: 0.21, gamma: 1.1}
  inputs/weak9: {alpha: 1.14, alpha11: 0.001, alpha22: 0.006, beta: 0.21, gamma: 1.1}
  claims/feasible: {computed: true, printed: 'true', verdict: reproduced}
  claims/fixed-point: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin-polynomial: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin-stable: {computed: 0.06887791632, printed: '0', verdict: discrepancy}
  claims/origin-stable-mended: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin-flip-bound: {computed: 2.0, printed: '0', verdict: discrepancy}
  claims/origin-unstable: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin-saddle: {computed: true, printed: 'true', verdict: reproduced}
  claims/origin-attracts: {computed: false, printed: 'true', verdict: discrepancy}
  claims/origin-repels: {computed: false, printed: 'true', verdict: discrepancy}
  claims/origin-repels-linearised: {computed: true, printed: 'true', verdict: reproduced}
  claims/axial-jacobian: {computed: true, printed: 'true', verdict: reproduced}
  claims/axial-stable: {computed: true, printed: 'true', verdict: reproduced}
  claims/axial-saddle: {computed: true, printed: 'true', verdict: reproduced}
  claims/interior-jacobian: {computed: true, printed: 'true', verdict: reproduced}
  claims/interior-trace: {computed: true, printed: 'true', verdict: reproduced}
  claims/interior-determinant: {computed: 0.1125519944, printed: '0', verdict: discrepancy}
  claims/interior-determinant-mended: {computed: true, printed: 'true', verdict: reproduced}
  claims/flip-condition: {computed: true, printed: 'true', verdict: reproduced}
  claims/region-stable: {computed: 0.05409255339, printed: '0', verdict: discrepancy}
  claims/region-stable-mended: {computed: true, printed: 'true', verdict: reproduced}
  claims/region-unstable: {computed: 0.004360415703, printed: '0', verdict: discrepancy}
  claims/low-consumption: {computed: true, printed: 'true', verdict: reproduced}
  claims/high-consumption: {computed: false, printed: 'true', verdict: discrepancy}
  claims/no-saddle: {computed: true, printed: 'true', verdict: reproduced}
  claims/diffusion-linearised: {computed: 0.7200909091, printed: '0', verdict: discrepancy}
  claims/turing-condition: {computed: none, printed: 'true', verdict: untestable}
  claims/theorem1: {computed: 0.02848420698, printed: '0', verdict: discrepancy}
  claims/theorem2-stays-stable: {computed: 0.0311492818, printed: '0', verdict: discrepancy}
  claims/theorem2-stabilises: {computed: 0.003921309917, printed: '0', verdict: discrepancy}
  claims/noise-linearised: {computed: 3.606399943, printed: '1', verdict: discrepancy}
  claims/quasi-cycles: {computed: 0.1066267328, printed: '0.1066', verdict: reproduced}
  claims/spectrum-amplitude: {computed: 5.0, printed: '1', verdict: discrepancy}
  claims/prey-variance: {computed: 0.915702481, printed: '0', verdict: discrepancy}
  claims/predator-variance: {computed: 12.13852269, printed: '0', verdict: discrepancy}
  claims/example-in-region: {computed: true, printed: 'true', verdict: reproduced}
  claims/prey: {computed: 0.07763636364, printed: '0.0776', verdict: reproduced}
  claims/predator: {computed: 0.329030303, printed: '0.3290', verdict: reproduced}
  claims/complex: {computed: true, printed: 'true', verdict: reproduced}
  claims/modulus: {computed: 0.970429427, printed: '0.9704', verdict: reproduced}
  claims/basin: {computed: true, printed: 'true', verdict: reproduced}
  claims/modulus-critical: {computed: 0.9999860204, printed: '1.0000', verdict: reproduced}
  claims/bifurcation: {computed: true, printed: 'true', verdict: reproduced}
  claims/past-threshold: {computed: 3.384542583e-05, printed: '0', verdict: discrepancy}
  claims/modulus-beyond: {computed: 1.004848151, printed: '1.0048', verdict: reproduced}
  claims/prey-beyond: {computed: 0.01104818182, printed: '0.0776', verdict: discrepancy}
  claims/predator-beyond: {computed: 0.04682324675, printed: '0.3290', verdict: discrepancy}
  claims/closed-curve: {computed: -0.2514141034, printed: '0', verdict: discrepancy}
  claims/extinction-bracketed: {computed: true, printed: 'true', verdict: reproduced}
  claims/chaotic: {computed: true, printed: 'true', verdict: reproduced}
  claims/chaos-exponent: {computed: 0.0302223612, printed: '0.030', verdict: reproduced}  # rounding 12
  claims/exponent-negative: {computed: true, printed: 'true', verdict: reproduced}
  claims/chaos: {computed: false, printed: 'true', verdict: untestable}
  claims/chaos-at-the-edge: {computed: true, printed: 'true', verdict: reproduced}
  claims/prey-shift-grows: {computed: true, printed: 'true', verdict: reproduced}
  claims/predator-shift-grows: {computed: true, printed: 'true', verdict: reproduced}
  claims/unpredictable: {computed: -0.2485894487, printed: '0', verdict: discrepancy}
  claims/example4-steady: {computed: true, printed: 'true', verdict: reproduced}
  claims/example5-steady: {computed: true, printed: 'true', verdict: reproduced}
  claims/example6-steady: {computed: true, printed: 'true', verdict: reproduced}
  claims/example7-damped: {computed: true, printed: 'true', verdict: reproduced}
  claims/flow-regular: {computed: true, printed: 'true', verdict: reproduced}
  claims/flow-one-fate: {computed: 0.08440031457, printed: '0', verdict: discrepancy}
  claims/flow-differs: {computed: none, printed: 'true', verdict: untestable}
  claims/steady1: {computed: true, printed: 'true', verdict: reproduced}
  claims/steady2: {computed: true, printed: 'true', verdict: reproduced}
  claims/steady3: {computed: true, printed: 'true', verdict: reproduced}
  claims/settling-order: {computed: none, printed: 'true', verdict: untestable}
  claims/example8-steady: {computed: 0.7184, printed: '0', verdict: discrepancy}
  claims/example8-steady-weak: {computed: true, printed: 'true', verdict: reproduced}
  claims/example9-steady: {computed: 0.5729166667, printed: '0', verdict: discrepancy}
  claims/example10-steady: {computed: 0.6216666667, printed: '0', verdict: discrepancy}
  claims/louder-noise: {computed: true, printed: 'true', verdict: reproduced}
  claims/example8-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/example8-converged: {computed: true, printed: 'true', verdict: reproduced}
  claims/example8-passage: {computed: 0.01333830756, printed: '0.013', verdict: reproduced}  # rounding 15
  claims/example9-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/example9-converged: {computed: true, printed: 'true', verdict: reproduced}
  claims/example10-typical: {computed: true, printed: 'true', verdict: reproduced}
  claims/example10-converged: {computed: true, printed: 'true', verdict: reproduced}
  measurements/interior-samples: 424.0
  measurements/low-consumption-samples: 297.0
  measurements/axial-stable-samples: 93.0
  measurements/axial-saddle-samples: 103.0
  measurements/origin-unstable-samples: 104.0
  measurements/origin-unstable-aimed: 44.0
  measurements/origin-saddle-samples: 193.0
  measurements/VS-wrong: 0.0275
  measurements/VU-wrong: 0.3333333333
  measurements/origin-stable-wrong: 0.3665158371
  measurements/threshold: 1.210533845
  measurements/threshold-l1: -0.02721209845
  measurements/threshold-by-15: 1.081301272
  measurements/threshold-by-D: 1.173572325
  measurements/ring-shrinks: 0.524001036
  measurements/extinction: 1.216469764  # rounding 14
  measurements/extinction-steps: 719.0
  measurements/trough: -22.08211525
  measurements/curve-exponent: 2.25379953e-07
  measurements/curve-exponent-error: 2.02023859e-06
  measurements/edge-exponent: 0.0005482040102  # rounding 10
  measurements/edge-exponent-error: 9.666307769e-06  # rounding 8
  measurements/edge-trough: -165.1902299  # rounding 11
  measurements/chaos-trough: -5.376526788  # rounding 13
  measurements/short-exponent: 0.01645440713
  measurements/flow-threshold: 1.214160734
  measurements/flow-xx: 0.09845123967
  measurements/flow-xy: -0.04154876033
  measurements/flow-yy: -0.1699090909
  measurements/turing-ratio: 8.546922422
  measurements/settled1: 134.0
  measurements/settled2: 107.0
  measurements/settled3: 107.0
  measurements/slowest-rate: -0.03572892562
  measurements/turing-alpha: 1.211351296
  measurements/variance-by-28: 6.44028103
  measurements/variance-x: 23.22622914
  measurements/variance-y: 287.1893187
  measurements/quasi-period: 58.9269233
  measurements/peak-by-28: 0.0
  measurements/exit-time8-brownian: 0.01324888531
  measurements/exit-time8: 0.013615
  measurements/exit-time8-error: 0.0003275
  measurements/exit-time8-far: 1.691
  measurements/exit-time9: 0.0001541875
  measurements/exit-time9-error: 2.875e-06
  measurements/exit-time10: 6.134375e-05
  measurements/exit-time10-error: 2.0e-06
  fig01/a.equilibrium.x: 0.07763636364
  fig01/a.equilibrium.y: 0.329030303
  fig01/a.extinct: 0.0
  fig01/a.final.x: 0.07763636364
  fig01/a.final.y: 0.329030303
  fig01/a.max.x: 0.07763636364
  fig01/a.max.y: 0.329030303
  fig01/a.min.x: 0.07763636364
  fig01/a.min.y: 0.329030303
  fig01/a.modulus: 0.970429427
  fig01/b.equilibrium.x: 0.02059545455
  fig01/b.equilibrium.y: 0.08728549784
  fig01/b.extinct: 0.0
  fig01/b.final.x: 0.008966368823
  fig01/b.final.y: 0.03252040585
  fig01/b.max.x: 0.05273905864
  fig01/b.max.y: 0.2084474201
  fig01/b.min.x: 0.005642894869
  fig01/b.min.y: 0.02476341343
  fig01/b.modulus: 0.9999860204
  fig01/orbits.csv/rows: 6668
  fig01/orbits.csv/panel: {'#a': 3334, '#b': 3334}
  fig01/orbits.csv/orbit: {min: 1.0, max: 7.0, mean: 2.650269946, sd: 2.104228807, trend: 0.5442318166}
  fig01/orbits.csv/t: {min: 0.0, max: 6000.0, mean: 2445.638872, sd: 2566.992059, trend: -423.7748919}
  fig01/orbits.csv/x: {min: 0.001031793402, max: 0.1032015581, mean: 0.04941255965, sd: 0.03219393829, trend: -0.01402136014}
  fig01/orbits.csv/y: {min: 0.004578076599, max: 0.38, mean: 0.2095323218, sd: 0.134571595, trend: -0.05934383758}
  fig01/fates.csv/rows: 14
  fig01/fates.csv/panel: {'#a': 7, '#b': 7}
  fig01/fates.csv/orbit: {min: 1.0, max: 7.0, mean: 4.0, sd: 2.0, trend: 0.6153846154}
  fig01/fates.csv/extinct: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig01/equilibria.csv/rows: 2
  fig01/equilibria.csv/panel: {'#a': 1, '#b': 1}
  fig01/equilibria.csv/growth_rate: {min: -0.03001659724, max: -1.397974089e-05, mean: -0.01501528849, sd: 0.01500130875, trend: 0.01500130875}
  fig01/equilibria.csv/x: {min: 0.02059545455, max: 0.07763636364, mean: 0.04911590909, sd: 0.02852045455, trend: -0.02852045455}
  fig01/equilibria.csv/y: {min: 0.08728549784, max: 0.329030303, mean: 0.2081579004, sd: 0.1208724026, trend: -0.1208724026}
  fig01/parameters.csv/rows: 2
  fig01/parameters.csv/panel: {'#a': 1, '#b': 1}
  fig01/parameters.csv/name: {'#alpha': 2}
  fig01/parameters.csv/value: {min: 1.14, max: 1.2105, mean: 1.17525, sd: 0.03525, trend: 0.03525}
  fig02/a.equilibrium.x: 0.01104818182
  fig02/a.equilibrium.y: 0.04682324675
  fig02/a.extinct: 1.0
  fig02/a.final.x: 9.931348187e-202
  fig02/a.final.y: 3.989872679e-189
  fig02/a.max.x: 3.899049087e-147
  fig02/a.max.y: 6.129335123e-138
  fig02/a.min.x: 9.931348187e-202
  fig02/a.min.y: 3.989872679e-189
  fig02/a.modulus: 1.004848151
  fig02/orbits.csv/rows: 7514
  fig02/orbits.csv/panel: {'#a': 7514}
  fig02/orbits.csv/orbit: {min: 1.0, max: 7.0, mean: 3.800372638, sd: 2.0719221, trend: 1.182321577}
  fig02/orbits.csv/t: {min: 0.0, max: 2000.0, mean: 584.5421879, sd: 422.0075134, trend: -34.09021825}
  fig02/orbits.csv/x: {min: 2.958350575e-208, max: 0.8231469719, mean: 0.001712648217, sd: 0.02278421066, trend: 0.0005018020161}
  fig02/orbits.csv/y: {min: 6.27161116e-195, max: 1.069705415, mean: 0.006852271571, sd: 0.04847758219, trend: 0.0007698400607}
  fig02/fates.csv/rows: 7
  fig02/fates.csv/panel: {'#a': 7}
  fig02/fates.csv/orbit: {min: 1.0, max: 7.0, mean: 4.0, sd: 2.0, trend: 1.333333333}
  fig02/fates.csv/extinct: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig02/equilibria.csv/rows: 1
  fig02/equilibria.csv/panel: {'#a': 1}
  fig02/equilibria.csv/growth_rate: {value: 0.004836436462}
  fig02/equilibria.csv/x: {value: 0.01104818182}
  fig02/equilibria.csv/y: {value: 0.04682324675}
  fig02/parameters.csv/rows: 0
  extra-fig02-corrected/a.equilibrium.x: 0.01614545455
  extra-fig02-corrected/a.equilibrium.y: 0.06842597403
  extra-fig02-corrected/a.extinct: 0.0
  extra-fig02-corrected/a.final.x: 9.660582989e-10
  extra-fig02-corrected/a.final.y: 1.502820442e-08
  extra-fig02-corrected/a.max.x: 0.9274557321
  extra-fig02-corrected/a.max.y: 1.079813972
  extra-fig02-corrected/a.min.x: 8.277224699e-23
  extra-fig02-corrected/a.min.y: 3.64185493e-22
  extra-fig02-corrected/a.modulus: 1.002255202
  extra-fig02-corrected/orbits.csv/rows: 7502
  extra-fig02-corrected/orbits.csv/panel: {'#a': 7502}
  extra-fig02-corrected/orbits.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  extra-fig02-corrected/orbits.csv/t: {min: 0.0, max: 20000.0, mean: 12082.6113, sd: 7761.932171, trend: 4028.610968}
  extra-fig02-corrected/orbits.csv/x: {min: 8.277224699e-23, max: 0.9274557321, mean: 0.01694598399, sd: 0.09623790075, trend: 0.0003969401966}
  extra-fig02-corrected/orbits.csv/y: {min: 3.64185493e-22, max: 1.079813972, mean: 0.0312666562, sd: 0.1380577433, trend: -0.002253338463}
  extra-fig02-corrected/fates.csv/rows: 1
  extra-fig02-corrected/fates.csv/panel: {'#a': 1}
  extra-fig02-corrected/fates.csv/orbit: {value: 1.0}
  extra-fig02-corrected/fates.csv/extinct: {value: 0.0}
  extra-fig02-corrected/equilibria.csv/rows: 1
  extra-fig02-corrected/equilibria.csv/panel: {'#a': 1}
  extra-fig02-corrected/equilibria.csv/growth_rate: {value: 0.002252663333}
  extra-fig02-corrected/equilibria.csv/x: {value: 0.01614545455}
  extra-fig02-corrected/equilibria.csv/y: {value: 0.06842597403}
  extra-fig02-corrected/parameters.csv/rows: 0
  fig03/chaotic: false
  fig03/extinct_from: 1.2166
  fig03/first_zero: 1.2106
  fig03/largest: 0.000144999616
  fig03/largest.at: 1.2164
  fig03/largest.error: 0.00116433954
  fig03/short.largest: 0.01645440713
  fig03/short.positive: 0.5918367347
  fig03/exponents.csv/rows: 87
  fig03/exponents.csv/value: {min: 1.1, max: 1.2164, mean: 1.18263908, sd: 0.03696932048, trend: 0.01987586207}
  fig03/exponents.csv/exponent: {min: -0.047880251, max: 0.000144999616, mean: -0.01232687506, sd: 0.01550478471, trend: 0.008169198147}
  fig03/exponents.csv/error: {min: 1.085331099e-05, max: 0.00116433954, mean: 0.0001134212929, sd: 0.0001832782997, trend: 7.414190975e-05}
  fig03/exponents.csv/horizon: {min: 200000.0, max: 200000.0, mean: 200000.0, sd: 0.0, trend: 0.0}
  fig03/short.csv/rows: 98
  fig03/short.csv/value: {min: 1.1, max: 1.225, mean: 1.186688776, sd: 0.03665757956, trend: 0.01929207869}
  fig03/short.csv/exponent: {min: -0.04923615081, max: 0.01645440713, mean: -0.006478542119, sd: 0.01800437249, trend: 0.009383388335}
  fig03/fates.csv/rows: 98
  fig03/fates.csv/value: {min: 1.1, max: 1.225, mean: 1.186688776, sd: 0.03665757956, trend: 0.01929207869}
  fig03/fates.csv/fate: {'#extinct': 11, '#persists': 87}
  fig03/fates.csv/chaotic: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig03-corrected/chaotic: true  # rounding 9
  extra-fig03-corrected/first_positive: 1.216469763  # rounding 8
  extra-fig03-corrected/first_zero: 1.216469762  # rounding 8
  extra-fig03-corrected/largest: 0.0008212222877  # rounding 8
  extra-fig03-corrected/largest.at: 1.216469764  # rounding 8
  extra-fig03-corrected/largest.error: 4.264789499e-05  # rounding 8
  extra-fig03-corrected/exponents.csv/rows: 43  # rounding 8
  extra-fig03-corrected/exponents.csv/value: {min: 1.216469762, max: 1.216469764, mean: 1.216469763, sd: 6.203995797e-10, trend: 3.66157399e-10}  # rounding 8
  extra-fig03-corrected/exponents.csv/exponent: {min: -0.0007827835347, max: 0.0008212222877, mean: -6.704114869e-05, sd: 0.0003371153065, trend: 7.279225567e-05}  # rounding 8
  extra-fig03-corrected/exponents.csv/error: {min: 1.210971145e-05, max: 5.884530215e-05, mean: 3.194667069e-05, sd: 1.296844505e-05, trend: 1.912473286e-06}  # rounding 8
  extra-fig03-corrected/exponents.csv/horizon: {min: 200000.0, max: 200000.0, mean: 200000.0, sd: 0.0, trend: 0.0}  # rounding 8
  extra-fig03-corrected/short.csv/rows: 0  # rounding 8
  extra-fig03-corrected/fates.csv/rows: 43  # rounding 8
  extra-fig03-corrected/fates.csv/value: {min: 1.216469762, max: 1.216469764, mean: 1.216469763, sd: 6.203995797e-10, trend: 3.66157399e-10}  # rounding 8
  extra-fig03-corrected/fates.csv/fate: {'#persists': 43}  # rounding 8
  extra-fig03-corrected/fates.csv/chaotic: {min: 0.0, max: 1.0, mean: 0.2857142857, sd: 0.4517539515, trend: 0.2210884354, nonfinite: 15}  # rounding 8
  extra-chaos/chaotic: true  # rounding 9
  extra-chaos/first_positive: 3.6354  # rounding 8
  extra-chaos/first_zero: 3.578225  # rounding 8
  extra-chaos/largest: 0.03910953818  # rounding 8
  extra-chaos/largest.at: 3.6408  # rounding 8
  extra-chaos/largest.error: 0.001368538448  # rounding 8
  extra-chaos/exponents.csv/rows: 78  # rounding 8
  extra-chaos/exponents.csv/value: {min: 3.56, max: 3.641, mean: 3.617764744, sd: 0.02519300162, trend: 0.01346873959}  # rounding 8
  extra-chaos/exponents.csv/exponent: {min: -0.03034045825, max: 0.03910953818, mean: 0.00172124848, sd: 0.01531820201, trend: 0.003831759022}  # rounding 8
  extra-chaos/exponents.csv/error: {min: 0.0001282327077, max: 0.004380448259, mean: 0.00107791647, sd: 0.0006308391661, trend: 0.0002708019112}  # rounding 8
  extra-chaos/exponents.csv/horizon: {min: 20000.0, max: 20000.0, mean: 20000.0, sd: 0.0, trend: 0.0}  # rounding 8
  extra-chaos/short.csv/rows: 0  # rounding 8
  extra-chaos/fates.csv/rows: 78  # rounding 8
  extra-chaos/fates.csv/value: {min: 3.56, max: 3.641, mean: 3.617764744, sd: 0.02519300162, trend: 0.01346873959}  # rounding 8
  extra-chaos/fates.csv/fate: {'#persists': 78}  # rounding 8
  extra-chaos/fates.csv/chaotic: {min: 0.0, max: 1.0, mean: 0.2597402597, sd: 0.4384920264, trend: 0.1905886321, nonfinite: 1}  # rounding 8
  fig04/distance: 0.05872187807  # rounding 1
  fig04/equilibrium.x: 0.01393736364
  fig04/equilibrium.y: 0.05872187807
  fig04/final.x: 5.005739421e-25
  fig04/final.y: 1.72362041e-23
  fig04/max.x: 0.0001110242854
  fig04/max.y: 0.001503135801
  fig04/min.x: 5.005739421e-25
  fig04/min.y: 1.72362041e-23
  fig04/spread: 4.166016458e-22  # rounding 1
  fig04/orbits.csv/rows: 2202
  fig04/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2501135847}
  fig04/orbits.csv/t: {min: 0.0, max: 1100.0, mean: 550.0, sd: 317.8311921, trend: 91.79160987}
  fig04/orbits.csv/x: {min: 5.005739421e-25, max: 0.3023562844, mean: 0.01134285493, sd: 0.02626107498, trend: -0.0008430260244}
  fig04/orbits.csv/y: {min: 1.72362041e-23, max: 0.7701158937, mean: 0.04541497753, sd: 0.08717367313, trend: -0.004153698442}
  fig04/equilibria.csv/rows: 1
  fig04/equilibria.csv/growth_rate: {value: 0.003516456858}
  fig04/equilibria.csv/x: {value: 0.01393736364}
  fig04/equilibria.csv/y: {value: 0.05872187807}
  fig04/extinctions.csv/rows: 4
  fig04/extinctions.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.3333333333}
  fig04/extinctions.csv/of: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.1666666667}
  fig04/extinctions.csv/t: {min: 954.0, max: 990.0, mean: 972.0, sd: 13.41640786, trend: 10.0}
  fig05/distance: 0.05872187807  # rounding 1
  fig05/equilibrium.x: 0.01393736364
  fig05/equilibrium.y: 0.05872187807
  fig05/final.x: 5.005739421e-25
  fig05/final.y: 1.72362041e-23
  fig05/max.x: 0.0001110242854
  fig05/max.y: 0.001503135801
  fig05/min.x: 5.005739421e-25
  fig05/min.y: 1.72362041e-23
  fig05/spread: 5.661591927e-24  # rounding 1
  fig05/orbits.csv/rows: 2202
  fig05/orbits.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.2501135847}
  fig05/orbits.csv/t: {min: 0.0, max: 1100.0, mean: 550.0, sd: 317.8311921, trend: 91.79160987}
  fig05/orbits.csv/x: {min: 5.005739421e-25, max: 0.278899615, mean: 0.01117529369, sd: 0.02556194293, trend: -0.0009633704147}
  fig05/orbits.csv/y: {min: 1.72362041e-23, max: 0.7344695413, mean: 0.0448701613, sd: 0.08583537177, trend: -0.004530304074}
  fig05/equilibria.csv/rows: 1
  fig05/equilibria.csv/growth_rate: {value: 0.003516456858}
  fig05/equilibria.csv/x: {value: 0.01393736364}
  fig05/equilibria.csv/y: {value: 0.05872187807}
  fig05/extinctions.csv/rows: 4
  fig05/extinctions.csv/orbit: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.3333333333}
  fig05/extinctions.csv/of: {min: 1.0, max: 2.0, mean: 1.5, sd: 0.5, trend: 0.1666666667}
  fig05/extinctions.csv/t: {min: 954.0, max: 973.0, mean: 963.5, sd: 6.946221995, trend: 4.333333333}
  fig06/cells: 128.0
  fig06/distance: 0.001382142944  # rounding 2
  fig06/final.max.x: 0.0777069795
  fig06/final.max.y: 0.3293475342
  fig06/final.mean.x: 0.07757640012
  fig06/final.mean.y: 0.3284864564
  fig06/final.min.x: 0.07744900439
  fig06/final.min.y: 0.3276481601
  fig06/grid_error: 2.217395628e-05  # rounding 2
  fig06/max.x: 0.2616560756
  fig06/max.y: 0.737964418
  fig06/min.x: 0.05106951169
  fig06/min.y: 0.23
  fig06/mixed: 132.0
  fig06/settled: 134.0
  fig06/field.csv/rows: 5313
  fig06/field.csv/t: {min: 0.0, max: 160.0, mean: 80.0, sd: 46.47580015, trend: 26.8373494}
  fig06/field.csv/position: {min: 0.0, max: 1.0, mean: 0.5, sd: 0.2975595179, trend: 0.001066767068}
  fig06/field.csv/x: {min: 0.05106951169, max: 0.2616560756, mean: 0.08072009149, sd: 0.02121672751, trend: -0.00312849691}
  fig06/field.csv/y: {min: 0.23, max: 0.737964418, mean: 0.3399105393, sd: 0.06298145866, trend: -0.01040933906}
  fig06/refinement.csv/rows: 2
  fig06/refinement.csv/cells: {min: 64.0, max: 128.0, mean: 96.0, sd: 32.0, trend: 32.0}
  fig06/refinement.csv/change: {min: 2.217395628e-05, max: 8.793429016e-05, mean: 5.505412322e-05, sd: 3.288016694e-05, trend: -3.288016694e-05}  # rounding 2
  fig06/equilibrium.csv/rows: 1
  fig06/equilibrium.csv/x: {value: 0.07763636364}
  fig06/equilibrium.csv/y: {value: 0.329030303}
  fig06/profiles.csv/rows: 0
  fig07/cells: 128.0
  fig07/distance: 0.000635917608  # rounding 2
  fig07/final.max.x: 0.077577154
  fig07/final.max.y: 0.3284222878
  fig07/final.mean.x: 0.07757027535
  fig07/final.mean.y: 0.3284082977
  fig07/final.min.x: 0.07756342699
  fig07/final.min.y: 0.3283943854
  fig07/grid_error: 0.0001447488398  # rounding 2
  fig07/max.x: 0.2513654197
  fig07/max.y: 0.6793378197
  fig07/min.x: 0.05988213561
  fig07/min.y: 0.23
  fig07/mixed: 82.0
  fig07/settled: 107.0
  fig07/field.csv/rows: 5313
  fig07/field.csv/t: {min: 0.0, max: 160.0, mean: 80.0, sd: 46.47580015, trend: 26.8373494}
  fig07/field.csv/position: {min: 0.0, max: 1.0, mean: 0.5, sd: 0.2975595179, trend: 0.001066767068}
  fig07/field.csv/x: {min: 0.05988213561, max: 0.2513654197, mean: 0.08084794603, sd: 0.02021543051, trend: -0.003267459232}
  fig07/field.csv/y: {min: 0.23, max: 0.6793378197, mean: 0.3404758862, sd: 0.05529789447, trend: -0.01095394467}
  fig07/refinement.csv/rows: 2
  fig07/refinement.csv/cells: {min: 64.0, max: 128.0, mean: 96.0, sd: 32.0, trend: 32.0}
  fig07/refinement.csv/change: {min: 0.0001447488398, max: 0.0005782072545, mean: 0.0003614780471, sd: 0.0002167292074, trend: -0.0002167292074}  # rounding 2
  fig07/equilibrium.csv/rows: 1
  fig07/equilibrium.csv/x: {value: 0.07763636364}
  fig07/equilibrium.csv/y: {value: 0.329030303}
  fig07/profiles.csv/rows: 0
  fig08/cells: 128.0
  fig08/distance: 0.000703126488  # rounding 2
  fig08/final.max.x: 0.07754662522
  fig08/final.max.y: 0.3283271765
  fig08/final.mean.x: 0.07754662522
  fig08/final.mean.y: 0.3283271765
  fig08/final.min.x: 0.07754662522
  fig08/final.min.y: 0.3283271765
  fig08/grid_error: 1.695198165e-07  # rounding 2
  fig08/max.x: 0.2
  fig08/max.y: 0.5091711978
  fig08/min.x: 0.06
  fig08/min.y: 0.23
  fig08/mixed: 1.0
  fig08/settled: 107.0
  fig08/field.csv/rows: 5313
  fig08/field.csv/t: {min: 0.0, max: 160.0, mean: 80.0, sd: 46.47580015, trend: 26.8373494}
  fig08/field.csv/position: {min: 0.0, max: 1.0, mean: 0.5, sd: 0.2975595179, trend: 0.001066767068}
  fig08/field.csv/x: {min: 0.06, max: 0.2, mean: 0.08098770628, sd: 0.01615317524, trend: -0.003395734648}
  fig08/field.csv/y: {min: 0.23, max: 0.5091711978, mean: 0.341765531, sd: 0.05015236065, trend: -0.01205113903}
  fig08/refinement.csv/rows: 2
  fig08/refinement.csv/cells: {min: 64.0, max: 128.0, mean: 96.0, sd: 32.0, trend: 32.0}
  fig08/refinement.csv/change: {min: 1.695198165e-07, max: 6.715451139e-07, mean: 4.205324652e-07, sd: 2.510126487e-07, trend: -2.510126487e-07}  # rounding 2
  fig08/equilibrium.csv/rows: 1
  fig08/equilibrium.csv/x: {value: 0.07763636364}
  fig08/equilibrium.csv/y: {value: 0.329030303}
  fig08/profiles.csv/rows: 0
  fig09/distance: 5.52488045e-05  # rounding 3
  fig09/equilibrium.x: 0.07763636364
  fig09/equilibrium.y: 0.329030303
  fig09/final.x: 0.07758111483
  fig09/final.y: 0.3290417301
  fig09/max.x: 0.07783522469
  fig09/max.y: 0.3296919933
  fig09/min.x: 0.07709722569
  fig09/min.y: 0.3271848715
  fig09/period: 48.27076343
  fig09/spread: 0.0  # rounding 3
  fig09/orbits.csv/rows: 1501
  fig09/orbits.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig09/orbits.csv/t: {min: 0.0, max: 200.0, mean: 100.0, sd: 57.77350412, trend: 33.37777778}
  fig09/orbits.csv/x: {min: 0.04981750603, max: 0.2820484487, mean: 0.08498671612, sd: 0.03790488587, trend: -0.007339608231}
  fig09/orbits.csv/y: {min: 0.2, max: 0.7675895672, mean: 0.3502722, sd: 0.1002451175, trend: -0.02028784343}
  fig09/equilibria.csv/rows: 1
  fig09/equilibria.csv/growth_rate: {value: -0.03572892562}
  fig09/equilibria.csv/x: {value: 0.07763636364}
  fig09/equilibria.csv/y: {value: 0.329030303}
  fig09/nullclines.csv/rows: 566
  fig09/nullclines.csv/piece: {min: 1.0, max: 2.0, mean: 1.522968198, sd: 0.4994721833, trend: 0.2499140061}
  fig09/nullclines.csv/of: {min: 1.0, max: 2.0, mean: 1.522968198, sd: 0.4994721833, trend: 0.2499140061}
  fig09/nullclines.csv/x: {min: 0.03588364947, max: 0.2959823053, mean: 0.1266239066, sd: 0.07431859955, trend: -0.02842578306}
  fig09/nullclines.csv/y: {min: 0.165944626, max: 0.8016449412, mean: 0.4236380647, sd: 0.1770016905, trend: -0.02489874294}
  fig09/cycle.csv/rows: 0  # rounding 5
  fig09/graph.csv/rows: 0
  fig09/turns.csv/rows: 3
  fig09/turns.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig09/turns.csv/begin: {min: 3.191292983, max: 119.1668222, mean: 61.30713658, sd: 47.34715803, trend: 38.65850975}
  fig09/turns.csv/end: {min: 61.56329452, max: 176.7337788, mean: 119.1546319, sd: 47.01815413, trend: 38.39016144}
  fig09/turns.csv/half_width: {min: 0.0007185442722, max: 0.06829362655, mean: 0.02493306393, sd: 0.03073029078, trend: -0.02252502743}
  fig09/other_turns.csv/rows: 3
  fig09/other_turns.csv/of: {min: 2.0, max: 2.0, mean: 2.0, sd: 0.0, trend: 0.0}
  fig09/other_turns.csv/begin: {min: 8.966415563, max: 125.4150993, mean: 67.37883559, sd: 47.54072014, trend: 38.81622791}
  fig09/other_turns.csv/end: {min: 67.75499189, max: 182.9891485, mean: 125.3864132, sd: 47.04415181, trend: 38.41138553}
  fig09/other_turns.csv/half_width: {min: 0.002387932548, max: 0.1702861421, mean: 0.06388082449, sd: 0.07554379161, trend: -0.05596606985}
  fig10/distance: 0.000517317754  # rounding 3
  fig10/equilibrium.x: 1.0
  fig10/equilibrium.y: 0.0
  fig10/final.x: 0.9994860924
  fig10/final.y: 0.0004200376608
  fig10/max.x: 0.9994860924
  fig10/max.y: 0.0009422798697
  fig10/min.x: 0.998846254
  fig10/min.y: 0.0004200376608
  fig10/spread: 7.6313521e-05  # rounding 3
  fig10/orbits.csv/rows: 4522
  fig10/orbits.csv/orbit: {min: 1.0, max: 3.0, mean: 2.002432552, sd: 0.8173501756, trend: 0.4450057675}
  fig10/orbits.csv/t: {min: 0.0, max: 300.0, mean: 149.372291, sd: 87.01625552, trend: 16.50891616}
  fig10/orbits.csv/x: {min: 0.2, max: 1.2, mean: 0.9866673756, sd: 0.05097372027, trend: 0.00473001932}
  fig10/orbits.csv/y: {min: 0.0003576962089, max: 0.4, mean: 0.009409508474, sd: 0.02885840159, trend: -0.002004099062}
  fig10/equilibria.csv/rows: 1
  fig10/equilibria.csv/growth_rate: {value: -0.01}
  fig10/equilibria.csv/x: {value: 1.0}
  fig10/equilibria.csv/y: {value: 0.0}
  fig10/nullclines.csv/rows: 350
  fig10/nullclines.csv/piece: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig10/nullclines.csv/of: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig10/nullclines.csv/x: {min: 0.14, max: 0.9999880743, mean: 0.5824368901, sd: 0.2899058954, trend: -0.1672104679}
  fig10/nullclines.csv/y: {min: 2.4e-08, max: 0.4114232494, mean: 0.249333831, sd: 0.1424034586, trend: 0.07700002431}
  fig10/cycle.csv/rows: 0  # rounding 5
  fig10/graph.csv/rows: 0
  fig10/turns.csv/rows: 0
  fig10/other_turns.csv/rows: 0
  fig11/distance: 0.000516241506  # rounding 3
  fig11/equilibrium.x: 1.0
  fig11/equilibrium.y: 0.0
  fig11/final.x: 0.9994948457
  fig11/final.y: 0.0002248597334
  fig11/max.x: 0.9994948457
  fig11/max.y: 0.0005038837528
  fig11/min.x: 0.9988668892
  fig11/min.y: 0.0002248597334
  fig11/spread: 4.2470367e-05  # rounding 3
  fig11/orbits.csv/rows: 4532
  fig11/orbits.csv/orbit: {min: 1.0, max: 3.0, mean: 2.001103266, sd: 0.8172611683, trend: 0.4449580248}
  fig11/orbits.csv/t: {min: 0.0, max: 300.0, mean: 149.0438769, sd: 87.20030995, trend: 16.67641609}
  fig11/orbits.csv/x: {min: 0.2, max: 1.2, mean: 0.9829483117, sd: 0.06849842942, trend: 0.006291539308}
  fig11/orbits.csv/y: {min: 0.000205968621, max: 0.4, mean: 0.006317169608, sd: 0.02508725207, trend: -0.001447708839}
  fig11/equilibria.csv/rows: 1
  fig11/equilibria.csv/growth_rate: {value: -0.01}
  fig11/equilibria.csv/x: {value: 1.0}
  fig11/equilibria.csv/y: {value: 0.0}
  fig11/nullclines.csv/rows: 237
  fig11/nullclines.csv/piece: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig11/nullclines.csv/of: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig11/nullclines.csv/x: {min: 0.14, max: 0.99998805, mean: 0.5871009469, sd: 0.3042524977, trend: -0.1746720137}
  fig11/nullclines.csv/y: {min: 2.4e-08, max: 0.1483515928, mean: 0.08873321534, sd: 0.04747387264, trend: 0.02083044878}
  fig11/cycle.csv/rows: 0  # rounding 5
  fig11/graph.csv/rows: 0
  fig11/turns.csv/rows: 0
  fig11/other_turns.csv/rows: 0
  fig12/distance: 5.52488045e-05  # rounding 1
  fig12/equilibrium.x: 0.07763636364
  fig12/equilibrium.y: 0.329030303
  fig12/final.x: 0.07758111483
  fig12/final.y: 0.3290417301
  fig12/max.x: 0.07783522469
  fig12/max.y: 0.3296919933
  fig12/min.x: 0.07709722569
  fig12/min.y: 0.3271848715
  fig12/period: 48.27076343
  fig12/spread: 0.0  # rounding 1
  fig12/orbits.csv/rows: 1501
  fig12/orbits.csv/orbit: {min: 1.0, max: 1.0, mean: 1.0, sd: 0.0, trend: 0.0}
  fig12/orbits.csv/t: {min: 0.0, max: 200.0, mean: 100.0, sd: 57.77350412, trend: 33.37777778}
  fig12/orbits.csv/x: {min: 0.04981750603, max: 0.2820484487, mean: 0.08498671612, sd: 0.03790488587, trend: -0.007339608231}
  fig12/orbits.csv/y: {min: 0.2, max: 0.7675895672, mean: 0.3502722, sd: 0.1002451175, trend: -0.02028784343}
  fig12/equilibria.csv/rows: 1
  fig12/equilibria.csv/growth_rate: {value: -0.03572892562}
  fig12/equilibria.csv/x: {value: 0.07763636364}
  fig12/equilibria.csv/y: {value: 0.329030303}
  fig12/extinctions.csv/rows: 0
  fig13/distance: 2.984937594
  fig13/equilibrium.x: 0.07763636364
  fig13/equilibrium.y: 0.329030303
  fig13/exit_time: 0.01
  fig13/exited: true
  fig13/final.x: 1.30714251
  fig13/final.y: 3.313967897
  fig13/max.x: 1.946809093
  fig13/max.y: 3.636744765
  fig13/median.final.x: 0.02219905306
  fig13/median.final.y: 1.584529849
  fig13/median.max.x: 1.768028467
  fig13/median.max.y: 4.062461643
  fig13/median.min.x: 1.324011501e-05
  fig13/median.min.y: 0.04790988719
  fig13/min.x: 0.00121305699
  fig13/min.y: 0.0005468252735
  fig13/paths: 999.0
  fig13/paths.exited: 1.0
  fig13/radius: 2.690482786
  fig13/path.csv/rows: 2001
  fig13/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.888194361, trend: 1.668333333}
  fig13/path.csv/x: {min: 0.00121305699, max: 1.946809093, mean: 0.6584985777, sd: 0.3769651913, trend: 0.03007625788}
  fig13/path.csv/y: {min: 0.0005468252735, max: 3.636744765, mean: 1.843819954, sd: 0.9127390786, trend: 0.4082331011}
  fig13/equilibria.csv/rows: 1
  fig13/equilibria.csv/growth_rate: {value: -0.03572892562}
  fig13/equilibria.csv/x: {value: 0.07763636364}
  fig13/equilibria.csv/y: {value: 0.329030303}
  fig13/events.csv/rows: 1
  fig13/events.csv/event: {'#exit': 1}
  fig13/events.csv/t: {value: 0.01}
  fig13/events.csv/x: {value: 0.003972273513}
  fig13/events.csv/y: {value: 0.5157980175}
  fig13/paths.csv/rows: 3005
  fig13/paths.csv/rank: {min: 125.0, max: 875.0, mean: 500.0, sd: 228.2557021, trend: 69.51380411}
  fig13/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.891559235, trend: 0.3709252887}
  fig13/paths.csv/x: {min: 1.324011501e-05, max: 2.296222607, mean: 0.6701077247, sd: 0.4781729865, trend: -0.001285328783}
  fig13/paths.csv/y: {min: 0.0001007143988, max: 6.294907832, mean: 2.068194733, sd: 1.420386797, trend: 0.36800826}
  fig13/ranks.csv/rows: 999
  fig13/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig13/ranks.csv/range: {min: 1.210201846, max: 3.258710117, mean: 2.038508228, sd: 0.3404792046, trend: 0.1915240713}
  fig13/ranks.csv/exit_time: {min: 0.005, max: 6.25, mean: 0.1464464464, sd: 0.498603741, trend: 0.01549151356}
  fig13/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig13/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig13/cloud.csv/rows: 0
  extra-fig13-corrected/distance: 0.004581972279
  extra-fig13-corrected/equilibrium.x: 0.07763636364
  extra-fig13-corrected/equilibrium.y: 0.329030303
  extra-fig13-corrected/exited: false
  extra-fig13-corrected/final.x: 0.08221833592
  extra-fig13-corrected/final.y: 0.3321707354
  extra-fig13-corrected/max.x: 0.08699378383
  extra-fig13-corrected/max.y: 0.359228007
  extra-fig13-corrected/median.final.x: 0.08427207377
  extra-fig13-corrected/median.final.y: 0.3539725838
  extra-fig13-corrected/median.max.x: 0.08982080143
  extra-fig13-corrected/median.max.y: 0.3707761526
  extra-fig13-corrected/median.min.x: 0.06862261192
  extra-fig13-corrected/median.min.y: 0.2952244397
  extra-fig13-corrected/min.x: 0.06743738843
  extra-fig13-corrected/min.y: 0.2954618235
  extra-fig13-corrected/paths: 999.0
  extra-fig13-corrected/paths.exited: 0.0
  extra-fig13-corrected/radius: 0.02682995543
  extra-fig13-corrected/path.csv/rows: 3004
  extra-fig13-corrected/path.csv/t: {min: 0.0, max: 300.0, mean: 149.9687583, sd: 86.60693047, trend: 50.01917498}
  extra-fig13-corrected/path.csv/x: {min: 0.06743738843, max: 0.08699378383, mean: 0.07631511641, sd: 0.003916404703, trend: -0.0002749926413}
  extra-fig13-corrected/path.csv/y: {min: 0.2954618235, max: 0.359228007, mean: 0.3235326495, sd: 0.0132604361, trend: -0.001376339521}
  extra-fig13-corrected/equilibria.csv/rows: 1
  extra-fig13-corrected/equilibria.csv/growth_rate: {value: -0.03572892562}
  extra-fig13-corrected/equilibria.csv/x: {value: 0.07763636364}
  extra-fig13-corrected/equilibria.csv/y: {value: 0.329030303}
  extra-fig13-corrected/events.csv/rows: 0
  extra-fig13-corrected/paths.csv/rows: 6011
  extra-fig13-corrected/paths.csv/rank: {min: 50.0, max: 950.0, mean: 500.0, sd: 262.2240213, trend: 114.6405328}
  extra-fig13-corrected/paths.csv/t: {min: 0.0, max: 300.0, mean: 150.0, sd: 86.76117841, trend: 4.869084991}
  extra-fig13-corrected/paths.csv/x: {min: 0.06358944754, max: 0.09620405855, mean: 0.07740118976, sd: 0.00469805355, trend: -4.286459336e-05}
  extra-fig13-corrected/paths.csv/y: {min: 0.2797814402, max: 0.3964887073, mean: 0.3280235024, sd: 0.01642608571, trend: -8.637705249e-05}
  extra-fig13-corrected/ranks.csv/rows: 999
  extra-fig13-corrected/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  extra-fig13-corrected/ranks.csv/range: {min: 1.064282375, max: 4.009670443, mean: 2.040511947, sd: 0.3897366197, trend: 0.2129435646}
  extra-fig13-corrected/ranks.csv/exit_time: {nonfinite: 999}
  extra-fig13-corrected/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig13-corrected/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig13-corrected/cloud.csv/rows: 0
  fig14/distance: 18.03506537
  fig14/equilibrium.x: 0.07763636364
  fig14/equilibrium.y: 0.329030303
  fig14/exit_time: 0.005
  fig14/exited: true
  fig14/final.x: 1.091627523
  fig14/final.y: 18.36409568
  fig14/max.x: 6.333136283
  fig14/max.y: 59.38013128
  fig14/median.final.x: 1.87358364
  fig14/median.final.y: 2.053357312
  fig14/median.max.x: 5.662682678
  fig14/median.max.y: 84.06045675
  fig14/median.min.x: 0.002156731794
  fig14/median.min.y: 0.06395182054
  fig14/min.x: 0.0008019172475
  fig14/min.y: 0.03641300667
  fig14/paths: 999.0
  fig14/paths.exited: 1.0
  fig14/radius: 36.74345827
  fig14/path.csv/rows: 2001
  fig14/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.888194361, trend: 1.668333333}
  fig14/path.csv/x: {min: 0.0008019172475, max: 6.333136283, mean: 2.060648244, sd: 1.309692673, trend: -0.01187620438}
  fig14/path.csv/y: {min: 0.03641300667, max: 59.38013128, mean: 19.4615259, sd: 12.30657441, trend: -4.410496763}
  fig14/equilibria.csv/rows: 1
  fig14/equilibria.csv/growth_rate: {value: -0.03572892562}
  fig14/equilibria.csv/x: {value: 0.07763636364}
  fig14/equilibria.csv/y: {value: 0.329030303}
  fig14/events.csv/rows: 1
  fig14/events.csv/event: {'#exit': 1}
  fig14/events.csv/t: {value: 0.005}
  fig14/events.csv/x: {value: 0.1817876822}
  fig14/events.csv/y: {value: 0.6757281342}
  fig14/paths.csv/rows: 3005
  fig14/paths.csv/rank: {min: 125.0, max: 875.0, mean: 500.0, sd: 228.2557021, trend: 69.51380411}
  fig14/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.891559235, trend: 0.3709252887}
  fig14/paths.csv/x: {min: 0.0009136933128, max: 5.719645086, mean: 1.737989969, sd: 1.141775444, trend: -0.03337623688}
  fig14/paths.csv/y: {min: 0.009687348962, max: 114.0877625, mean: 41.33317818, sd: 25.80994458, trend: 1.434912012}
  fig14/ranks.csv/rows: 999
  fig14/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig14/ranks.csv/range: {min: 1.331721007, max: 3.349239776, mean: 2.050832372, sd: 0.3155176538, trend: 0.1776104039}
  fig14/ranks.csv/exit_time: {min: 0.005, max: 1.28, mean: 0.01538038038, sd: 0.05902999234, trend: -0.0007423656115}
  fig14/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig14/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig14/cloud.csv/rows: 0
  extra-fig14-corrected/distance: 0.014898848
  extra-fig14-corrected/equilibrium.x: 0.07763636364
  extra-fig14-corrected/equilibrium.y: 0.329030303
  extra-fig14-corrected/exited: false
  extra-fig14-corrected/final.x: 0.07883698074
  extra-fig14-corrected/final.y: 0.314131455
  extra-fig14-corrected/max.x: 0.09653016581
  extra-fig14-corrected/max.y: 0.3973679879
  extra-fig14-corrected/median.final.x: 0.08307756643
  extra-fig14-corrected/median.final.y: 0.3413922352
  extra-fig14-corrected/median.max.x: 0.09690084411
  extra-fig14-corrected/median.max.y: 0.3910539784
  extra-fig14-corrected/median.min.x: 0.06300172635
  extra-fig14-corrected/median.min.y: 0.2682529877
  extra-fig14-corrected/min.x: 0.0623657592
  extra-fig14-corrected/min.y: 0.2694324395
  extra-fig14-corrected/paths: 999.0
  extra-fig14-corrected/paths.exited: 0.0
  extra-fig14-corrected/radius: 0.04723688595
  extra-fig14-corrected/path.csv/rows: 3004
  extra-fig14-corrected/path.csv/t: {min: 0.0, max: 300.0, mean: 149.9669274, sd: 86.61962634, trend: 50.02651061}
  extra-fig14-corrected/path.csv/x: {min: 0.0623657592, max: 0.09653016581, mean: 0.07728189417, sd: 0.008182890828, trend: 0.0004978350073}
  extra-fig14-corrected/path.csv/y: {min: 0.2694324395, max: 0.3973679879, mean: 0.3266734092, sd: 0.02854328857, trend: 0.001277243436}
  extra-fig14-corrected/equilibria.csv/rows: 1
  extra-fig14-corrected/equilibria.csv/growth_rate: {value: -0.03572892562}
  extra-fig14-corrected/equilibria.csv/x: {value: 0.07763636364}
  extra-fig14-corrected/equilibria.csv/y: {value: 0.329030303}
  extra-fig14-corrected/events.csv/rows: 0
  extra-fig14-corrected/paths.csv/rows: 6011
  extra-fig14-corrected/paths.csv/rank: {min: 50.0, max: 950.0, mean: 500.0, sd: 262.2240213, trend: 114.6405328}
  extra-fig14-corrected/paths.csv/t: {min: 0.0, max: 300.0, mean: 150.0, sd: 86.76117841, trend: 4.869084991}
  extra-fig14-corrected/paths.csv/x: {min: 0.05165953753, max: 0.1040391418, mean: 0.07782670313, sd: 0.007347395436, trend: 0.000122179071}
  extra-fig14-corrected/paths.csv/y: {min: 0.234217686, max: 0.4149732716, mean: 0.3292532415, sd: 0.02613598058, trend: 0.0003683703764}
  extra-fig14-corrected/ranks.csv/rows: 999
  extra-fig14-corrected/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  extra-fig14-corrected/ranks.csv/range: {min: 1.21078718, max: 3.58140524, mean: 2.030211856, sd: 0.3641214595, trend: 0.2003726676}
  extra-fig14-corrected/ranks.csv/exit_time: {nonfinite: 999}
  extra-fig14-corrected/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig14-corrected/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-fig14-corrected/cloud.csv/rows: 0
  fig15/distance: 200.7033595
  fig15/equilibrium.x: 0.07763636364
  fig15/equilibrium.y: 0.329030303
  fig15/exit_time: 0.005
  fig15/exited: true
  fig15/final.x: 0.9556703812
  fig15/final.y: 201.0323898
  fig15/max.x: 5.568945187
  fig15/max.y: 224.9112298
  fig15/median.final.x: 1.186888376
  fig15/median.final.y: 125.2452164
  fig15/median.max.x: 4.410314906
  fig15/median.max.y: 194.8383694
  fig15/median.min.x: 0.001644068839
  fig15/median.min.y: 0.06714876532
  fig15/min.x: 0.0004503702783
  fig15/min.y: 0.09101771947
  fig15/paths: 999.0
  fig15/paths.exited: 1.0
  fig15/radius: 176.2866187
  fig15/path.csv/rows: 2001
  fig15/path.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.888194361, trend: 1.668333333}
  fig15/path.csv/x: {min: 0.0004503702783, max: 5.568945187, mean: 1.908075256, sd: 1.130686481, trend: 0.06425670764}
  fig15/path.csv/y: {min: 0.09101771947, max: 224.9112298, mean: 88.77720474, sd: 58.41387991, trend: 14.3525273}
  fig15/equilibria.csv/rows: 1
  fig15/equilibria.csv/growth_rate: {value: -0.03572892562}
  fig15/equilibria.csv/x: {value: 0.07763636364}
  fig15/equilibria.csv/y: {value: 0.329030303}
  fig15/events.csv/rows: 1
  fig15/events.csv/event: {'#exit': 1}
  fig15/events.csv/t: {value: 0.005}
  fig15/events.csv/x: {value: 1.198579614}
  fig15/events.csv/y: {value: 7.044228005}
  fig15/paths.csv/rows: 3005
  fig15/paths.csv/rank: {min: 125.0, max: 875.0, mean: 500.0, sd: 228.2557021, trend: 69.51380411}
  fig15/paths.csv/t: {min: 0.0, max: 10.0, mean: 5.0, sd: 2.891559235, trend: 0.3709252887}
  fig15/paths.csv/x: {min: 0.00103924651, max: 5.8784454, mean: 1.509443537, sd: 1.062248916, trend: 0.06319100062}
  fig15/paths.csv/y: {min: 0.01693436666, max: 215.738911, mean: 68.66996121, sd: 50.21588391, trend: 13.73157309}
  fig15/ranks.csv/rows: 999
  fig15/ranks.csv/rank: {min: 1.0, max: 999.0, mean: 500.0, sd: 288.386315, trend: 166.6666667}
  fig15/ranks.csv/range: {min: 1.354024196, max: 3.306411811, mean: 2.043248352, sd: 0.3280407715, trend: 0.1824177799}
  fig15/ranks.csv/exit_time: {min: 0.005, max: 0.83, mean: 0.01506006006, sd: 0.04755689282, trend: 0.0004175217301}
  fig15/ranks.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig15/ranks.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  fig15/cloud.csv/rows: 0
  extra-orbit-diagram/extinction: 1.21646875
  extra-orbit-diagram/max.x: 0.9986918793
  extra-orbit-diagram/max.y: 1.079819442
  extra-orbit-diagram/min.x: 8.958554178e-47
  extra-orbit-diagram/min.y: 3.938376039e-46
  extra-orbit-diagram/threshold: 1.210533845
  extra-orbit-diagram/points.csv/rows: 33184
  extra-orbit-diagram/points.csv/value: {min: 1.208, max: 1.2164375, mean: 1.21221875, sd: 0.002453672312, trend: 0.001416632764}
  extra-orbit-diagram/points.csv/variable: {'#x': 16592, '#y': 16592}
  extra-orbit-diagram/points.csv/level: {min: 8.958554178e-47, max: 1.079819442, mean: 0.04675783893, sd: 0.1180444011, trend: -0.0049673805}
  extra-orbit-diagram/fates.csv/rows: 161
  extra-orbit-diagram/fates.csv/value: {min: 1.208, max: 1.218, mean: 1.213, sd: 0.00290473751, trend: 0.0016875}
  extra-orbit-diagram/fates.csv/fate: {'#dies out': 25, '#survives': 136}
  extra-orbit-diagram/branch.csv/rows: 204  # rounding 7
  extra-orbit-diagram/branch.csv/piece: {min: 1.0, max: 2.0, mean: 1.745098039, sd: 0.4358060935, trend: 0.1908625519}  # rounding 7
  extra-orbit-diagram/branch.csv/value: {min: 1.208, max: 1.218, mean: 1.212998242, sd: 0.002909809943, trend: 0.001688156477}  # rounding 7
  extra-orbit-diagram/branch.csv/stable: {min: 0.0, max: 1.0, mean: 0.2549019608, sd: 0.4358060935, trend: -0.1908625519}  # rounding 7
  extra-orbit-diagram/branch.csv/x: {min: 0.01452727273, max: 0.02261818182, mean: 0.01857414957, sd: 0.002354300772, trend: -0.001365872059}  # rounding 7
  extra-orbit-diagram/branch.csv/y: {min: 0.06156796537, max: 0.09585800866, mean: 0.07871901482, sd: 0.009977750889, trend: -0.005788695868}  # rounding 7
  extra-orbit-diagram/unsettled.csv/rows: 0
  extra-basin/a.equilibrium.x: 0.07763636364
  extra-basin/a.equilibrium.y: 0.329030303
  extra-basin/a.extinct: 0.0
  extra-basin/a.marked: true
  extra-basin/a.survives: 0.9607407407
  extra-basin/b.equilibrium.x: 0.02059545455
  extra-basin/b.equilibrium.y: 0.08728549784
  extra-basin/b.extinct: 0.2588888889
  extra-basin/b.marked: true
  extra-basin/b.survives: 0.7013580247
  extra-basin/c.equilibrium.x: 0.01104818182
  extra-basin/c.equilibrium.y: 0.04682324675
  extra-basin/c.extinct: 0.96
  extra-basin/c.marked: false
  extra-basin/c.survives: 0.0
  extra-basin/cells.csv/rows: 336
  extra-basin/cells.csv/panel: {'#a': 94, '#b': 148, '#c': 94}
  extra-basin/cells.csv/left: {min: 1.0e-05, max: 2.60774038, mean: 0.2374926086, sd: 0.5272304453, trend: 0.0676939442}
  extra-basin/cells.csv/right: {min: 1.15042127e-05, max: 3.0, mean: 0.2732165485, sd: 0.6065371186, trend: 0.07787655328}
  extra-basin/cells.csv/bottom: {min: 0.001, max: 2.744647493, mean: 0.1161805302, sd: 0.4137799469, trend: 0.01910375629}
  extra-basin/cells.csv/top: {min: 0.002434147023, max: 3.0, mean: 2.526091244, sd: 1.017701743, trend: 0.04292819377}
  extra-basin/cells.csv/starts: {min: 1.0, max: 90.0, mean: 72.32142857, sd: 27.63038817, trend: 0.6706645345}
  extra-basin/cells.csv/fate: {'#dies out': 141, '#survives': 174, '#turns negative': 21}
  extra-basin/ends.csv/rows: 3840
  extra-basin/ends.csv/panel: {'#a': 1946, '#b': 1894}
  extra-basin/ends.csv/x: {min: 0.0, max: 0.1733233902, mean: 0.05411957067, sd: 0.02966732729, trend: -0.01068334682}
  extra-basin/ends.csv/y: {min: 0.0, max: 0.6456952118, mean: 0.2188053801, sd: 0.1269012605, trend: -0.05315441234}
  extra-basin/equilibria.csv/rows: 3
  extra-basin/equilibria.csv/panel: {'#a': 1, '#b': 1, '#c': 1}
  extra-basin/equilibria.csv/growth_rate: {min: -0.03001659724, max: 0.004836436462, mean: -0.008398046838, sd: 0.01541434235, trend: 0.0116176779}
  extra-basin/equilibria.csv/x: {min: 0.01104818182, max: 0.07763636364, mean: 0.03642666667, sd: 0.02939917173, trend: -0.02219606061}
  extra-basin/equilibria.csv/y: {min: 0.04682324675, max: 0.329030303, mean: 0.1543796825, sd: 0.1245964897, trend: -0.09406901876}
  extra-basin/parameters.csv/rows: 3
  extra-basin/parameters.csv/panel: {'#a': 1, '#b': 1, '#c': 1}
  extra-basin/parameters.csv/name: {'#alpha': 3}
  extra-basin/parameters.csv/value: {min: 1.14, max: 1.2223, mean: 1.190933333, sd: 0.03633605494, trend: 0.02743333333}
  extra-dispersion/a.approximation: -0.0
  extra-dispersion/a.fastest.rate: -0.03572892562
  extra-dispersion/a.fastest.wavenumber: 0.0
  extra-dispersion/a.uniform: -0.03572892562
  extra-dispersion/b.approximation: -0.0
  extra-dispersion/b.fastest.rate: 0.03114917179
  extra-dispersion/b.fastest.wavenumber: 0.169
  extra-dispersion/b.uniform: -0.03572892562
  extra-dispersion/c.approximation: -0.0
  extra-dispersion/c.fastest.rate: 0.01882512972
  extra-dispersion/c.fastest.wavenumber: 0.18
  extra-dispersion/c.uniform: 0.003921309917
  extra-dispersion/rates.csv/rows: 1203
  extra-dispersion/rates.csv/panel: {'#a': 401, '#b': 401, '#c': 401}
  extra-dispersion/rates.csv/wavenumber: {min: 0.0, max: 0.4, mean: 0.2, sd: 0.115758369, trend: 0.02229617304}
  extra-dispersion/rates.csv/rate: {min: -0.1516549256, max: 0.03114917179, mean: -0.03405527854, sd: 0.0515640635, trend: 0.01672534916}
  extra-dispersion/rates.csv/approximation: {min: -0.2376363636, max: -0.0, mean: -0.09338967959, sd: 0.06805371443, trend: -0.004602025363}
  extra-dispersion/parameters.csv/rows: 6
  extra-dispersion/parameters.csv/panel: {'#a': 2, '#b': 2, '#c': 2}
  extra-dispersion/parameters.csv/name: {'#D2': 3, '#alpha': 3}
  extra-dispersion/parameters.csv/value: {min: 1.14, max: 20.0, mean: 4.583716667, sd: 6.904472782, trend: -0.6722833333}
  extra-variances/approximation.x: 6.44028103
  extra-variances/approximation.y: 400.0
  extra-variances/final.x: 23.22622914
  extra-variances/final.y: 287.1893187
  extra-variances/variances.csv/rows: 802
  extra-variances/variances.csv/variable: {'#x': 401, '#y': 401}
  extra-variances/variances.csv/t: {min: 0.0, max: 400.0, mean: 200.0, sd: 115.758369, trend: 33.45817728}
  extra-variances/variances.csv/variance: {min: 0.0, max: 287.1893187, mean: 148.6437092, sd: 130.3702773, trend: 66.21541285}
  extra-variances/variances.csv/approximation: {min: 0.0, max: 400.0, mean: 103.1643043, sd: 126.7964489, trend: 65.23443654}
  extra-spectrum/area.x: 2.201519299e-05  # rounding 17
  extra-spectrum/area.y: 0.0002858052782  # rounding 17
  extra-spectrum/error.peak.x: 0.0005849654178  # rounding 16
  extra-spectrum/error.peak.y: 0.0002027753235  # rounding 16
  extra-spectrum/linear.peak.x: 0.1066267328  # rounding 18
  extra-spectrum/linear.peak.y: 0.1034140207  # rounding 18
  extra-spectrum/misfit.x: 0.01491863327  # rounding 16
  extra-spectrum/misfit.y: 0.01482593286  # rounding 16
  extra-spectrum/peak.x: 0.1073982858  # rounding 17
  extra-spectrum/peak.y: 0.1031367637  # rounding 17
  extra-spectrum/spectrum.csv/rows: 132  # rounding 16
  extra-spectrum/spectrum.csv/variable: {'#x': 67, '#y': 65}  # rounding 16
  extra-spectrum/spectrum.csv/frequency: {min: 0.0, max: 0.2672662203, mean: 0.131639044, sd: 0.07719737312, trend: 0.02143263985}  # rounding 16
  extra-spectrum/spectrum.csv/width: {min: 0.002024744093, max: 0.004049488187, mean: 0.004018810246, sd: 0.000247333466, trend: 1.498769627e-05}  # rounding 16
  extra-spectrum/spectrum.csv/density: {min: 8.772372795e-06, max: 0.002826312304, mean: 0.000579832694, sd: 0.0007958670958, trend: 0.0001747952828}  # rounding 16
  extra-spectrum/spectrum.csv/error: {min: 8.198163238e-08, max: 2.851508053e-05, mean: 5.331650551e-06, sd: 7.310328015e-06, trend: 1.613472831e-06}  # rounding 16
  extra-spectrum/spectrum.csv/approximation: {min: 4.109417575e-06, max: 0.01941108693, mean: 0.0002531447744, sd: 0.001753058733, trend: 9.467268608e-06, nonfinite: 2}  # rounding 16
  extra-spectrum/spectrum.csv/linear: {min: 8.644949474e-06, max: 0.00281244296, mean: 0.0005720748882, sd: 0.0007886621508, trend: 0.0001730030819}  # rounding 16
  extra-spectrum/peaks.csv/rows: 2  # rounding 16
  extra-spectrum/peaks.csv/variable: {'#x': 1, '#y': 1}  # rounding 16
  extra-spectrum/peaks.csv/frequency: {min: 0.1031367637, max: 0.1073982858, mean: 0.1052675248, sd: 0.00213076104, trend: -0.00213076104}  # rounding 16
  extra-spectrum/peaks.csv/error: {min: 0.0002027753235, max: 0.0005849654178, mean: 0.0003938703707, sd: 0.0001910950471, trend: -0.0001910950471}  # rounding 16
  extra-spectrum/peaks.csv/linear: {min: 0.1034140207, max: 0.1066267328, mean: 0.1050203768, sd: 0.001606356075, trend: -0.001606356075}  # rounding 16
  extra-ensemble/equilibrium.x: 0.07763636364
  extra-ensemble/equilibrium.y: 0.329030303
  extra-ensemble/exit_time: 0.03
  extra-ensemble/exited: 1.0
  extra-ensemble/finer.exited: 1.0
  extra-ensemble/mean.x: 0.6444587826
  extra-ensemble/mean.y: 2.541721982
  extra-ensemble/overflowed: 0.0
  extra-ensemble/path.final.x: 0.7017380044
  extra-ensemble/path.final.y: 3.278513529
  extra-ensemble/paths: 1100.0
  extra-ensemble/quantile.10.x: 0.1089104108
  extra-ensemble/quantile.10.y: 0.6130477259
  extra-ensemble/quantile.25.x: 0.2742907436
  extra-ensemble/quantile.25.y: 1.324525903
  extra-ensemble/quantile.5.x: 0.06174468374
  extra-ensemble/quantile.5.y: 0.3839651039
  extra-ensemble/quantile.50.x: 0.5944683009
  extra-ensemble/quantile.50.y: 2.463567987
  extra-ensemble/quantile.75.x: 0.9220654256
  extra-ensemble/quantile.75.y: 3.538271178
  extra-ensemble/quantile.90.x: 1.250301606
  extra-ensemble/quantile.90.y: 4.561518329
  extra-ensemble/quantile.95.x: 1.451625655
  extra-ensemble/quantile.95.y: 5.054980823
  extra-ensemble/bands.csv/rows: 404
  extra-ensemble/bands.csv/dt: {min: 0.0025, max: 0.005, mean: 0.00375, sd: 0.00125, trend: -0.0006265508685}
  extra-ensemble/bands.csv/quantity: {'#x': 202, '#y': 202}
  extra-ensemble/bands.csv/t: {min: 0.0, max: 30.0, mean: 15.0, sd: 8.746427842, trend: 1.265508685}
  extra-ensemble/bands.csv/q5: {min: 0.02959350924, max: 0.438658219, mean: 0.1733299671, sd: 0.1308560165, trend: 0.03543168002}
  extra-ensemble/bands.csv/q10: {min: 0.05631829645, max: 0.7642278021, mean: 0.3338969721, sd: 0.2451216949, trend: 0.06754713169}
  extra-ensemble/bands.csv/q25: {min: 0.0776, max: 1.513880569, mean: 0.7527232577, sd: 0.5182373111, trend: 0.1400160428}
  extra-ensemble/bands.csv/q50: {min: 0.0776, max: 2.554325047, mean: 1.368774053, sd: 0.8658531269, trend: 0.2290829508}
  extra-ensemble/bands.csv/q75: {min: 0.0776, max: 3.647861385, mean: 2.053025778, sd: 1.222592821, trend: 0.3171705005}
  extra-ensemble/bands.csv/q90: {min: 0.0776, max: 4.703331647, mean: 2.679091608, sd: 1.548122055, trend: 0.4005350377}
  extra-ensemble/bands.csv/q95: {min: 0.0776, max: 5.316850797, mean: 3.054432981, sd: 1.746688083, trend: 0.4541690638}
  extra-ensemble/bands.csv/mean: {min: 0.0776, max: 2.586408453, mean: 1.456152578, sd: 0.8892797763, trend: 0.2338000981}
  extra-ensemble/bands.csv/error: {min: 0.0, max: 0.04599569497, mean: 0.02686801883, sd: 0.01490238245, trend: 0.003806251992}
  extra-ensemble/exits.csv/rows: 369
  extra-ensemble/exits.csv/dt: {min: 0.0025, max: 0.005, mean: 0.003672086721, sd: 0.001247569445, trend: -0.0006242635796}
  extra-ensemble/exits.csv/t: {min: 0.0, max: 30.0, mean: 8.390237127, sd: 9.747937931, trend: 2.34405613}
  extra-ensemble/exits.csv/exited: {min: 0.0, max: 1.0, mean: 0.9031707317, sd: 0.1716050224, trend: 0.02952199621}
  extra-ensemble/exits.csv/error: {min: 0.0, max: 0.01507556723, mean: 0.004839066466, sd: 0.005414362775, trend: -0.001185451023}
  extra-ensemble/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/paths: {min: 1100.0, max: 1100.0, mean: 1100.0, sd: 0.0, trend: 0.0}
  extra-ensemble/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-ensemble/path.csv/rows: 3000
  extra-ensemble/path.csv/quantity: {'#x': 1500, '#y': 1500}
  extra-ensemble/path.csv/t: {min: 0.0, max: 30.0, mean: 15.0, sd: 8.666211927, trend: 2.502553489}
  extra-ensemble/path.csv/value: {min: 0.0001013980496, max: 4.190421578, mean: 1.200313815, sd: 0.9592386929, trend: 0.2667195559}
  extra-ensemble/equilibria.csv/rows: 1
  extra-ensemble/equilibria.csv/growth_rate: {value: -0.03572892562}
  extra-ensemble/equilibria.csv/x: {value: 0.07763636364}
  extra-ensemble/equilibria.csv/y: {value: 0.329030303}
  extra-first-exit/equilibrium.x: 0.07763636364
  extra-first-exit/equilibrium.y: 0.329030303
  extra-first-exit/exit_time: 0.0143
  extra-first-exit/exited: 0.7184
  extra-first-exit/finer.exited: 0.7221
  extra-first-exit/mean.x: 0.07926915805
  extra-first-exit/mean.y: 0.3264772854
  extra-first-exit/overflowed: 0.0
  extra-first-exit/paths: 10000.0
  extra-first-exit/quantile.10.x: 0.0
  extra-first-exit/quantile.10.y: 0.008838985124
  extra-first-exit/quantile.25.x: 0.0
  extra-first-exit/quantile.25.y: 0.1895344911
  extra-first-exit/quantile.5.x: 0.0
  extra-first-exit/quantile.5.y: 0.0
  extra-first-exit/quantile.50.x: 0.0
  extra-first-exit/quantile.50.y: 0.324977225
  extra-first-exit/quantile.75.x: 0.131270039
  extra-first-exit/quantile.75.y: 0.4607384711
  extra-first-exit/quantile.90.x: 0.3014950949
  extra-first-exit/quantile.90.y: 0.5805833316
  extra-first-exit/quantile.95.x: 0.3958636398
  extra-first-exit/quantile.95.y: 0.6536588102
  extra-first-exit/bands.csv/rows: 404
  extra-first-exit/bands.csv/dt: {min: 5.0e-06, max: 2.0e-05, mean: 1.25e-05, sd: 7.5e-06, trend: -3.759305211e-06}
  extra-first-exit/bands.csv/quantity: {'#x': 202, '#y': 202}
  extra-first-exit/bands.csv/t: {min: 0.0, max: 0.04, mean: 0.02, sd: 0.01166190379, trend: 0.001687344913}
  extra-first-exit/bands.csv/q5: {min: 0.0, max: 0.329, mean: 0.0503814754, sd: 0.07935411558, trend: 0.005864533296}
  extra-first-exit/bands.csv/q10: {min: 0.0, max: 0.329, mean: 0.07660761595, sd: 0.08953603932, trend: 0.01321802622}
  extra-first-exit/bands.csv/q25: {min: 0.0, max: 0.329, mean: 0.1218321079, sd: 0.1191798802, trend: 0.02631459363}
  extra-first-exit/bands.csv/q50: {min: 0.0, max: 0.3324183031, mean: 0.1754586355, sd: 0.1547949926, trend: 0.03663735415}
  extra-first-exit/bands.csv/q75: {min: 0.0776, max: 0.4632375372, mean: 0.2786330068, sd: 0.1408241864, trend: 0.03767471694}
  extra-first-exit/bands.csv/q90: {min: 0.0776, max: 0.5836443197, mean: 0.3672508466, sd: 0.1415398287, trend: 0.04088430373}
  extra-first-exit/bands.csv/q95: {min: 0.0776, max: 0.654428256, mean: 0.4176066588, sd: 0.1481132466, trend: 0.04257215309}
  extra-first-exit/bands.csv/mean: {min: 0.07723113659, max: 0.3297720775, mean: 0.2032282325, sd: 0.1246116593, trend: 0.03137080616}
  extra-first-exit/bands.csv/error: {min: 0.0, max: 0.001960628911, mean: 0.001175470203, sd: 0.0004198241256, trend: 8.966950335e-05}
  extra-first-exit/exits.csv/rows: 775
  extra-first-exit/exits.csv/dt: {min: 5.0e-06, max: 2.0e-05, mean: 1.252903226e-05, sd: 7.499943808e-06, trend: -3.754788697e-06}
  extra-first-exit/exits.csv/t: {min: 0.0, max: 0.04, mean: 0.01340244516, sd: 0.01096142495, trend: 0.002913076302}
  extra-first-exit/exits.csv/exited: {min: 0.0, max: 0.7221, mean: 0.3985852903, sd: 0.2144521588, trend: 0.06126741119}
  extra-first-exit/exits.csv/error: {min: 0.0, max: 0.0049999996, mean: 0.004285384712, sd: 0.001003997358, trend: 0.0002029058285}
  extra-first-exit/exits.csv/overflowed: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-first-exit/exits.csv/paths: {min: 10000.0, max: 10000.0, mean: 10000.0, sd: 0.0, trend: 0.0}
  extra-first-exit/exits.csv/spurious: {min: 0.0, max: 0.0, mean: 0.0, sd: 0.0, trend: 0.0}
  extra-first-exit/path.csv/rows: 0
  extra-first-exit/equilibria.csv/rows: 1
  extra-first-exit/equilibria.csv/growth_rate: {value: -0.03572892562}
  extra-first-exit/equilibria.csv/x: {value: 0.07763636364}
  extra-first-exit/equilibria.csv/y: {value: 0.329030303}
