# The terms that the report explains. A pattern matches whole words in any case, and the first that matches wins.

mean_square:
  name: Mean square
  pattern: 'mean[- ]squares?|second moments?'
  explanation: >-
    The squared distance from the equilibrium, averaged over all the paths that the noise could produce. If it decays,
    the equilibrium is mean-square stable. A few wild paths can make it grow while most paths settle.
linear_noise:
  name: Linear-noise approximation
  pattern: 'linear[- ]noise(?: approximations?)?'
  explanation: >-
    The equations linearised at a stable equilibrium, with the noise kept at the strength that it has there. It gives
    the variances and the spectrum of small fluctuations.
linearised:
  name: Linearised
  pattern: 'lineari[sz](?:ed|es|e|ing|ation)'
  explanation: >-
    With the equations replaced by their straight-line approximation at the equilibrium. This describes small
    deviations only.
hopf:
  name: Hopf bifurcation
  pattern: 'Hopf(?: bifurcations?| points?)?'
  explanation: The value of a parameter at which an equilibrium changes stability and a cycle grows out of it.
neimark_sacker:
  name: Neimark–Sacker bifurcation
  pattern: 'Neimark[–-]Sacker(?: bifurcations?| points?)?'
  explanation: The value of a parameter at which a map’s equilibrium changes stability and oscillations about it begin.
supercritical:
  name: Supercritical
  pattern: '(?:super|sub)critical'
  explanation: Of a bifurcation whose new cycle attracts nearby orbits. In a subcritical one it repels them.
lyapunov_exponent:
  name: Lyapunov exponent
  pattern: 'Lyapunov exponents?'
  explanation: >-
    The long-run rate at which two nearby paths move apart. It is negative if they converge, and positive in chaos.
lyapunov_function:
  name: Lyapunov function
  pattern: 'Lyapunov functions?'
  explanation: A measure of distance from the equilibrium, chosen so that its decline proves stability.
normal_form:
  name: Normal form
  pattern: 'normal[- ]forms?|Lyapunov coefficients?'
  explanation: >-
    The simplest equation that behaves like the model near a bifurcation. The sign of its Lyapunov coefficient tells
    whether the new cycle attracts (negative) or repels.
white_noise:
  name: White noise
  pattern: 'white[- ]noises?|white(?= (?:and|or) (?:colou?red|telegraph))'
  explanation: Random forcing with no memory, so that each instant is independent of the last.
coloured_noise:
  name: Coloured noise
  pattern: 'colou?red[- ]noises?|Ornstein[–-]Uhlenbeck'
  explanation: >-
    Random forcing with a memory, so that good and bad spells last. The usual kind is the Ornstein–Uhlenbeck process.
telegraph_noise:
  name: Telegraph noise
  pattern: '(?:telegraph|dichotomous)(?:[- ]noises?)?'
  explanation: An environment that flips between two states at random times. It is also called dichotomous noise.
wiener:
  name: Wiener process
  pattern: 'Wiener(?: process(?:es)?)?|Brownian motions?'
  explanation: The running total of a white noise. Species that share one have their good and bad moments together.
calculus:
  name: Itô’s and Stratonovich’s calculus
  pattern: 'Stratonovich|It[ôo]'
  explanation: >-
    Two readings of white noise whose strength depends on the populations. Itô’s takes the strength at the start of each
    instant. Stratonovich’s, written ∘dW, takes it in the middle, and is the limit of a noise with a short memory.
jumps:
  name: Poisson jumps
  pattern: '(?:Poisson|L[ée]vy|(?:un)?compensated)[- ](?:jumps?|noises?|process(?:es)?)'
  explanation: >-
    Sudden changes, such as floods, at random times that N counts. Compensated jumps, written Ñ, have their average
    effect taken out of the equations.
regimes:
  name: Regime switching
  pattern: '(?:regime|Markov(?:ian)?)[- ]switching|(?:switching|Markov) regimes?'
  explanation: >-
    An environment that moves at random among a few states, each with its own parameters. Row i of its generator holds
    the rates from state i to the others.
demographic_noise:
  name: Demographic noise
  pattern: 'demographic (?:noise|stochasticity|events?)|mean flow'
  explanation: >-
    The chance in single births and deaths, which matters most in small populations. The mean flow is the differential
    equation that a large population follows.
