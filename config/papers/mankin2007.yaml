title: Noise-controlled relaxation oscillations in ratio-dependent predator–prey models
citation:
  text: >-
    Mankin, Sauga, Laas and Soika, Noise-controlled relaxation oscillations in ratio-dependent predator-prey models.
    Proceedings of the 3rd WSEAS International Conference on Mathematical Biology and Ecology, Gold Coast, 2007, 12–20.
  authors: [Mankin, Sauga, Laas, Soika]
  year: 2007

summary: >-
  Many prey populations under one predator, with randomly switching carrying capacities. The noise does make a stable
  community cycle, and every printed number holds.
thumbnail: fig02

findings:
  - text: >-
      The conclusion holds: random switching of the prey's carrying capacities can make a stable community cycle. Every
      printed number follows from the equations. At Fig. 2's parameters a direct simulation of many prey populations shows
      the cycle too, and so does one with stronger noise of three levels.
    claims: [period, lag, critical-amplitude, many-species-cycle, other-noise]
  - text: >-
      The printed period and lag are those of an infinitely slow predator, the limit in which the paper works. At Fig. 2's
      parameters, with β = 0.01, the full system has a period four times as long, and a lag of about a quarter of it, as
      in a classical predator–prey cycle.
    claims: [reduction-at-printed-beta, reduction-in-the-limit, full-lag-share]

causes:
  sign-9:
    says: The noise enters (9) with the wrong sign, which changes nothing, since its two values are equally likely.
    weight: misprint

models:
  # One of the N prey populations. In the ratio X/y, the mean-field keys read X as the prey's average.
  community:
    where: (13), with (11) and (26)
    flow:
      X: X*(1 - gamma*X^c - alpha*y/(X + b*y))
      y: beta*y*(X/(X + b*y) - s)
    telegraph: &crowding
      Z:
        rate: nu
        strength: >-
          ((1 + sqrt(a0_squared))^c - (1 - sqrt(a0_squared))^c)/((1 + sqrt(a0_squared))^c + (1 - sqrt(a0_squared))^c)
        couples: {X: -gamma*X^(1 + c)}
    labels: {X: prey, y: predator}
  ivlev:
    extends: community
    where: (13), with g(u) = 1 − exp(−u/b)
    flow:
      X: X*(1 - gamma*X^c) - alpha*y*(1 - exp(-X/(b*y)))
      y: beta*y*(1 - exp(-X/(b*y)) - s)
  population:
    where: (17), at a fixed ratio u
    flow:
      X: X*(1 - alpha/(u + b) - gamma*X^c)
    telegraph: *crowding
    labels: {X: prey}
  logistic:
    extends: population
    where: (17), at a fixed ratio u and c = 1
    flow:
      X: X*(1 - alpha/(u + b) - gamma*X)
    telegraph:
      Z: {rate: nu, strength: sqrt(a0_squared), couples: {X: -gamma*X^2}}
  aimed:
    where: (14), with (26), b = γ = 1, and α as a multiple of its bound in (15)
    flow:
      X: X*(1 - X^c - alpha_aimed*y/(X + y))
      y: beta*y*(X/(X + y) - s)

formulas:
  a0: sqrt(a0_squared)
  a: ((1 + a0)^c - (1 - a0)^c)/((1 + a0)^c + (1 - a0)^c) # (11)
  K: (((1 + a0)^c + (1 - a0)^c)/(2*gamma*(1 - a0_squared)^c))^(1/c) # (10), solved for K
  K_eff: K*(1 - a0_squared) # (30)
  u_s: b*s/(1 - s) # (25), (28)
  r_s: 1 - alpha*s/u_s
  x_s: K*r_s^(1/c) # (16)
  r: 1 - alpha/(u + b)
  # For b = 1 the second bound in (15) is least at g(u) = (1 − c)/2, or at u = 0. It falls below 1 only if c < 1.
  bound_15: beta + c*(1 + s*beta - beta)/(c + max(1 - c, 0)^2/4)
  condition_15: alpha < min(1, bound_15) and s*beta < beta < 1 + s*beta
  alpha_aimed: scale*min(1, bound_15)
  x_aimed: (1 - alpha_aimed*(1 - s))^(1/c)

