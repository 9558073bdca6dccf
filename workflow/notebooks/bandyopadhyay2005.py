# %% [markdown]
# # Bandyopadhyay and Chattopadhyay (2005): two meanings of "stable under noise"
#
# Prey $x$ and predators $y$ meet at a rate that depends on their ratio. The noise grows with the distance from the
# equilibrium $(x^*, y^*)$:
#
# $$dx = \Big[x(1-x) - \frac{axy}{x+y}\Big]dt + \sigma_1 (x-x^*)\,dW_1, \qquad
#   dy = \Big[\frac{bxy}{x+y} - cy\Big]dt + \sigma_2 (y-y^*)\,dW_2.$$
#
# The paper asks how much noise the equilibrium can bear. Its theorem is about the mean square of the
# linearised equations, but it calls its simulations stable if their fluctuations are small. We start from the
# parameters of its Fig. 6, which it calls stable in that second sense.

# %%
import matplotlib.pyplot as plt
import numpy as np

import noisyprey

paper = noisyprey.load("bandyopadhyay2005")
case = paper.case("medium")
print(case)
print("equilibrium:", case.equilibrium())
print("eigenvalues without noise:", np.linalg.eigvals(case.jacobian()))

# %% [markdown]
# ## The key calculation
#
# Near the equilibrium, the mean products $\langle uu\rangle$, $\langle uv\rangle$ and $\langle vv\rangle$ of the
# deviations obey a linear system, by Itô's formula. Its largest eigenvalue is the *mean-square rate*. We build it by
# hand from the Jacobian, and compare with the library.

# %%
(p, q), (r, s) = case.jacobian()
sigma1, sigma2 = case.parameters["sigma1"], case.parameters["sigma2"]
moments = [[2 * p + sigma1**2, 2 * q, 0], [r, p + s, q], [0, 2 * r, 2 * s + sigma2**2]]
print("by hand:", np.linalg.eigvals(moments).real.max())
print("library:", case.value("mean_square.rate"))

# %% [markdown]
# The rate is positive, so the linearised mean square grows. A single path, however, grows at the top Lyapunov exponent,
# and that is negative. Both are true: rare, large excursions carry the mean.

# %%
strengths = np.linspace(0.05, 2, 25)
noisier = [case.at(sigma1=strength) for strength in strengths]

figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained")
left.plot(strengths, [each.value("mean_square.rate") / 2 for each in noisier], label="root mean square")
left.plot(strengths, [each.value("almost_sure.exponent") for each in noisier], "--", label="almost every path")
left.axhline(0, color="grey", linewidth=0.6)
left.set(xlabel=r"$\sigma_1$", ylabel="growth rate of the deviation")
left.legend()
path = case.analyse("path").tables["path"]
path.plot(x="t", y=["x", "y"], label=["prey", "predator"], ax=right, linewidth=0.8, xlabel="time")
plt.show()

# %% [markdown]
# ## Change one parameter
#
# This noise does not vanish on the axes, so it can wipe a species out. Change `sigma1` and run the cell again. Does the
# share of such paths jump where the mean-square rate changes sign? Then try the start (0.3, 0.3): the paper gives none,
# and it matters.

# %%
sigma1 = 1.0
start = {"x": 0.7, "y": 0.2}

mine = case.at(sigma1=sigma1, sigma2=0.2)
ensemble = mine.analyse("ensemble", start=start, paths=4000, finer=None).numbers
print(f"linearised mean-square rate: {mine.value('mean_square.rate'):.3f}")
print(f"paths that reach an axis: {ensemble['exited']:.1%} ± {ensemble['error.exited']:.1%}")