spectrum:
  name: Spectrum
  pattern: '(?:power|linear|simulated) spectr(?:um|a)|spectral densit(?:y|ies)|quasi[- ]?cycles?'
  explanation: >-
    How the variance of a fluctuating population is shared among frequencies. A peak above zero is a quasi-cycle: noise
    keeps up an oscillation that would die away without it.
stationary_law:
  name: Stationary distribution
  pattern: '(?<!quasi-)stationary (?:distributions?|densit(?:y|ies)|laws?)'
  explanation: How often each population size occurs in the long run, once the start is forgotten.
invasion_rate:
  name: Invasion rate
  pattern: 'invasion (?:growth )?rates?'
  explanation: >-
    The long-run growth per head of a species while it is rare and the others have settled. If it is positive, the
    species recovers from low numbers.
passage:
  name: First passage
  pattern: 'first[- ]passages?(?: times?)?|passage times?'
  explanation: The first time at which a noisy path reaches a given level, such as one that counts as extinction.
additive:
  name: Additive and multiplicative noise
  pattern: 'additive|multiplicative'
  explanation: Additive noise has one strength whatever the populations are. Multiplicative noise scales with them.
master_equation:
  name: Master equation
  pattern: 'master[- ]equations?'
  explanation: >-
    The equation for how the probability of each population size changes with time. It stands for infinitely many
    noisy populations at once.
mean_field:
  name: Mean field
  pattern: 'mean[- ]field'
  explanation: The limit of very many populations, in which each feels the others only through their average.
quasi_stationary:
  name: Quasi-stationary
  pattern: 'quasi[- ]?stationary|adiabatic'
  explanation: Taking the fast variables to have settled at every moment, while the slow ones drift.
moment_equations:
  name: Moment equations
  pattern: 'moment equations?|moment closure'
  explanation: >-
    Equations for the means, variances and covariances of the noisy populations. A closure approximates the higher
    moments, so that the set of equations is finite.
ratio_dependent:
  name: Ratio-dependent
  pattern: 'ratio[- ]dependen(?:t|ce)'
  explanation: With a predator’s feeding rate set by the number of prey per predator, and not by the prey’s density.
relaxation:
  name: Relaxation oscillation
  pattern: 'relaxation (?:oscillations?|cycles?)'
  explanation: A cycle of slow drifts and sudden jumps.
limit_cycle:
  name: Limit cycle
  pattern: 'limit[- ]cycles?'
  explanation: An oscillation of fixed size and period, which nearby orbits approach or leave.
invariant_curve:
  name: Invariant curve
  pattern: 'invariant (?:closed )?curves?'
  explanation: A closed curve round which a map’s populations step for ever. It is the counterpart of a cycle.
isocline:
  name: Isocline
  pattern: '(?:iso|null)clines?'
  explanation: The curve on which one population neither grows nor declines. It is also called a nullcline.
jacobian:
  name: Jacobian
  pattern: 'Jacobians?'
  explanation: >-
    The matrix of how each variable’s rate of change responds to each variable. For two variables in continuous time,
    a negative trace and a positive determinant make the equilibrium stable.
eigenvalue:
  name: Eigenvalue
  pattern: 'eigenvalues?'
  explanation: >-
    A rate at which small deviations from an equilibrium grow. They die out if every real part is negative or, in a
    map, if every modulus is below 1.
global_stability:
  name: Globally stable
  pattern: 'global(?:ly)? (?:asymptotic(?:ally)? )?stab(?:le|ility)'
  explanation: Approached from every start at which all the species are present, and not only from nearby.
turing:
  name: Turing instability
  pattern: 'Turing(?: instabilit(?:y|ies)| points?| patterns?)?'
  explanation: Patchiness that arises from a stable, uniform state because the species spread at different speeds.
ensemble:
  name: Ensemble
  pattern: 'ensembles?'
  explanation: Many simulated paths of one model from one start, each under its own draw of the noise.
euler_maruyama:
  name: Euler–Maruyama
  pattern: 'Euler[–-]Maruyama|Milstein'
  explanation: The simplest way to simulate white noise in small steps of time. Milstein’s scheme refines it.