meanings:
  alpha: the predator's capture rate, over the prey's growth rate
  beta: the predator's greatest growth rate, over the prey's
  s: the predator's death rate over its greatest growth rate
  b: the ratio of prey to predator at which feeding is half saturated
  c: the exponent of the prey's crowding, 1 if logistic
  gamma: the mean strength of the prey's crowding
  a0_squared: the squared amplitude of the noise, relative to the mean carrying capacity
  nu: the noise's switching rate, the inverse of its correlation time
  u: the ratio of the mean prey to the predator
  scale: α over its bound in (15)
  a0: the amplitude of the noise on the carrying capacity
  a: the amplitude of the noise on the crowding
  K: the prey's mean carrying capacity
  K_eff: the carrying capacity that the prey feel under very fast noise
  u_s: the ratio of prey to predator at which the predator is steady
  r_s: the prey's growth rate when uncrowded, at that ratio
  x_s: the prey at the coexistence equilibrium E₃, without noise
  r: the prey's growth rate when uncrowded, at the ratio u
  bound_15: the second bound on α in (15), for b = 1
  condition_15: whether (15) holds, for b = 1
  alpha_aimed: scale times the lesser bound on α in (15)
  x_aimed: the prey at E₃ for that α

cases:
  # Without noise
  calm:
    model: community
    parameters: {c: 1, b: 1, gamma: 1, alpha: 0.95, s: 0.2, beta: 0.01, nu: 0.3}
    assumed: {a0_squared: 0}
    near: {X: x_s, y: x_s/u_s}
    mean_field: {}
    survey:
      ranges: {alpha: [0.05, 1.5], beta: [0.001, 3], s: [0.05, 0.95]}
      samples: 300
      admit: r_s > 0
      tests: {stable: {given: condition_15, then: eigenvalue.1.re < 0}}
  calm-edge:  # within 2% of the second bound in (15), where it is the lesser
    model: aimed
    assumed: {c: 0.3, s: 0.35, beta: 0.1, scale: 0.99}
    near: {X: x_aimed, y: x_aimed*(1 - s)/s}
    survey:
      ranges: {c: [0.2, 0.6], s: [0.15, 0.45], beta: [0.01, 0.3], scale: [0.98, 1.02]}
      samples: 400
      admit: bound_15 < 1
      tests: {stable: {given: scale < 1, then: eigenvalue.1.re < 0}}
  calm-far:
    extends: calm-edge
    orbit: {starts: [{X: 1e-6, y: 1e-3}, {X: 5, y: 20}, {X: 1, y: 1e-6}], t_end: 20000}
    survey:
      ranges: {c: [0.3, 1.2], s: [0.15, 0.45], beta: [0.05, 0.3], scale: [0.9, 0.99]}
      samples: 10
      tests: {attracts: {then: orbit.distance < 1e-4*y_eq}}
  calm-scarce:
    extends: calm
    orbit: {starts: [{X: 1e-12, y: 1e-6}, {X: 1e-9, y: 1e-9}, {X: 1e-6, y: 1e-12}], t_end: 30000}
  calm-prey-only: {extends: calm, near: {X: K, y: 0}}

  # The figures' parameters
  isoclines:
    model: community
    parameters: {c: 1, b: 1, gamma: 1, alpha: 0.95, nu: 0.3, a0_squared: 0.9}
    assumed: {s: 0.2, beta: 0.01}
    mean_field: {}
  weak: {extends: isoclines, parameters: {a0_squared: 0.82}, mean_field: {}}
  cycle:
    extends: isoclines
    parameters: {s: 0.2, beta: 0.01}
    mean_field: {}
    relaxation: {}
    master_equation: {start: &start {X: 1, y: 2.4}}
    metapopulation: {start: *start, populations: 20000, t_end: 2400, dt: 0.5}
  onset:
    extends: isoclines
    fold_onset: &onset {vary: a0_squared, between: [1e-6, 0.999999999]}
    survey:
      ranges: {a0_squared: [0.3, 0.844], nu: [0.02, 1.3], s: [0.05, 0.5], beta: [0.001, 0.05]}
      samples: 30
      tests: {quiet: {then: mean_field.folds == 0 and master_equation.rate < 0}}
    mean_field: {}
    master_equation: {}
  near-critical:  # about the tip of Fig. 4, with the predator isocline near where the folds appear
    extends: isoclines
    mean_field: {}
    master_equation: {}
    survey:
      ranges: {a0_squared: [0.842, 0.847], nu: [0.255, 0.275], s: [0.17, 0.2], beta: [0.001, 0.05]}
      samples: 50
      tests:
        quiet: {given: a0_squared < 0.844, then: mean_field.folds == 0 and master_equation.rate < 0}
        folded: {given: a0_squared > 0.845, then: mean_field.folds == 2}
  far-start: {extends: cycle, master_equation: {start: {X: 0.001, y: 10}}}
  close-start: {extends: cycle, master_equation: {start: {X: 0.63, y: 2.55}}}

  # Other noises, predators and prey
  fast-noise: {extends: cycle, assumed: {nu: 1}, mean_field: {}, master_equation: {}}
  slow-noise: {extends: cycle, assumed: {nu: 0.05}, mean_field: {}, master_equation: {}}
  white-limit: {extends: cycle, assumed: {nu: 1e9}, mean_field: {}}
  adiabatic-limit: {extends: cycle, assumed: {nu: 1e-10}, mean_field: {}}
  alpha-0.4: {extends: onset, assumed: {alpha: 0.4}, fold_onset: *onset}
  alpha-0.8: {extends: onset, assumed: {alpha: 0.8}, fold_onset: *onset}
  alpha-0.99: {extends: onset, assumed: {alpha: 0.99}, fold_onset: *onset}
  alpha-near-1: {extends: onset, assumed: {alpha: 0.99999999}, fold_onset: *onset}
  richer: {extends: cycle, assumed: {gamma: 0.01}, relaxation: {}}
  rescaled: {extends: cycle, assumed: {b: 3, alpha: 2.85}, relaxation: {}}
  theta:
    extends: cycle
    assumed: {c: 2, a0_squared: 0.95}
    mean_field: {}
    fold_onset: {vary: a0_squared, between: [0.01, 0.999]}
  ivlev: {extends: cycle, model: ivlev, assumed: {s: 0.25, nu: 0.2}, mean_field: {}}
  three-levels:
    extends: cycle
    assumed: {a0_squared: 0.95, nu: 0.4}
    metapopulation: {start: *start, levels: 3, populations: 10000, t_end: 2600, dt: 1}
  quicker-predator:
    extends: cycle
    assumed: {beta: 0.05}
    master_equation: {start: *start}
    metapopulation: {start: *start, populations: 20000, t_end: 1200, dt: 0.5}
  slower-predator:
    extends: cycle
    assumed: {beta: 0.002}
    master_equation: {start: *start}
    metapopulation: {start: *start, populations: 20000, t_end: 7000, dt: 1}
  slowest-predator: {extends: cycle, assumed: {beta: 0.0005}, master_equation: {start: *start}, relaxation: {}}

  # One prey population, with the ratio held on the predator isocline of Fig. 2
  population:
    model: logistic
    parameters: {b: 1, gamma: 1, alpha: 0.95, nu: 0.3, a0_squared: 0.9}
    assumed: {u: 0.25}
    stationary_law: {}
    ensemble: {start: {X: 1}, t_end: 40, dt: 0.01, paths: 40000, finer: 2}
  population-theta: {extends: population, model: population, assumed: {c: 2}, stationary_law: {}}

