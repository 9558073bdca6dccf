# %% [markdown]
# # Das, Srinivas and Gazi (2019): is the map chaotic?
#
# A ratio-dependent model in discrete time, with prey $x$ and predators $y$:
#
# $$x \mapsto x + x(1-x) - \frac{\alpha xy}{x+y}, \qquad y \mapsto y - \beta y + \frac{\gamma xy}{x+y}.$$
#
# The paper reports chaos as consumption $\alpha$ rises, at a death rate $\beta = 0.21$ and a rate of reproduction
# $\gamma = 1.1$. We start where the fixed point is stable.

# %%
import matplotlib.pyplot as plt
import numpy as np

import noisyprey

paper = noisyprey.load("das2019")
case = paper.case("stable")
print(case)
print("fixed point:", case.equilibrium())
print("moduli of its eigenvalues:", abs(np.linalg.eigvals(case.jacobian())))

# %% [markdown]
# ## The key calculation
#
# At the Neimark–Sacker point the eigenvalues leave the unit circle, and an invariant curve is born. The curve grows
# until it meets the origin, after which both species die out.

# %%
print("Neimark–Sacker point:", case.analyse("neimark_sacker").numbers["at"])
print("extinction from:     ", case.analyse("extinction").numbers["at"])

# %% [markdown]
# Chaos needs a positive Lyapunov exponent: nearby orbits must part exponentially. On an invariant curve they do not,
# and the exponent is zero. An estimate from a finite orbit approaches that limit only like 1/steps. At this $\beta$ and
# $\gamma$ we find chaos only in the last 2e-9 of $\alpha$ before extinction.

# %%
start = {"x": 0.08, "y": 0.30}
curve = case.at(alpha=1.214)
orbit = curve.orbit(start, horizon=12_000)[4000:]  # without the transient
lengths = [200, 500, 2000, 5000, 20_000, 100_000, 1_000_000]
exponents = [curve.analyse("lyapunov", start=start, steps=steps, transient=0).numbers["largest"] for steps in lengths]

figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")
left.plot(orbit["x"], orbit["y"], ".", markersize=2)
left.set(xlabel="prey $x$", ylabel="predator $y$", title=r"the invariant curve at $\alpha$ = 1.214")
right.semilogx(lengths, exponents, "o-")
right.axhline(0, color="grey", linewidth=0.6)
right.set(xlabel="steps in the orbit", ylabel="estimate of the largest exponent")
plt.show()

# %% [markdown]
# With predators that die and reproduce faster, the map is plainly chaotic, as the paper concludes. These parameters
# are ours.

# %%
turnover = paper.case("high-turnover")
print(turnover)
print(f"largest exponent: {turnover.value('lyapunov.largest'):.3f}   least prey: {turnover.value('orbit.min.x'):.0e}")

# %% [markdown]
# ## Change one parameter
#
# Change `alpha`. Try 1.2, 1.216 and the paper's 1.2223. How near to zero do the prey come, and do they recover?

# %%
alpha = 1.216

fate = case.at(alpha=alpha).analyse("orbit", starts=[start], steps=5000).numbers
print(f"least prey: {fate['min.x']:.1e}   extinct: {bool(fate['extinct'])}")
