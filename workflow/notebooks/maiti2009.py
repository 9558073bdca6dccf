# %% [markdown]
# # Maiti and Pathak (2009): a Hopf bifurcation, and what second moments can show
#
# In this ratio-dependent Holling–Tanner model the predator's carrying capacity is proportional to its prey:
#
# $$\dot X = X(1-X) - \frac{\beta XY}{X+Y}, \qquad \dot Y = \gamma Y\Big(1 - \delta\frac{Y}{X}\Big).$$
#
# We start from the case of the paper's Fig. 1.

# %%
import matplotlib.pyplot as plt
import numpy as np

import noisyprey

paper = noisyprey.load("maiti2009")
case = paper.case("fig1")
print(case)
print("equilibrium:", case.equilibrium())
print("eigenvalues:", np.linalg.eigvals(case.jacobian()))

# %% [markdown]
# ## The key calculation
#
# As predation $\beta$ rises, the eigenvalues cross the imaginary axis and a cycle is born. The library follows the
# equilibrium to that point. By hand, the trace vanishes at $\beta = (1+\gamma)(1+\delta)^2/(1+2\delta)$. A negative
# first Lyapunov coefficient means that the cycle is stable.

# %%
hopf = case.analyse("hopf", vary="beta", between=(1.5, 2.1)).numbers
print("Hopf point:", hopf["at"], "  by hand:", case.value("(1 + gamma)*(1 + delta)^2/(1 + 2*delta)"))
print("first Lyapunov coefficient:", hopf["l1"])

# %% [markdown]
# Just past the point the cycle attracts slowly, so it is found by shooting and not by waiting.

# %%
start = {"X": 0.4, "Y": 0.17}
beyond = case.at(beta=1.9)
cycle = beyond.analyse("cycle", start=start)

figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained", sharex=True, sharey=True)
for axes, each in ((left, case), (right, beyond)):
    orbit = each.orbit(start, horizon=300, points=3000)
    axes.plot(orbit["X"], orbit["Y"], color="grey", linewidth=0.7)
    axes.set(xlabel="prey $X$", ylabel="predator $Y$", title=rf"$\beta$ = {each.parameters['beta']}")
right.plot("X", "Y", data=cycle.tables["cycle"], color="black", label=f"cycle, period {cycle.numbers['period']:.1f}")
right.legend()
plt.show()

# %% [markdown]
# ## Change one parameter
#
# The paper concludes that noise can destabilise the equilibrium. But its linearised moment equations (11) drop the
# noise as small, so their growth rate is twice that of the deviations without it. Change `beta`: can you make the two
# signs differ?

# %%
beta = 1.8

mine = case.at(beta=beta)
print(f"deviations grow at     {mine.value('eigenvalue.1.re'):+.4f}")
print(f"second moments grow at {mine.value('mean_square.rate'):+.4f}")