claims:
  # Section 2.1: the model. The measurements `sample-*` hold the sizes of the samples.
  identity-9:
    says: With the carrying capacity K(1 + a₀Z), the prey's crowding is γ(1 + aZ).
    case: theta
    value: abs((K*(1 + a0))^-c - gamma*(1 + a)) < 1e-9
    printed: true
    pinned: false
    cause: sign-9
    where: (9)
    note: It is γ(1 − aZ). Since Z and −Z have the same law, no result changes.
    evident: Z = 1 raises the carrying capacity and so must lower the crowding, yet (11) makes a positive.
  identity-9-sign:
    says: With −Z for Z, the identity (9) holds in both states of the noise.
    case: theta
    value: abs((K*(1 + a0))^-c - gamma*(1 - a)) < 1e-9 and abs((K*(1 - a0))^-c - gamma*(1 + a)) < 1e-9
    printed: true
    explains: identity-9
    where: (9)–(11)
    note: Tested at c = 2.
  equilibrium-16:
    says: Without noise the species have a coexistence equilibrium E₃, given in closed form.
    case: calm
    value: abs(mean_field.stationary.X - x_s) < 1e-9 and abs(y_eq - x_s/u_s) < 1e-9
    printed: true
    where: (16)
    note: Tested at Fig. 2's other parameters.
  stable-15:
    says: Without noise, E₃ is stable under the conditions (15).
    case: calm
    with: {edge: calm-edge}
    value: survey.stable.holds and edge.survey.stable.holds
    printed: true
    where: (15)
    note: >-
      With the response (26) it is linearly stable at 135 sampled parameter sets with c = 1, and at 176 with c < 1 that
      lie within 2% of the second bound on α, which binds only there.
  attracts-15:
    says: Without noise, E₃ attracts every orbit under the conditions (15).
    case: calm-far
    value: survey.attracts.holds
    printed: true
    where: Section 2.1
    note: >-
      Orbits from three distant starts reach it at 10 sampled parameter sets, with α within 10% of its bound. A sample
      of starts supports this, and cannot prove it.
  origin-unstable:
    says: Without noise, the state with neither species, E₁, is unstable.
    case: calm-scarce
    value: orbit.distance < 1e-6
    printed: true
    where: Section 2.1
    note: >-
      At Fig. 2's other parameters, orbits that start beside it, with a million times more, as many and a million times
      fewer predators than prey, all reach E₃. With α < 1, rare prey always grow.
  saddle:
    says: Without noise, the state with prey alone, E₂, is a saddle.
    case: calm-prey-only
    value: det < 0
    printed: true
    where: Section 2.1
    note: Tested at Fig. 2's other parameters.

  # Section 2.2: the stationary law of one population
  bounds-19:
    says: Under a constant predator, each prey population stays between its equilibria for the two states of the noise.
    case: population
    value: >-
      abs(stationary_law.upper - r/(gamma*(1 - a0))) + abs(stationary_law.lower - r/(gamma*(1 + a0))) < 1e-9 and
      stationary_law.outside == 0
    printed: true
    where: (19)
    note: No simulated path that starts between the two bounds leaves them, so no prey population dies out.
  density-20:
    says: Under a constant predator, a prey population's size has the stationary density (20).
    case: population
    value: stationary_law.distance < 0.015
    printed: true
    where: (20)
    note: The simulated distribution function is within 0.015 of that of (20), or six standard errors.
  mean-21:
    says: The mean of one population on the predator isocline is the self-consistent mean of the whole community.
    ours: true
    case: population
    with: {both: cycle}
    value: abs(stationary_law.moment.1 - both.mean_field.stationary.X) < 1e-9
    printed: true
    where: (21)
  moments-22:
    says: The moments of a prey population's size are given by a hypergeometric function.
    case: population
    with: {theta: population-theta}
    value: >-
      max(abs(stationary_law.hypergeometric.1/stationary_law.moment.1 - 1),
      abs(stationary_law.hypergeometric.2/stationary_law.moment.2 - 1),
      abs(theta.stationary_law.hypergeometric.1/theta.stationary_law.moment.1 - 1),
      abs(theta.stationary_law.hypergeometric.2/theta.stationary_law.moment.2 - 1)) < 1e-9
    printed: true
    where: (22), (23)
    note: It equals the integral of (20), for the first two moments and c = 1 and 2.
  moments-22-simulated:
    says: Simulated paths of one prey population have the mean that (22) gives.
    ours: true
    case: population
    value: >-
      max(abs(ensemble.mean.X/stationary_law.hypergeometric.1 - 1),
      abs(ensemble.finer.mean.X/stationary_law.hypergeometric.1 - 1)) < 0.04
    printed: true
    where: (22)
    note: They agree within 4%, or five standard errors, both at the step and at half of it.

  # Section 3: isoclines and the cycle
  predator-isocline:
    says: The predator is steady where the ratio of prey to predator is s/(1 − s).
    case: cycle
    value: abs(mean_field.ratio - u_s) < 1e-9
    printed: true
    where: (25), (28)
  scaling-27:
    says: The half-saturation constant b can be scaled to 1.
    case: rescaled
    with: {own: cycle}
    value: abs(relaxation.period - own.relaxation.period) + abs(b*relaxation.max.y - own.relaxation.max.y) < 1e-6
    printed: true
    where: (27)
    note: Tripling b and α keeps the period and divides y by three.
  fig1-monotone:
    says: Under the weaker noise of Fig. 1, a₀² = 0.82, the prey isocline only falls.
    case: weak
    value: mean_field.steepest < 0
    printed: true
    where: Fig. 1
  fig1-folds:
    says: Under the stronger noise of Fig. 1, a₀² = 0.9, the prey isocline folds twice.
    case: isoclines
    value: mean_field.folds
    printed: 2
    where: Section 3, Fig. 1
  fig1-order:
    says: The two amplitudes of Fig. 1 lie on either side of the critical one.
    case: onset
    value: 0.82 < fold_onset.at < 0.9
    printed: true
    where: Fig. 1
  fig2-cycle:
    says: >-
      At Fig. 2's parameters the predator isocline crosses the unstable piece of the prey isocline, which gives a cycle.
    case: cycle
    value: mean_field.oscillates and master_equation.rate > 0
    printed: true
    where: Fig. 2
    note: The stationary state of the master equation (18) is unstable there too.
  any-start:
    says: The community then reaches the cycle from any initial state.
    case: cycle
    with: {far: far-start, close: close-start}
    value: >-
      mean_field.oscillates and max(abs(far.master_equation.period - master_equation.period),
      abs(close.master_equation.period - master_equation.period)) < 0.01
    printed: true
    where: Section 3
    note: >-
      In (24) each of the two stable pieces leads to its fold, so only the stationary state escapes the cycle. At Fig.
      2's parameters the master equation (18) also reaches one cycle from three starts: near it, far outside it, and
      near its centre.
  period:
    says: At Fig. 2's parameters the cycle of the reduced equations (24) has the period 113.4.
    case: cycle
    value: relaxation.period
    printed: 113.4
    where: Section 3
  lag:
    says: On that cycle the predator peaks 41.1 after the prey.
    case: cycle
    value: relaxation.lag
    printed: 41.1
    where: Fig. 3
  lag-share:
    says: That lag is 0.36 of a cycle.
    case: cycle
    value: relaxation.lag/relaxation.period
    printed: 0.36
    where: Section 3
  lag-above-quarter:
    says: That lag exceeds the quarter cycle of classical predator–prey models.
    case: cycle
    value: relaxation.lag > relaxation.period/4
    printed: true
    where: Section 3
    note: So in (24), from which the paper computes it. In the full system at β = 0.01 it is about a quarter.

  # Whether the reduction (24) describes the many-species system (13)
  many-species-cycle:
    says: Noise makes the mean prey and the predator of the many-species system (13) cycle.
    case: cycle
    value: metapopulation.irregularity < 0.1
    printed: true
    where: Section 4
    note: >-
      At Fig. 2's parameters, 20,000 simulated prey populations and their predator cycle with a regular period. So do
      10,000, from another start and at twice the step.
  mean-field-holds:
    says: A direct simulation of 20,000 prey populations has the period of the master equation (18).
    ours: true
    case: cycle
    with: {quicker: quicker-predator, slower: slower-predator}
    value: >-
      max(abs(metapopulation.period/master_equation.period - 1),
      abs(quicker.metapopulation.period/quicker.master_equation.period - 1),
      abs(slower.metapopulation.period/slower.master_equation.period - 1)) < 0.06
    printed: true
    where: Section 2.2
    note: They agree within 6% at β = 0.05, 0.01 and 0.002. The master equation is solved with no fixed step.
  reduction-in-the-limit:
    says: As the predator slows, the period of the full system approaches that of the reduced equations (24).
    ours: true
    case: slowest-predator
    with: {slower: slower-predator}
    value: >-
      0.55 < log((slower.beta*slower.master_equation.period - beta*relaxation.period) /(beta*master_equation.period -
      beta*relaxation.period))/log(slower.beta/beta) < 0.75
    printed: true
    where: Section 3
    note: From β = 0.002 to 0.0005 the gap in β times the period shrinks about as β^(2/3), the delay at a fold.
  reduction-at-printed-beta:
    says: At Fig. 2's parameters the full system's period is four times that of the reduced equations (24).
    ours: true
    case: cycle
    value: master_equation.period/relaxation.period
    printed: 4.0
    where: Section 3, Figs. 2 and 3
    note: >-
      The prey adjust slowly near the folds, so β = 0.01 is still far from the limit. This is no slip: the paper says
      that its figures come from (24), for which they are right.
    confirm:
      value: metapopulation.period/relaxation.period
      tolerance: 0.15
      method: a direct simulation of (13), to six standard errors

  # Section 3: the phase diagram
  critical-amplitude:
    says: At α = 0.95 a cycle needs a squared noise amplitude a₀² above 0.844.
    case: onset
    value: fold_onset.at
    printed: 0.844
    where: Section 3, Fig. 4
  quiet-below-critical:
    says: Below the critical amplitude the community has one stable equilibrium, and no cycle.
    case: onset
    with: {edge: near-critical}
    value: survey.quiet.holds and edge.survey.quiet.holds
    printed: true
    where: Fig. 4
    note: >-
      At α = 0.95 and β up to 0.05, the isocline has no fold and the stationary state of the master equation is stable
      at 30 sampled parameter sets, and at 22 more within 0.002 of the critical a₀².
  folds-above-critical:
    says: Above the critical amplitude the prey isocline folds for a range of switching rates.
    case: near-critical
    value: survey.folded.holds
    printed: true
    where: Section 3, Fig. 4
    note: So at 20 sampled parameter sets with α = 0.95, a₀² from 0.845 to 0.847, and ν near its critical value.
  reentrant:
    says: As the noise slows, a cycle appears and then disappears again.
    case: cycle
    with: {fast: fast-noise, slow: slow-noise}
    value: >-
      mean_field.oscillates and fast.mean_field.folds == 0 and slow.mean_field.folds == 0 and master_equation.rate > 0 >
      max(fast.master_equation.rate, slow.master_equation.rate)
    printed: true
    where: Fig. 4
    note: >-
      At Fig. 2's other parameters (24) has a cycle at ν = 0.3, and none at ν = 1 or 0.05. The stability of the
      linearised master equation agrees.
  fig5-falls:
    says: The critical amplitude falls as the capture rate α rises.
    case: onset
    with: {low: alpha-0.4, middle: alpha-0.8, high: alpha-0.99}
    value: low.fold_onset.at > middle.fold_onset.at > fold_onset.at > high.fold_onset.at
    printed: true
    where: Fig. 5
    note: So through α = 0.4, 0.8, 0.95 and 0.99.
  fig5-from-one:
    says: The critical amplitude tends to 1 at low capture rates.
    case: alpha-0.4
    value: fold_onset.at > 0.9999
    printed: true
    where: Section 3
    note: Its square is above 0.9999 already at α = 0.4.
  fig5-to-zero:
    says: The critical amplitude tends to 0 as the capture rate α nears 1.
    case: alpha-near-1
    value: fold_onset.at < 0.001
    printed: true
    where: Fig. 5
    note: Its square is below 0.001 at 1 − α = 10⁻⁸.
  independent-of-capacity:
    says: Whether the community cycles does not depend on the carrying capacity.
    case: richer
    with: {own: cycle}
    value: abs(relaxation.period - own.relaxation.period) < 1e-6
    printed: true
    where: Section 3
    note: A hundred times the carrying capacity gives a cycle of the same period.
  fast-limit-30:
    says: Very fast noise gives no cycle, and acts as a carrying capacity reduced by the factor 1 − a₀².
    case: white-limit
    value: mean_field.folds == 0 and abs(mean_field.stationary.X/(K_eff*r_s) - 1) < 1e-6
    printed: true
    where: (30)
    note: At Fig. 2's other parameters and ν = 10⁹ there is no fold, and the mean is that of (16) with this capacity.
  slow-limit:
    says: Very slow noise gives no cycle.
    case: adiabatic-limit
    value: mean_field.folds == 0 and abs(mean_field.stationary.X/x_s - 1) < 1e-6
    printed: true
    where: Section 3
    note: >-
      At Fig. 2's other parameters and ν = 10⁻¹⁰ there is no fold, and the mean is that of (16) with the average
      capacity K.

  # Section 4: robustness. The paper gives no parameters, so one example bears out each statement.
  other-regulation:
    says: The cycle survives a change in the prey's self-regulation.
    case: theta
    value: mean_field.oscillates
    printed: true
    where: Section 4
    note: >-
      In (24) it occurs with c = 2 at a₀² = 0.95, with Fig. 2's other parameters. It needs stronger noise than with c =
      1.
  other-response:
    says: The cycle survives a change in the predator's functional response.
    case: ivlev
    value: mean_field.oscillates
    printed: true
    where: Section 4
    note: In (24) it occurs with Ivlev's response at s = 0.25 and ν = 0.2, with Fig. 2's other parameters.
  other-noise:
    says: The cycle survives a change to noise with three levels, or to other telegraph noise.
    case: three-levels
    value: metapopulation.irregularity < 0.1
    printed: true
    where: Section 4
    note: >-
      With Z in (6) equally likely to be −1, 0 or 1, at a₀² = 0.95 and ν = 0.4, 10,000 simulated prey populations cycle
      regularly. So do 60,000, from another start and at half the step. At Fig. 2's weaker noise they do not. Other
      telegraph noises were not tried.

