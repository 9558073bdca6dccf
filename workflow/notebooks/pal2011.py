# %% [markdown]
# # Pal, Sarwardi, Saha and Mandal: a sufficient condition is not a boundary
#
# A modified Leslie–Gower predator $y$ feeds on prey $x$ with a Holling type II response. White noise acts on the
# deviations from the equilibrium $(x^*, y^*)$:
#
# $$dx = \Big[x(1-x) - \frac{\alpha xy}{x+\delta}\Big]dt + \sigma_1(x-x^*)\,dW_1, \qquad
#   dy = \beta y\Big(1 - \frac{y}{x+\gamma}\Big)dt + \sigma_2(y-y^*)\,dW_2.$$
#
# The paper calls the case of its Fig. 4 unstable: the fluctuations are large, and its condition (4.19) fails. The
# fluctuations are real. But has a threshold been crossed?

# %%
import matplotlib.pyplot as plt
import numpy as np

import noisyprey

paper = noisyprey.load("pal2011")
case = paper.case("fig4")
print(case)
print("equilibrium:", case.equilibrium())

# %% [markdown]
# ## The key calculation
#
# Condition (4.19) comes from a Lyapunov function with two weights, and *guarantees* that the linearised equations are
# mean-square stable: their mean squared distance from the equilibrium decays. The paper file holds its margin, which is
# positive where it holds, for several choices of the weights. The exact answer is the growth rate of that mean square.

# %%
print(f"(4.19) with the paper's weights: {case.value('equal_weights'):+.3f}")
print(f"(4.19) with weights 1 and 0.25:  {case.value('quarter_weight'):+.3f}")
print(f"exact mean-square rate:          {case.value('mean_square.rate'):+.3f}")

# %% [markdown]
# The paper's weights fail, which proves nothing. Other weights succeed, and the exact rate is negative: the linearised
# equations are mean-square stable. The plane of the two intensities shows how much room each condition leaves.

# %%
sigmas = np.linspace(0, 1.6, 33)
grid = [[case.at(sigma1=across, sigma2=up) for across in sigmas] for up in sigmas]

figure, axes = plt.subplots(figsize=(5.5, 4), layout="constrained")
for value, style, label in (
    ("mean_square.rate", "-", "exact boundary"),
    ("quarter_weight", "--", "(4.19), weights 1 and 0.25"),
    ("equal_weights", ":", "(4.19), the paper's weights"),
):
    values = [[each.value(value) for each in row] for row in grid]
    axes.contour(sigmas, sigmas, values, [0], colors="black", linestyles=style)
    axes.plot([], [], style, color="black", label=label)
axes.plot(case.parameters["sigma1"], case.parameters["sigma2"], "o", label="Fig. 4")
axes.set(xlabel=r"$\sigma_1$", ylabel=r"$\sigma_2$")
figure.legend(loc="outside upper center", ncols=2, frameon=False)
plt.show()

# %% [markdown]
# ## Change one parameter
#
# Under coloured noise, $d\eta = -\alpha_i\eta\,dt + \sigma_i\,dW$, the answer depends on the rates $\alpha_i$, which
# the paper does not print. Change `rate`, and find where the exact linearised rate and Theorem 11 each change sign.

# %%
rate = 1.25

mine = paper.case("fig6").at(alpha1=rate, alpha2=rate)
print(f"exact: {mine.value('mean_square.rate'):+.3f}   Theorem 11: {mine.value('theorem11'):+.3f}")