measurements:
  trough: {case: cycle, value: mean_field.trough.height, note: The predator at the isocline's lower fold.}
  crest: {case: cycle, value: mean_field.crest.height, note: The predator at its upper fold.}
  critical-rate: {case: onset, value: fold_onset.rate, note: The switching rate ν at the critical point.}
  slowest-rate: {case: onset, value: fold_onset.slowest, note: The least ν with folds at a₀² = 0.9.}
  fastest-rate: {case: onset, value: fold_onset.fastest, note: The greatest ν with folds at a₀² = 0.9.}
  critical-theta: {case: theta, value: fold_onset.at, note: The critical a₀² at c = 2.}
  critical-near-1:
    {case: alpha-near-1, value: fold_onset.at/sqrt(1 - alpha), note: The critical a₀² over √(1 − α) as α nears 1.}
  capacity-ratio:
    case: onset
    value: (1 + sqrt(fold_onset.at))/(1 - sqrt(fold_onset.at))
    note: The higher carrying capacity over the lower one at the critical amplitude.
  full-period: {case: cycle, value: master_equation.period, note: The period of (13) for N → ∞ at β = 0.01.}
  full-lag-share: {case: cycle, value: master_equation.lag/master_equation.period, note: Its lag over its period.}
  period-ratio-slowest:
    {case: slowest-predator, value: master_equation.period/relaxation.period, note: Its period over that of (24) at β = 0.0005.}
  swing-ratio:
    case: cycle
    value: (master_equation.max.y - master_equation.min.y)/(relaxation.max.y - relaxation.min.y)
    note: The predator's range in (13) over that in (24), at β = 0.01.
  simulated-period: {case: cycle, value: metapopulation.period, note: "The period of 20,000 prey populations at β = 0.01."}
  simulated-period-error: {case: cycle, value: metapopulation.error.period, note: Its standard error.}
  three-level-period: {case: three-levels, value: metapopulation.period, note: The period under noise with three levels.}
  three-level-period-error: {case: three-levels, value: metapopulation.error.period, note: Its standard error.}
  below-mean: {case: population, value: stationary_law.below_mean, note: The share of populations below their mean.}
  density-distance:
    {case: population, value: stationary_law.distance, note: The largest gap between the simulated distribution and (20).}
  step-gap:
    {case: population, value: ensemble.gap.mean.X, note: How many standard errors the mean of (17) moves at half the step.}
  exited: {case: population, value: ensemble.exited, note: The share of paths of (17) that reach zero.}
  sample-stable: {case: calm, value: survey.stable.tested, note: Parameter sets with c = 1 that meet (15).}
  sample-stable-edge: {case: calm-edge, value: survey.stable.tested, note: More within 2% of its second bound.}
  sample-attracts: {case: calm-far, value: survey.attracts.tested, note: Sets whose orbits were followed to E₃.}
  sample-quiet: {case: onset, value: survey.quiet.tested, note: Sets below the critical amplitude.}
  sample-quiet-edge: {case: near-critical, value: survey.quiet.tested, note: More just below it.}
  sample-folded: {case: near-critical, value: survey.folded.tested, note: Sets just above it.}

figures:
  fig01:
    kind: isoclines
    case: isoclines
    caption: >-
      The prey isocline (24) falls throughout under the weaker noise, and folds twice under the stronger one. It depends
      on neither s nor β.
    vary: a0_squared
    values: [0.82, 0.9]
    assumed: {ratios: [0.04, 1]}
    checks:
      monotone: {measured: first.folds == 0, claim: fig1-monotone}
      folds: {measured: folds, claim: fig1-folds}
      trough: {measured: trough.height, value: mean_field.trough.height}
      crest: {measured: crest.height, value: mean_field.crest.height}
  fig02:
    kind: isoclines
    case: cycle
    caption: >-
      The predator isocline crosses the unstable piece of the prey isocline. The state of (24) drifts along the stable
      pieces and jumps between them at the folds.
    cycle: true
    assumed: {ratios: [0.045, 1.1]}
    checks:
      ratio: {measured: ratio, value: u_s}
      top: {measured: max.y, value: mean_field.crest.height}
      bottom: {measured: min.y, value: mean_field.trough.height}
  fig03:
    kind: relaxation
    case: cycle
    caption: The mean prey (a) and the predator (b) on the cycle of Fig. 2. The prey's jumps take no time in (24).
    assumed: {turns: 3}
    checks:
      period: {measured: period, claim: period}
      lag: {measured: lag, claim: lag}
  fig04:
    kind: fold_diagram
    case: onset
    caption: >-
      The prey isocline folds within the shaded region, where a suitable s gives a cycle. The star is the noise of Figs. 2
      and 3. The boundary depends on neither s nor β, and is drawn up to a₀² = 0.999, since a₀ = 1 is excluded.
    vary: a0_squared
    assumed: {between: [0.82, 0.999]}
    checks:
      tip: {measured: at, claim: critical-amplitude}
      slowest: {measured: slowest, value: fold_onset.slowest, tolerance: 0.001, note: Interpolated along the curve.}
      fastest: {measured: fastest, value: fold_onset.fastest, tolerance: 0.001, note: Interpolated along the curve.}
  fig05:
    kind: critical_amplitude
    case: onset
    caption: >-
      The squared critical amplitude, below which the prey isocline folds at no switching rate, falls as the capturing
      rate α rises, and vanishes at α = 1. The diamond is the critical point of Fig. 4.
    vary: alpha
    assumed: {between: [0.8, 0.99999999], points: 40}
    checks:
      example: {measured: at, claim: critical-amplitude}
      falls: {measured: falls, claim: fig5-falls}
      end: {measured: last, case: alpha-near-1, value: fold_onset.at}

  extra-metapopulation:
    kind: metapopulation
    case: cycle
    beside: fig03
    caption: >-
      The many-species system (13), simulated directly, cycles as the master equation (18) predicts (a, b). It overshoots
      both folds (c), so its period is four times that of the relaxation cycle (24), and its prey do not jump.
    checks:
      master: {measured: master.period, value: master_equation.period, tolerance: 0.1, note: Measured on a transient.}
      simulated: {measured: period, value: master_equation.period, tolerance: 25, note: Six standard errors.}
      relaxation: {measured: relaxation.period, claim: period}
  extra-slow-predator:
    kind: slow_limit
    case: cycle
    beside: fig03
    caption: >-
      The period (a) and the lag (b) of (13) approach those of (24) only slowly as β falls. At the paper's β = 0.01 the
      lag is about a quarter of a cycle. Each direct simulation has 20,000 prey populations.
    vary: beta
    assumed:
      values: [0.0005, 0.002, 0.01, 0.02, 0.05]
      start: *start
      simulated: [quicker-predator, cycle, slower-predator]
    checks:
      period: {measured: period, value: master_equation.period, tolerance: 1e-4}
      limit: {measured: relaxation.period, claim: period}
      approach: {measured: approaches, claim: reduction-in-the-limit}
      simulated: {measured: worst < 0.06, claim: mean-field-holds}
  extra-density:
    kind: stationary_density
    case: population
    caption: >-
      The stationary density (20) of one prey population over a histogram of simulated paths of (17), with the ratio
      held on the predator isocline of Fig. 2. Most populations are near the lower bound, and a few large ones carry the mean.
    checks:
      lower: {measured: lower, value: stationary_law.lower}
      upper: {measured: upper, value: stationary_law.upper}
      agrees: {measured: misplaced < 0.025, claim: density-20}
  extra-ensemble:
    kind: ensemble
    case: population
    beside: fig03
    caption: >-
      The paper draws the prey's mean and no single path. These are the quantiles of paths of (17), with the ratio held on
      the predator isocline of Fig. 2. The mean is not typical of them: about three quarters end below it. None reaches
      zero, and halving the step changes nothing visible.
    assumed: {log: [X], lines: [mean, finer]}
    checks:
      mean: {measured: mean.X, value: stationary_law.moment.1, tolerance: 0.025, note: Five standard errors.}
      exited: {measured: exited == 0, claim: bounds-19}

rounding:
  - {entries: [measurements/full-lag-share], relative: 1e-5, why: The place of a flat maximum is less sure than its height.}
